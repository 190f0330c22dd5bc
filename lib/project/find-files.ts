import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { join, normalize, resolve, sep } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { compileGlob } from '../config/globs.ts';
import { gitignoresAbove, isIgnored, withGitignoreIn, type Gitignores } from './gitignore.ts';
import { statOf } from './stat.ts';

/** A path or glob that names nothing. */
export class NoInputError extends Error {
  override readonly name = 'NoInputError';
}

type FileFilter = Pick<Configuration, 'isExcluded' | 'hasExtension'>;

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);
const MAGIC = /[*?[{(]/;

/**
 * Lists the files that paths, folders and globs stand for: each once, in a fixed order. A folder
 * that cannot be read is listed as if it were a file, so that it gets a problem of its own.
 * @throws {NoInputError} If one of them names nothing.
 */
export function findFiles(
  paths: readonly string[],
  configuration: FileFilter,
  _notify?: (notice: string) => void,
): string[] {
  const files: string[] = [];
  /** Real paths, so that links neither loop nor have a file checked twice. */
  const seen = new Set<string>();

  function add(path: string, real: string): void {
    if (seen.has(real) || configuration.isExcluded(path)) return;
    seen.add(real);
    files.push(path);
  }

  function search(root: string, wanted: Filter): void {
    const visited = new Set<string>();
    /** Links wait their turn, so that a file is known by its own name where it can be. */
    const links: (() => void)[] = [];

    function walk(folder: string, real: string, outer: Gitignores): void {
      if (visited.has(real)) return;
      visited.add(real);
      let entries: Dirent[];
      let gitignores: Gitignores;
      try {
        entries = readdirSync(folder, { withFileTypes: true });
        gitignores = entries.some(({ name }) => name === '.gitignore')
          ? withGitignoreIn(folder, outer)
          : outer;
      } catch {
        return add(folder, real);
      }

      const prefix = folder === '.' ? '' : join(folder, sep);
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = prefix + entry.name;
        const target = entry.isSymbolicLink() ? statOf(path) : entry;
        const isFolder = target?.isDirectory() ?? false;
        if (isFolder ? SKIPPED_FOLDERS.has(entry.name) : !target?.isFile()) continue;
        if (!wanted(path, isFolder) || isIgnored(path, isFolder, gitignores)) continue;

        const take = isFolder ? walk : add;
        if (entry.isSymbolicLink()) links.push(() => take(path, realPath(path), gitignores));
        else take(path, real + sep + entry.name, gitignores);
      }
    }

    walk(root, realPath(root), gitignoresAbove(root));
    for (const follow of links) follow();
  }

  for (const given of paths) {
    // An unset variable in a script must not come to mean the working folder.
    if (given === '') throw new NoInputError('one of the paths is empty');
    const path = normalize(given);
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      search(
        path.replace(/(?<=.)[\\/]$/, ''),
        (it, isFolder) => isFolder || configuration.hasExtension(it),
      );
    } else if (stats) {
      add(path, realPath(path));
    } else if (!MAGIC.test(path) || !searchGlob(path.replaceAll(sep, '/'), configuration, search)) {
      throw new NoInputError(
        `${given}: ${MAGIC.test(path) ? 'no file matches' : 'there is no such file or folder'}`,
      );
    }
  }
  return files;
}

type Filter = (path: string, isFolder: boolean) => boolean;

/** Gives false if the glob matches nothing. */
function searchGlob(
  glob: string,
  configuration: FileFilter,
  search: (folder: string, wanted: Filter) => void,
): boolean {
  // A folder that is there is meant by name, even if it is called `[id]` or `(admin)`.
  const folders = [...glob.matchAll(/\//g)].map(({ index }) => glob.slice(0, index + 1));
  const base = folders.findLast((folder) => statOf(folder)?.isDirectory()) ?? '';
  const pattern = compileGlob(glob.slice(base.length));
  const below = compileGlob(`${glob.slice(base.length)}/**`);
  // A glob that spells out a suffix overrules `fileExtensions`, as a file's own name does.
  const namesSuffix = /\.[^/*]+$/.test(glob);
  let matched = false;
  search(base || '.', (path, isFolder) => {
    const portable = path.slice(base.length).replaceAll(sep, '/');
    if (isFolder) return below.match(portable, true);
    const named = pattern.match(portable);
    const wanted =
      (named && namesSuffix) ||
      ((named || below.match(portable)) && configuration.hasExtension(path));
    matched ||= wanted;
    return wanted;
  });
  return matched;
}

/** A pipe has no real path, and a file may go at any time. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}
