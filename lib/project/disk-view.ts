import { basename, dirname, join, resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { Listings } from '../config/disk.ts';
import { isInstalled, isWithin } from '../config/globs.ts';
import { remember } from '../source/memo.ts';
import { isTypeScript } from '../symbols/host.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { digestOf } from './digest.ts';
import { findFiles } from './find-files.ts';
import { gitignoresAbove, isIgnored, withGitignoreIn, type Gitignores } from './gitignore.ts';
import { Manifest } from './manifest.ts';
import { ModuleResolver } from './module-resolver.ts';
import { ownTypingsOf, resolveOwnName } from './own-package.ts';
import { readText } from './read-source.ts';
import type { Notify } from './settings-file.ts';
import { statOf, statusOf, type Status } from './stat.ts';

/** More than any one project has. A home folder is no project. */
const MAX_FILES = 100_000;
const CODE = /\.[cm]?[jt]sx?$/i;
const BUILD_OUTPUT = /^(?:dist|build|out|generated|node_modules)$/;

/** The disk at one moment: each question about it is answered once. */
export class DiskView {
  readonly listings = new Listings();
  readonly #configuration: Configuration;
  readonly #cwd: string;
  readonly #notify: Notify;
  readonly #statuses = new Map<string, Status | undefined>();
  readonly #contents = new Map<string, string>();
  readonly #resolved = new Map<string, string | false | undefined>();
  readonly #manifests = new Map<string, Manifest | undefined>();
  readonly #gitignores = new Map<string, Gitignores>();
  readonly #files = new Map<string, string[] | undefined>();
  #resolver: ModuleResolver | undefined;

  constructor(configuration: Configuration, cwd: string, notify: Notify) {
    this.#configuration = configuration;
    this.#cwd = cwd;
    this.#notify = notify;
  }

  /** Undefined if nothing is there. */
  statusOf(path: string): Status | undefined {
    return remember(this.#statuses, path, () => statusOf(path));
  }

  /** What changes whenever a file does; undefined if nothing is there. */
  stampOf(path: string): string | undefined {
    const status = this.statusOf(path);
    // A file so fresh that another edit might leave its times as they are is known by its content.
    const contentOf = (): string => digestOf(readText(path) ?? '');
    return status && (status.stamp ?? remember(this.#contents, path, contentOf));
  }

  /** Lets it see a file's new content. If a file has come or gone, it takes a new view. */
  forget(path: string): void {
    this.#statuses.delete(path);
    this.#contents.delete(path);
  }

  /** The folder of a file's project: that of its nearest package.json, or else the working folder. */
  rootOf(path: string): string {
    const manifest = this.#manifestAbove(dirname(path));
    return manifest?.folder ?? (isWithin(this.#cwd, path) ? this.#cwd : dirname(path));
  }

  /** Undefined if there are too many. */
  filesIn(root: string): string[] | undefined {
    return remember(this.#files, root, () => {
      const { isExcluded, extracts } = this.#configuration;
      let count = 0;
      const hasExtension = (path: string): boolean => {
        if (++count > MAX_FILES) throw new RangeError();
        return isCode(path) || extracts(path);
      };
      try {
        return statOf(root)
          ? findFiles([root], { isExcluded, hasExtension }, undefined, this.listings)
          : [];
      } catch (error) {
        if (count > MAX_FILES) return undefined;
        throw error;
      }
    });
  }

  /** False if a specifier surely means no file, and undefined if what it means is out of sight. */
  resolve(
    { specifier, condition }: Omit<ModuleRequest, 'line'>,
    importer: string,
  ): string | false | undefined {
    const folder = dirname(importer);
    // Two files in one folder may belong to different tsconfig files.
    const key = [importer, condition, specifier].join('\n');
    return remember(this.#resolved, key, () => {
      this.#resolver ??= new ModuleResolver('types', this.#notify);
      const own = this.#manifestAbove(folder);
      const path =
        (own && resolveOwnName(specifier, own.folder, own.fields)) ??
        this.#resolver.resolve(specifier, importer, condition);
      if (path)
        return isCode(path) && !this.#isTypedElsewhere(path, specifier, importer)
          ? path
          : undefined;
      const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
      return isRelative &&
        !this.#isFragment(importer) &&
        this.isInSight(resolve(folder, specifier), importer)
        ? false
        : undefined;
    });
  }

  /** Whether a file would have to be here if it existed: it is in the project, and nothing builds it. */
  isInSight(path: string, from: string): boolean {
    const root = this.rootOf(from);
    if (!isWithin(root, path)) return false;
    let [folder, absent] = [dirname(path), path];
    while (!this.statusOf(folder)) [folder, absent] = [dirname(folder), folder];
    if (absent !== path && BUILD_OUTPUT.test(basename(absent))) return false;
    // With no package.json, this may be a part of a project, and the folder beside it another part.
    if (absent !== path && !this.#manifestAbove(root) && !isWithin(dirname(from), path))
      return false;
    const gitignores = remember(this.#gitignores, folder, () =>
      withGitignoreIn(folder, gitignoresAbove(folder)),
    );
    return !isIgnored(absent, absent !== path, gitignores);
  }

  /** The name of a project's package, if it has one. */
  packageNamesOf(root: string): string[] {
    const name = this.#manifestAbove(root)?.fields.name;
    return typeof name === 'string' ? [name] : [];
  }

  /** The declaration files that a project's package.json names for a path in its own package. */
  typingsOf(specifier: string, root: string): string[] {
    const own = this.#manifestAbove(root);
    return own ? ownTypingsOf(specifier, own.folder, own.fields) : [];
  }

  /** The dependencies of a project that may declare a global of this name. */
  suppliersOf(name: string, root: string): string[] {
    const suppliers: string[] = [];
    for (let it = this.#manifestAbove(root); it; it = this.#manifestAbove(dirname(it.folder), it)) {
      suppliers.push(...it.suppliersOf(name));
    }
    return suppliers;
  }

  /** The types of an installed package may be in another, which its JavaScript knows nothing of. */
  #isTypedElsewhere(path: string, specifier: string, importer: string): boolean {
    if (!isInstalled(path) || isTypeScript(path)) return false;
    return this.suppliersOf(specifier, this.rootOf(importer)).some((it) =>
      it.startsWith('@types/'),
    );
  }

  /** A file with no package.json and no other file around it has been taken out of its project. */
  #isFragment(path: string): boolean {
    return (
      !this.#manifestAbove(dirname(path)) &&
      this.filesIn(this.rootOf(path))?.every((it) => it === path) === true
    );
  }

  #manifestAbove(folder: string, below?: Manifest): Manifest | undefined {
    const found = remember(
      this.#manifests,
      folder,
      () =>
        Manifest.read(join(folder, 'package.json'), this.#notify) ??
        (dirname(folder) === folder ? undefined : this.#manifestAbove(dirname(folder))),
    );
    return found === below ? undefined : found;
  }
}

export function isCode(path: string): boolean {
  return CODE.test(path);
}
