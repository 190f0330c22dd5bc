import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile } from '../config/find.ts';
import { remember } from '../source/memo.ts';
import type { PackageResolver } from './package-resolver.ts';
import { readSettingsFile, type Notify } from './settings-file.ts';
import { stringsIn, Tsconfig, type Layer } from './tsconfig.ts';

const NAMES = ['tsconfig.json', 'jsconfig.json'];
const IN_PACKAGE = {
  conditionNames: ['node', 'require', 'types'],
  mainFields: ['tsconfig'],
  mainFiles: ['tsconfig'],
};

/** Finds and reads each tsconfig.json once. A base that is missing is left out, and the rest holds. */
export class TsconfigFinder {
  readonly #packages: PackageResolver;
  readonly #notify: Notify | undefined;
  readonly #byPath = new Map<string, Tsconfig | undefined>();
  readonly #byFolder = new Map<string, Tsconfig[]>();
  readonly #byFile = new Map<string, Tsconfig[]>();

  constructor(packages: PackageResolver, notify?: Notify) {
    this.#packages = packages;
    this.#notify = notify;
  }

  /** The config that includes a file, as an editor picks it, and then the nearest one. */
  of(file: string): Tsconfig[] {
    return remember(this.#byFile, file, () => {
      const all = this.above(dirname(file));
      return [...new Set([all.find((it) => it.includes(file)), all[0]])].filter((it) => !!it);
    });
  }

  /** The configs in a folder and above it, the nearest first, each before those that it refers to. */
  above(folder: string): Tsconfig[] {
    return remember(this.#byFolder, folder, () => {
      const paths = new Set(NAMES.map((name) => join(folder, name)));
      const own: Tsconfig[] = [];
      for (const path of paths) {
        const config = this.#read(path);
        if (config) own.push(config);
        for (const reference of config?.references ?? []) paths.add(reference);
      }
      const outer = dirname(folder) === folder ? [] : this.above(dirname(folder));
      return [...new Set([...own, ...outer])];
    });
  }

  #read(path: string): Tsconfig | undefined {
    return remember(this.#byPath, path, () => {
      const [own, ...bases] = this.#layersOf(path, new Set());
      return own && new Tsconfig([own, ...bases]);
    });
  }

  #layersOf(path: string, seen: Set<string>): Layer[] {
    const fields = seen.has(path) ? undefined : readSettingsFile(path, this.#notify);
    if (!fields) return [];
    seen.add(path);
    const folder = dirname(path);
    // The last of a list is the strongest.
    const bases = stringsIn(fields.extends)
      .reverse()
      .flatMap((it) => this.#locate(it.replaceAll('\\', '/'), folder) ?? []);
    return [{ folder, fields }, ...bases.flatMap((it) => this.#layersOf(it, seen))];
  }

  #locate(base: string, folder: string): string | undefined {
    const fileAt = (path: string): string | undefined => [path, `${path}.json`].find(isFile);
    return /^\.\.?\//.test(base) || isAbsolute(base)
      ? fileAt(resolve(folder, base))
      : this.#packages.resolve(base, folder, IN_PACKAGE, fileAt);
  }
}
