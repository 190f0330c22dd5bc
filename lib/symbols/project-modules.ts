import { basename } from 'node:path';
import type { DocComment } from '../jsdoc.ts';
import { freeNamesIn, nodeAround } from '../semantics/names/resolve.ts';
import type { JsFile } from '../source/js-file.ts';
import { memo, remember } from '../source/memo.ts';
import type { Node } from '../source/nodes.ts';
import { isStackOverflow, ParseError } from '../source/parse-error.ts';
import { parseWholeFile } from '../source/whole-file.ts';
import { FileSymbols } from './file-symbols.ts';
import { isTypeScript, type IndexHost, type Query } from './host.ts';
import type { Surroundings } from './member-lookup.ts';
import { symbolsNamed } from './members.ts';
import { ModuleGraph, type Module } from './module-graph.ts';
import { parsePlace } from './namepath.ts';
import { draftSummary, summarize } from './summarize.ts';
import type { SymbolSummary } from './summary.ts';
import { AUGMENTED, digestText, USES_INSTANCE_LINKS, type Digest } from './text-digest.ts';
import { hasWord } from './text-index.ts';

/** With more files than this to go through, a name is too common to be sure about. */
const MAX_CANDIDATES = 200;
/** Compilers put an underscore before their own names for a class and for `this`. */
const CALL_WITH_KEY = /\(\s*_?([\w$]+),\s*['"]([\w$]+)['"]/g;
const MEMBER_USE = /\bthis\.([\w$]+)|\.([\w$]+)\s*=(?!=)/g;

/** The modules of a project, as one file finds them. */
export class ProjectModules implements Surroundings {
  readonly path: string;
  readonly graph: ModuleGraph;
  readonly #file: JsFile;
  readonly #host: IndexHost;
  readonly #ownWords = new Map<string, boolean>();
  readonly #callsWithKey = new Map<string, ReadonlySet<string>>();
  readonly #usedMembers = new Map<string, ReadonlySet<string>>();
  #symbols: FileSymbols | undefined;
  #own: Module | undefined;
  #digest: Digest | undefined;
  #classes: SymbolSummary[] | undefined;

  constructor(file: JsFile, path: string, host: IndexHost) {
    this.path = path;
    this.#file = file;
    this.#host = host;
    this.graph = new ModuleGraph({
      load: (request, importer) => {
        const found = host.resolve(request, importer.path);
        return found ? this.moduleAt(found) : undefined;
      },
    });
  }

  /** The file itself, as it is being checked. */
  get own(): Module {
    return (this.#own ??= { path: this.path, summary: draftSummary(this.#ownSymbols) });
  }

  get #ownSymbols(): FileSymbols {
    return (this.#symbols ??= symbolsForIndex(this.#file));
  }

  get #ownDigest(): Digest {
    const text = this.#file.getSource();
    return (this.#digest ??= this.#host.knownDigest?.(this.path, text) ?? digestText(text));
  }

  /**
   * What the host finds, but for this file's copy on disk, which may be out of date. A component's
   * copy stays, as it has the other script blocks.
   */
  search(...query: Query): readonly string[] | undefined {
    const found = this.#host.search(this.path, query);
    const isStale = found?.includes(this.path) && /\.[cm]?[jt]sx?$/i.test(this.path);
    return isStale ? found!.filter((it) => it !== this.path) : found;
  }

  resolve(specifier: string, importer = this.path): string | false | undefined {
    return this.#host.resolve({ specifier, condition: 'import' }, importer);
  }

  digestAt(path: string): Digest | undefined {
    return path === this.path ? this.#ownDigest : this.#host.digestAt(path);
  }

  ownCodeHas(word: string): boolean {
    return remember(this.#ownWords, word, () => hasWord(this.#ownDigest.code, word));
  }

  isInCode(word: string): boolean {
    return this.ownCodeHas(word) || this.search('uses', word)?.length !== 0;
  }

  mayDefineByCall({ path }: Module, owner: string, name: string): boolean {
    const calls = remember(this.#callsWithKey, path, () => {
      const matches = this.digestAt(path)?.code.matchAll(CALL_WITH_KEY) ?? [];
      return new Set(Array.from(matches, ([, target, key]) => `${target}.${key}`));
    });
    return calls.has(`this.${name}`) || calls.has(`${owner}.${name}`);
  }

  hasUnplacedMember({ path, summary }: Module, name: string): boolean {
    const isPlaced = ({ owner }: SymbolSummary): boolean =>
      owner !== undefined && /^(?:[A-Z]|module:)/.test(parsePlace(owner.longname).name);
    if (isTypeScript(path) || symbolsNamed(summary, name).some(isPlaced)) return false;
    const members = remember(this.#usedMembers, path, () => {
      const matches = this.digestAt(path)?.code.matchAll(MEMBER_USE) ?? [];
      return new Set(Array.from(matches, ([, own, assigned]) => own ?? assigned!));
    });
    return members.has(name);
  }

  isInAugmentation(name: string): boolean {
    const key = AUGMENTED + name;
    return this.#ownDigest.declared.includes(key) || Boolean(this.search('declares', key)?.length);
  }

  /** By the text alone. If so, the name is found or unknown, and never missing. */
  isDeclaredElsewhere(name: string): boolean {
    return this.search('declares', name)?.length !== 0;
  }

  /** The files that seem to declare a name, the likeliest first, and undefined for one out of sight. */
  *declaring(name: string): Generator<Module | undefined> {
    if (this.#ownDigest.declared.includes(name)) yield this.own;
    const paths = this.search('declares', name);
    if (!paths) yield undefined;
    const isNamed = (path: string): number =>
      Number(basename(path).toLowerCase().startsWith(`${name.toLowerCase()}.`));
    for (const path of paths?.toSorted((a, b) => isNamed(b) - isNamed(a)) ?? [])
      yield this.moduleAt(path);
  }

  mentioning(...words: string[]): Module[] | undefined {
    return this.load(
      this.search('mentions', words.join(' ')),
      words.every((word) => this.ownCodeHas(word)),
    );
  }

  /** Whether a name that no file declares at its top may be a global or an import all the same. */
  mayBeSupplied(name: string): boolean {
    const isIn = (kind: Query[0]): boolean => this.search(kind, name)?.length !== 0;
    if (isIn('declares') || isIn('uses') || isIn('depends')) return true;
    return usesClosure(this.#file) || freeNamesIn(this.#file).has(name) || this.#returnsClass(name);
  }

  /** A mixin's class is documented under its own name, which no scope outside it has. */
  #returnsClass(name: string): boolean {
    return (
      this.ownCodeHas(name) &&
      this.#file
        .getNodesByType('ClassExpression')
        .some(({ id, parent }) => id?.name === name && /^(?:Return|Arrow)/.test(parent!.type))
    );
  }

  /** A module, and the declaration file that TypeScript would read in its place. */
  withTypings(path: string): (Module | undefined)[] {
    const typings = path.replace(/\.([cm]?)jsx?$/, '.d.$1ts');
    const paths = typings !== path && this.#host.exists(typings, path) ? [path, typings] : [path];
    return paths.map((it) => this.moduleAt(it));
  }

  /** The class or the like that a comment documents, or documents a member of. */
  ownersAt(doc: DocComment): SymbolSummary[] {
    const { table, naming } = this.#ownSymbols;
    const longnames = new Set<string | undefined>();
    for (let node: Node | null | undefined = nodeAround(doc); node; node = node.parent) {
      const definition =
        table.at(node) ??
        (node.type === 'ExpressionStatement' ? table.at(node.expression) : undefined);
      const place = definition && naming.placeOf(definition);
      if (place && place.owner?.scope !== 'inner' && !place.owner?.isModule)
        longnames.add(place.owner?.longname);
      if (definition && /^(?:class|interface)$/.test(table.kindOf(definition)))
        longnames.add(place!.longname);
    }
    this.#classes ??= this.own.summary.symbols.filter((it) =>
      /^(?:class|interface)$/.test(it.kind),
    );
    return this.#classes.filter((it) => longnames.has(it.longname));
  }

  /** TSDoc writes `A.b` for any member, and so do some projects in JavaScript. */
  dotMeansStatic(owner: Module): boolean {
    if (isTypeScript(this.path) || isTypeScript(owner.path)) return false;
    return (
      this.#ownDigest.declared.includes(USES_INSTANCE_LINKS) ||
      this.isDeclaredElsewhere(USES_INSTANCE_LINKS)
    );
  }

  /** Undefined if there are too many, or one is out of sight. */
  load(paths: readonly string[] | undefined, withOwn: boolean): Module[] | undefined {
    if (!paths || paths.length > MAX_CANDIDATES) return undefined;
    const modules = paths.map((path) => this.moduleAt(path));
    if (modules.includes(undefined)) return undefined;
    return [...(withOwn ? [this.own] : []), ...(modules as Module[])];
  }

  moduleAt(path: string): Module | undefined {
    return path === this.path ? this.own : this.#host.moduleAt(path);
  }
}

/** The Closure Compiler has externs of its own. */
const usesClosure = memo(
  (file: JsFile) => file.getSource().includes('goog') && freeNamesIn(file).has('goog'),
);

function symbolsForIndex(file: JsFile): FileSymbols {
  return new FileSymbols(file, /([^\\/.]*)[^\\/]*$/.exec(file.getFilename())![1]!);
}

/** Undefined for text that does not parse. Its own check says so, if it is among the files. */
export function moduleOf(
  text: string,
  path: string,
  settings: Parameters<typeof parseWholeFile>[2],
): Module | undefined {
  try {
    return { path, summary: summarize(symbolsForIndex(parseWholeFile(text, path, settings))) };
  } catch (error) {
    if (error instanceof ParseError || isStackOverflow(error)) return undefined;
    throw error;
  }
}
