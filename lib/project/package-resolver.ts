import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { unescape } from 'node:querystring';
import type * as EnhancedResolve from 'enhanced-resolve';
import { remember } from '../source/memo.ts';
import { readSettingsFile } from './settings-file.ts';
import { statOf } from './stat.ts';

const require = createRequire(import.meta.url);

/** Which parts of a package.json apply. */
export interface EntryFields {
  readonly conditionNames: string[];
  readonly mainFields: string[];
  /** The file that stands for a folder, without its extension. */
  readonly mainFiles: string[];
}

/**
 * Gives the file for a path that a package.json leads to, or undefined to go on to the next.
 * Both arguments have the links to the package resolved.
 */
export type FindFile = (path: string, packageFolder: string | undefined) => string | undefined;

/** What lies in a folder and above it. */
interface Surroundings {
  /** Whether there is a `node_modules`. */
  readonly hasModules: boolean;
  /** Those of the packages that it is in, as a package may import itself by name. */
  readonly names: readonly string[];
}

/**
 * Follows `node_modules`, and the `exports`, `imports` and `main` of a package.json. The last step
 * is the caller's, as the path that those give may be of a file that is not built yet.
 */
export class PackageResolver {
  readonly #resolvers = new Map<string, EnhancedResolve.Resolver>();
  readonly #realFolders = new Map<string, string>();
  readonly #surroundings = new Map<string, Surroundings>();
  #fileSystem: EnhancedResolve.CachedInputFileSystem | undefined;
  #findFile: FindFile | undefined;

  resolve(
    specifier: string,
    folder: string,
    fields: EntryFields,
    findFile: FindFile,
  ): string | undefined {
    if (this.#isOutOfReach(specifier, folder)) return undefined;
    const resolver = remember(this.#resolvers, JSON.stringify(fields), () => this.#create(fields));
    let found: string | undefined;
    // Finding a file may need a tsconfig.json, whose `extends` is resolved here too.
    const outer = this.#findFile;
    this.#findFile = findFile;
    try {
      // The second argument has `#` escaped, and the third has the plain path.
      resolver.resolve({}, folder, specifier, {}, (_error, _escaped, result) => {
        found = result?.path || undefined;
      });
    } catch {
      return undefined; // It throws on some malformed `exports`.
    } finally {
      this.#findFile = outer;
    }
    return found;
  }

  /** Tells without the library, which is slow to load, that no package can have this name. */
  #isOutOfReach(specifier: string, folder: string): boolean {
    if (!/^[\w@]/.test(specifier) || isAbsolute(specifier) || process.versions.pnp) return false;
    const { hasModules, names } = this.#above(folder);
    return !hasModules && !names.some((name) => specifier.startsWith(name));
  }

  #above(folder: string): Surroundings {
    return remember(this.#surroundings, folder, () => {
      const outer = dirname(folder) === folder ? undefined : this.#above(dirname(folder));
      const name = readSettingsFile(join(folder, 'package.json'))?.name;
      return {
        hasModules: outer?.hasModules || statOf(join(folder, 'node_modules')) !== undefined,
        names: [...(outer?.names ?? []), ...(typeof name === 'string' ? [name] : [])],
      };
    });
  }

  #create(fields: EntryFields): EnhancedResolve.Resolver {
    const { ResolverFactory, CachedInputFileSystem } =
      require('enhanced-resolve') as typeof EnhancedResolve;
    const resolver = ResolverFactory.createResolver({
      ...fields,
      fileSystem: (this.#fileSystem ??= new CachedInputFileSystem(fs, Infinity)),
      useSyncFileSystemCalls: true,
      extensions: [],
      symlinks: false,
    });
    resolver.getHook('before-raw-file').tapAsync('tagwright', (request, _context, done) => {
      const path = request.path && this.#fileAt(request.path, request.descriptionFileRoot);
      if (path) done(null, { ...request, path });
      else done();
    });
    return resolver;
  }

  #fileAt(path: string, packageFolder: string | undefined): string | undefined {
    if (packageFolder === undefined) return this.#findFile!(path, undefined);
    const real = remember(this.#realFolders, packageFolder, () =>
      fs.realpathSync.native(packageFolder),
    );
    const target = relative(packageFolder, path);
    const fileAt = (it: string): string | undefined => this.#findFile!(join(real, it), real);
    // To Node, a target in `exports` or `imports` is a URL.
    return fileAt(target) ?? (target.includes('%') ? fileAt(unescape(target)) : undefined);
  }
}
