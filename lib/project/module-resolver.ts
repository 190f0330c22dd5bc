import fs from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFile } from '../config/find.ts';
import { isInstalled } from '../config/globs.ts';
import { remember } from '../source/memo.ts';
import { isTypeScript } from '../symbols/host.ts';
import { moduleFileAt, type Preference } from './module-file.ts';
import { resolveOwnName } from './own-package.ts';
import { PackageResolver, type EntryFields, type FindFile } from './package-resolver.ts';
import { readSettingsFile, type Notify } from './settings-file.ts';
import { TsconfigFinder } from './tsconfig-finder.ts';

/**
 * What a module is wanted for.
 * - `run` needs code, and takes the build of a package if there is one.
 * - `read` takes what TypeScript would for a file in TypeScript, and what Node would for a script.
 * - `types` is `read`, but with the typings of a package for a script too.
 */
type Purpose = 'run' | 'read' | 'types';

interface Request {
  readonly importer: string;
  readonly condition: 'import' | 'require';
}

/** The entries of a package that Node cannot load. */
const FOR_BUNDLERS: EntryFields = {
  conditionNames: ['browser', 'module', 'import'],
  mainFields: ['module', 'browser'],
  mainFiles: ['index'],
};

const RELATIVE = /^\.\.?(?:[\\/]|$)/;

/** Finds the file that a specifier means, as Node, TypeScript and bundlers do between them. */
export class ModuleResolver {
  readonly #purpose: Purpose;
  readonly #packages = new PackageResolver();
  readonly #tsconfigs: TsconfigFinder;
  readonly #files = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string>();

  /**
   * @param purpose Decides between code and typings, and between a source and its build.
   * @param notify Hears of a tsconfig.json that does not parse.
   */
  constructor(purpose: Purpose = 'run', notify?: Notify) {
    this.#purpose = purpose;
    this.#tsconfigs = new TsconfigFinder(this.#packages, notify);
  }

  /**
   * @param specifier As written after `from`.
   * @param importer The absolute path of the file that it is written in.
   * @param condition Selects among the `exports` and `imports` of a package.
   * @returns A real path, or undefined if there is no such file. A bundler's flag, such as `?raw`,
   *   stays on it, as that makes another module of the file.
   */
  resolve(
    specifier: string,
    importer: string,
    condition: Request['condition'],
  ): string | undefined {
    const request = { importer, condition };
    const flag = /\?[\w&-]+$/.exec(specifier)?.[0] ?? '';
    const name = specifier.slice(0, specifier.length - flag.length);
    const isPath = RELATIVE.test(name) || isAbsolute(name) || name.startsWith('file:');
    const file = isPath ? this.#byPath(name, request) : this.#byName(name, request);
    return file && remember(this.#realPaths, file, () => fs.realpathSync.native(file)) + flag;
  }

  #byPath(specifier: string, request: Request): string | undefined {
    const { importer } = request;
    const end = /(?:^|\/)\.{0,2}$/.test(specifier) ? sep : '';
    const path = resolve(dirname(importer), specifier);
    return (
      this.#moduleAt(path + end, request) ??
      firstOf(pathsOfUrl(specifier, importer), (it) => this.#moduleAt(it, request)) ??
      firstOf(
        this.#tsconfigs.of(importer).flatMap((it) => it.counterpartsOf(path)),
        (it) => this.#moduleAt(it + end, request),
      )
    );
  }

  #byName(specifier: string, request: Request): string | undefined {
    const aliases = this.#tsconfigs.of(request.importer).flatMap((it) => it.aliasesOf(specifier));
    return (
      firstOf(aliases, (it) => this.#moduleAt(it, request)) ??
      this.#inPackage(specifier, dirname(request.importer), request) ??
      (this.#purpose === 'read'
        ? this.#inPackage(typingsNameOf(specifier), dirname(request.importer), request)
        : undefined)
    );
  }

  /** A file, or the entry of a folder. Only a folder with a package.json needs the library. */
  #moduleAt(path: string, request: Request): string | undefined {
    return (
      (path.endsWith(sep) ? undefined : this.#fileAt(path, request)) ??
      (isFile(join(path, 'package.json')) ? this.#inPackage('./', path, request) : undefined) ??
      this.#fileAt(join(path, 'index'), request)
    );
  }

  #fileAt(path: string, { importer }: Request): string | undefined {
    const preference = this.#preferenceOf(importer);
    const find = (suffixes: readonly string[]): string | undefined =>
      remember(this.#files, [path, preference, ...suffixes].join('\n'), () =>
        moduleFileAt(path, preference, [...new Set([...suffixes, ''])]),
      );
    // The commonest case needs no tsconfig.json: a script that names another.
    const file = preference === 'scripts' ? find([]) : undefined;
    return file ?? find(this.#tsconfigs.of(importer)[0]?.list('moduleSuffixes') ?? []);
  }

  /** Beside both `a.ts` and the `a.js` built from it, a file means the one in its own language. */
  #preferenceOf(importer: string): Preference {
    if (!isTypeScript(importer)) return 'scripts';
    return this.#purpose === 'run' ? 'code' : 'types';
  }

  #inPackage(specifier: string, folder: string, request: Request): string | undefined {
    const unbuilt = new Set<string>();
    const findFile: FindFile = (path, packageFolder) => {
      const file = this.#fileAt(path, request);
      if (isInstalled(path) || (file && this.#purpose === 'run')) return file;
      if (packageFolder) unbuilt.add(packageFolder);
      return this.#sourceOf(path, request) ?? file;
    };
    return (
      firstOf(this.#entryFieldsFor(request), (fields) =>
        this.#packages.resolve(specifier, folder, fields, findFile),
      ) ??
      // No tsconfig.json says what a bundler builds a package from, so that goes by custom.
      firstOf([...unbuilt], (it) =>
        resolveOwnName(specifier, it, readSettingsFile(join(it, 'package.json')) ?? {}),
      )
    );
  }

  /** What is preferred, and then what will do if that names no file. */
  #entryFieldsFor({ importer, condition }: Request): EntryFields[] {
    const custom = this.#tsconfigs.of(importer)[0]?.list('customConditions') ?? [];
    const code = {
      conditionNames: ['node', condition, ...custom],
      mainFields: ['main'],
      mainFiles: ['index'],
    };
    const types = {
      ...code,
      conditionNames: [...code.conditionNames, 'types'],
      mainFields: ['typings', 'types', 'main'],
    };
    if (this.#purpose === 'run') return [code];
    if (this.#purpose === 'types') return [types, code];
    return [...(isTypeScript(importer) ? [types, code] : [code, types]), FOR_BUNDLERS];
  }

  /** The file that TypeScript compiles to this path. One built file means another, though. */
  #sourceOf(path: string, request: Request): string | undefined {
    const { importer } = request;
    const configs = [...this.#tsconfigs.of(importer), ...this.#tsconfigs.above(dirname(path))];
    const sources = configs
      .filter((it) => it.includes(importer) || it.sourcesOf(importer).length === 0)
      .flatMap((it) => it.sourcesOf(path));
    return firstOf(
      sources,
      (it) => moduleFileAt(it, 'code') ?? moduleFileAt(join(it, 'index'), 'code'),
    );
  }
}

function firstOf<Item>(
  items: readonly Item[],
  find: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** To Node, the specifier of an `import` is a URL: `%20` is a space, and a query names no file. */
function pathsOfUrl(specifier: string, importer: string): string[] {
  if (!/[%?#]|^file:/.test(specifier)) return [];
  try {
    return [fileURLToPath(new URL(specifier, pathToFileURL(importer)))];
  } catch {
    return []; // A stray `%`, or an encoded slash.
  }
}

/** `@types/babel__core` for `@babel/core`. */
function typingsNameOf(specifier: string): string {
  return `@types/${specifier.replace(/^@([^/]+)\//, '$1__')}`;
}
