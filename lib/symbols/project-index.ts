import { resolve } from 'node:path';
import type { DocComment } from '../jsdoc.ts';
import type { JsFile } from '../source/js-file.ts';
import { FOUND, UNKNOWN, type Answer, type Missing } from './answer.ts';
import type { IndexHost } from './host.ts';
import { lineageOf } from './lineage.ts';
import { NameLookup, type LookupOptions } from './name-lookup.ts';
import { isPlainlyThere } from './plain-names.ts';
import { ProjectModules } from './project-modules.ts';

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
  /** The names of a class of the project and of all that it inherits from, unless some are out of sight. */
  ancestryOf(name: string, from: DocComment): string[] | undefined;
  /** Looks up a path that is relative to the file. */
  lookupFile(path: string): Answer;
  /** Whether a specifier is the name of the project's own package, or of a path in it. */
  isOwnPackage(specifier: string): boolean;
}

/** The index as one file sees it. That file is taken as it is being checked, and not from disk. */
export class ProjectIndex implements Index {
  readonly #file: JsFile;
  readonly #host: IndexHost;
  #modules: ProjectModules | undefined;
  #names: NameLookup | undefined;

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

  lookup(name: string, from: DocComment, options: LookupOptions = {}): Answer {
    return (this.#names ??= new NameLookup(this.#around)).answer(name, from, options);
  }

  findMissing(name: string, from: DocComment, options?: LookupOptions): Missing | undefined {
    if (isPlainlyThere(name, from, this.#around, options?.link ?? false)) return undefined;
    const answer = this.lookup(name, from, options);
    return answer.status === 'missing' ? answer : undefined;
  }

  ancestryOf(name: string, from: DocComment): string[] | undefined {
    const answer = this.lookup(name, from);
    const found = answer.status === 'found' ? answer.symbol : undefined;
    if (found?.kind !== 'class') return undefined;
    const [module] = this.#around.withTypings(found.file);
    const symbol = module?.summary.symbols.find(
      (it) => it.longname === found.longname && !it.forward,
    );
    if (!module || !symbol) return undefined;
    const { lineage, isClosed } = lineageOf({ module, symbol }, this.#around.graph, true);
    return isClosed ? lineage.map((it) => it.symbol.name) : undefined;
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
}
