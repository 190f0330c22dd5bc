import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as EnhancedResolve from 'enhanced-resolve';
import { isFile } from '../config/find.ts';
import { readSettingsFile, type Notify } from './settings-file.ts';

const require = createRequire(import.meta.url);

const SCRIPTS = ['.js', '.jsx', '.mjs', '.cjs'];
const TYPED = ['.ts', '.tsx', '.mts', '.cts'];

type Resolve = (folder: string, specifier: string) => string | false;

/** Finds the file that a specifier means, as Node, TypeScript and bundlers do between them. */
export class ModuleResolver {
  readonly #byOptions = new Map<string, Resolve>();
  readonly #tsconfigs = new Map<string, string | undefined>();
  readonly #forTypes: boolean;
  readonly #notify: Notify | undefined;

  /**
   * @param forTypes Prefers the typings of a package to its code, as TypeScript does.
   * @param notify Hears of a tsconfig.json that does not parse.
   */
  constructor(forTypes = false, notify?: Notify) {
    this.#forTypes = forTypes;
    this.#notify = notify;
  }

  /**
   * @param specifier As written after `from`.
   * @param importer The absolute path of the file that it is written in.
   * @param condition Selects among the `exports` and `imports` of a package.
   * @returns A real path, or undefined if there is no such file.
   */
  resolve(
    specifier: string,
    importer: string,
    condition: 'import' | 'require',
  ): string | undefined {
    const folder = dirname(importer);
    const tsconfig = specifier.startsWith('.') ? undefined : this.#tsconfigOf(folder);
    const isTyped = /\.[cm]?tsx?$/.test(importer);
    // The commonest case needs no library: a script that names another, in full or but for `.js`.
    if (!isTyped && /^\.\.?\/.*[^./]$/.test(specifier)) {
      const path = join(folder, specifier);
      const file = /\.[cm]?js$/.test(path) || isFile(path) ? path : `${path}.js`;
      if (isFile(file)) return fs.realpathSync.native(file);
    }
    // A tsconfig.json that cannot be read must not hide what needs none of its `paths`.
    for (const mapping of tsconfig ? [tsconfig, undefined] : [undefined]) {
      const key = [isTyped, condition, mapping].join();
      const resolve =
        this.#byOptions.get(key) ?? create(isTyped, condition, mapping, this.#forTypes);
      this.#byOptions.set(key, resolve);
      try {
        return resolve(folder, specifier) || undefined;
      } catch {
        continue; // It has no other way to say that nothing is there.
      }
    }
    return undefined;
  }

  #tsconfigOf(folder: string): string | undefined {
    if (!this.#tsconfigs.has(folder)) {
      const own = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(isFile);
      if (own && this.#notify) reportUnreadable(own, this.#notify);
      const isRoot = dirname(folder) === folder;
      this.#tsconfigs.set(folder, own ?? (isRoot ? undefined : this.#tsconfigOf(dirname(folder))));
    }
    return this.#tsconfigs.get(folder);
  }
}

/** Reads a tsconfig.json and the project's files that it extends, as the resolver only says "not found". */
function reportUnreadable(tsconfig: string, notify: Notify): void {
  const paths = new Set([tsconfig]);
  for (const path of paths) {
    for (const base of [readSettingsFile(path, notify)?.extends].flat()) {
      if (typeof base === 'string' && base.startsWith('.'))
        paths.add(join(dirname(path), base.endsWith('.json') ? base : `${base}.json`));
    }
  }
}

/** Beside both `a.ts` and the `a.js` built from it, a file means the one in its own language. */
function create(
  isTyped: boolean,
  condition: string,
  tsconfig: string | undefined,
  forTypes: boolean,
): Resolve {
  const { create: factory, CachedInputFileSystem } =
    require('enhanced-resolve') as typeof EnhancedResolve;
  const order = (scripts: string[], typed: string[], declarations: string): string[] => [
    ...(isTyped ? [...typed, ...scripts] : [...scripts, ...typed]),
    declarations,
  ];
  return factory.sync({
    fileSystem: new CachedInputFileSystem(fs, Infinity),
    conditionNames: ['node', condition, ...(forTypes ? ['types'] : [])],
    mainFields: forTypes ? ['types', 'typings', 'main'] : ['main'],
    extensions: [...order(SCRIPTS, TYPED, '.d.ts'), '.json', '.node'],
    extensionAlias: {
      '.js': order(['.js', '.jsx'], ['.ts', '.tsx'], '.d.ts'),
      '.jsx': order(['.jsx'], ['.tsx'], '.d.ts'),
      '.mjs': order(['.mjs'], ['.mts'], '.d.mts'),
      '.cjs': order(['.cjs'], ['.cts'], '.d.cts'),
    },
    tsconfig: tsconfig ?? false,
  });
}
