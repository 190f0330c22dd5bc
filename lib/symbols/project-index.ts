import { resolve } from 'node:path';
import type { DocComment } from '../jsdoc.ts';
import { parseLink, type LinkPart } from '../jsdoc/link.ts';
import { isNearMiss } from '../jsdoc/nearest.ts';
import { declaredInComments } from '../semantics/names/comment-declarations.ts';
import { declaredBy, type Declaration } from '../semantics/names/declarations.ts';
import { globalsLike, isBasicType, isGlobal } from '../semantics/names/globals.ts';
import { namesInScope, nodeAround, resolveName } from '../semantics/names/resolve.ts';
import { isCallOf } from '../semantics/values/expressions.ts';
import { fileOfComment, type JsFile } from '../source/js-file.ts';
import { memo, remember } from '../source/memo.ts';
import { enclosing, type Node } from '../source/nodes.ts';
import { bestOf, FOUND, UNKNOWN, type Answer, type Missing } from './answer.ts';
import type { IndexHost } from './host.ts';
import { lookUpParts, targetsOf } from './member-lookup.ts';
import { isTopLevel, symbolsNamed } from './members.ts';
import { ProjectModules } from './project-modules.ts';
import { entryOf } from './summary.ts';

export interface LookupOptions {
  /** Takes it for a link, whose first name may also be a member or a parameter, and not for a type. */
  readonly link?: boolean;
}

/** What a rule may ask about the names of its project. Nothing is read until it is needed. */
export interface Index {
  /**
   * Looks a name up as a comment would write it: `Bell`, `Bell#ring`, `module:tower~Bell` or
   * `import('./bell.js').Bell`.
   * @param name The name.
   * @param from The comment that it stands in, which gives it its scope.
   * @param options How to read it.
   */
  lookup(name: string, from: DocComment, options?: LookupOptions): Answer;
  /** The same, for a rule that needs no `symbol`. It can often spare reading other files. */
  findMissing(name: string, from: DocComment, options?: LookupOptions): Missing | undefined;
  /** Looks up a path that is relative to the file. */
  lookupFile(path: string): Answer;
  /** Whether a specifier is the name of the project's own package, or of a path in it. */
  isOwnPackage(specifier: string): boolean;
}

/** The index as one file sees it. That file is taken as it is being checked, and not from disk. */
export class ProjectIndex implements Index {
  readonly #file: JsFile;
  readonly #host: IndexHost;
  readonly #inProjectAnswers = new Map<string, Answer>();
  #modules: ProjectModules | undefined;

  constructor(file: JsFile, host: IndexHost) {
    this.#file = file;
    this.#host = host;
  }

  get #around(): ProjectModules {
    return (this.#modules ??= new ProjectModules(
      this.#file,
      resolve(this.#file.getFilename()),
      this.#host,
    ));
  }

  lookup(name: string, from: DocComment, { link = false }: LookupOptions = {}): Answer {
    const parsed = parseLink(name);
    if (!parsed) return UNKNOWN;
    const { specifier, module, parts } = parsed;
    if (specifier !== undefined) return this.#inFile(specifier, parts, link);
    if (module !== undefined) return this.#inModule(module, parts);
    const [root, ...rest] = parts as [LinkPart, ...LinkPart[]];
    if (root.mark !== '') return this.#asMember(root, rest, from);

    const [declaration] = resolveName(root.name, from);
    if (declaration) return this.#fromDeclaration(declaration, rest);
    if (isGlobal(root.name)) return rest.length === 0 ? FOUND : UNKNOWN;
    const answer = remember(this.#inProjectAnswers, `${link} ${name}`, () =>
      this.#inProject(root.name, rest, from, link),
    );
    if (answer.status !== 'missing') return answer;
    if (isInAugmentation(from)) return UNKNOWN;
    if (!link || answer.what !== 'name') return answer;

    const member = this.#asMember(root, rest, from);
    // In TSDoc, `orchard#Press` is in the package `orchard`.
    const mayBePackage = rest[0]?.mark === '#' && /^[a-z\d]+$/.test(root.name);
    if (member.status !== 'missing') return member;
    return mayBePackage ? UNKNOWN : { ...answer, similar: answer.similar ?? member.similar };
  }

  findMissing(name: string, from: DocComment, options?: LookupOptions): Missing | undefined {
    if (this.#isPlainlyThere(name, from, options?.link)) return undefined;
    const answer = this.lookup(name, from, options);
    return answer.status === 'missing' ? answer : undefined;
  }

  isOwnPackage(specifier: string): boolean {
    const [name] = this.#around.search('package', '') ?? [];
    return name !== undefined && `${specifier}/`.startsWith(`${name}/`);
  }

  lookupFile(path: string): Answer {
    const exists = this.#host.exists(path, this.#around.path);
    if (exists === undefined) return UNKNOWN;
    return exists ? FOUND : { status: 'missing', what: 'file', name: path };
  }

  /** Goes by scopes and by text, which settles most names with no summary. */
  #isPlainlyThere(written: string, from: DocComment, link = false): boolean {
    const name = written.replace(/\(\)$/, '');
    if (/^[\w$]+$/.test(name)) {
      if (isGlobal(name) || resolveName(name, from).length > 0) return true;
      if (link && this.#around.ownCodeHas(name) && !renamedImport(name, from)) return true;
      return !renamedImport(name, from) && this.#around.isDeclaredElsewhere(name);
    }
    const { specifier, parts: [first, second] = [] } = parseLink(name) ?? {};
    if (specifier === undefined || !first || second) return false;
    const path = this.#host.resolve({ specifier, condition: 'import' }, this.#around.path);
    return Boolean(path && this.#host.digestAt(path)?.exported.includes(first.name));
  }

  #inFile(specifier: string, parts: readonly LinkPart[], link: boolean): Answer {
    const around = this.#around;
    const path = this.#host.resolve({ specifier, condition: 'import' }, around.path);
    if (path === false) return { status: 'missing', what: 'file', name: specifier };
    if (path === undefined) return UNKNOWN;
    if (parts.length === 0) return FOUND;
    const answers = around
      .withTypings(path)
      .map((module) =>
        module
          ? lookUpParts({ module }, parts, around, { label: specifier, seesAll: link })
          : UNKNOWN,
      );
    return bestOf(answers);
  }

  #inModule(name: string, parts: readonly LinkPart[]): Answer {
    const around = this.#around;
    // The name of a module may have a dot in it.
    const [first, ...rest] = parts;
    const longer = first?.mark === '.' ? `${name}.${first.name}` : undefined;
    if (longer && around.search('declares', `module:${longer}`)?.length)
      return this.#inModule(longer, rest);
    const modules = around.modulesNamed(name);
    if (!modules) return UNKNOWN;
    if (modules.length === 0) return { status: 'missing', what: 'module', name };
    return bestOf(
      modules.map((module) =>
        lookUpParts({ module }, parts, around, { label: `module:${name}`, seesAll: true }),
      ),
    );
  }

  #fromDeclaration(declaration: Declaration, rest: readonly LinkPart[]): Answer {
    const around = this.#around;
    const { name, kind, from, value } = declaration;
    const unsure = rest.length === 0 ? FOUND : UNKNOWN;
    if (kind === 'parameter' || kind === 'template') return unsure;
    if (
      rest.length > 0 &&
      value?.type === 'CallExpression' &&
      !isCallOf(value, 'require', 'Object.freeze')
    )
      return UNKNOWN;
    const { own, graph } = around;
    const imported = kind === 'import' ? entryOf(own.summary.imports, name) : undefined;
    const symbols = kind === 'import' ? [] : symbolsNamed(own.summary, name).filter(isTopLevel);
    const targets = imported ? [graph.follow(imported, own)] : targetsOf(own, symbols, graph);
    if (targets.length === 0) return unsure;
    return bestOf(
      targets.map((target) =>
        target ? lookUpParts(target, rest, around, { label: from?.specifier ?? name }) : unsure,
      ),
    );
  }

  #inProject(name: string, rest: readonly LinkPart[], from: DocComment, link: boolean): Answer {
    const around = this.#around;
    const alias = renamedImport(name, from);
    if (alias) return { status: 'missing', what: 'name', name, similar: alias };

    const answers: Answer[] = [];
    for (const module of around.declaring(name)) {
      if (!module) return UNKNOWN;
      const symbols = symbolsNamed(module.summary, name).filter(isTopLevel);
      const exported = symbols.length === 0 && around.graph.exported(module, name);
      const targets = exported ? [exported] : targetsOf(module, symbols, around.graph);
      answers.push(...targets.map((target) => lookUpParts(target, rest, around, { label: name })));
      if (answers.some(({ status }) => status !== 'missing')) break;
    }
    if (answers.length > 0) return bestOf(answers);
    if (around.mayBeSupplied(name)) return UNKNOWN;
    const isSimilar = (it: string): boolean =>
      isNearMiss(name, it) && (link || mayBeTypeFor(name, it));
    const similar =
      namesInScope(from).find(isSimilar) ??
      around.search('similar', name)?.find(isSimilar) ??
      globalsLike(name).find(isSimilar);
    return { status: 'missing', what: 'name', name, similar };
  }

  /** `#ring` or a bare `ring`: a member of the class that the comment is in, or of any in the file. */
  #asMember(root: LinkPart, rest: readonly LinkPart[], from: DocComment): Answer {
    const around = this.#around;
    const { own } = around;
    if (symbolsNamed(own.summary, root.name).length > 0 || around.ownCodeHas(root.name)) {
      return rest.length === 0 ? FOUND : UNKNOWN;
    }
    const owners = around.ownersAt(from);
    if (owners.length === 0) {
      return around.mayBeSupplied(root.name)
        ? UNKNOWN
        : { status: 'missing', what: 'name', name: root.name };
    }
    return bestOf(
      owners.map((symbol) =>
        lookUpParts({ module: own, symbol }, [{ ...root, mark: '' }, ...rest], around),
      ),
    );
  }
}

/** `{Token}` is no typo of the variable `token` or the constant `TOKENS`, nor `{ctx}` of `ctx2`. */
function mayBeTypeFor(name: string, real: string): boolean {
  if (/^[A-Z]/.test(real)) return /[a-z]/.test(real) || !/[a-z]/.test(name) || isGlobal(real);
  return /^[a-z]/.test(name) && isBasicType(real);
}

/** The local name of what the file imports under another name than this one. */
function renamedImport(name: string, from: DocComment): string | undefined {
  return aliasesIn(fileOfComment(from)).get(name);
}

const aliasesIn = memo((file: JsFile) => {
  const tables = [declaredInComments(file), declaredBy(file.getTree())];
  const declarations = tables.flatMap((table) => [...table.values()].flat());
  return new Map(declarations.map(({ name, from }) => [from?.name, name]));
});

/** Inside `declare module 'loom'`, all that the package exports is in scope. */
function isInAugmentation(doc: DocComment): boolean {
  const isIt = (node: Node): boolean =>
    node.type === 'TSModuleDeclaration' && node.id.type === 'Literal';
  return isIt(nodeAround(doc)) || enclosing(nodeAround(doc), isIt) !== undefined;
}
