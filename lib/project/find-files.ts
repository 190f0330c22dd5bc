import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join, normalize, resolve, sep } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { compileGlob } from '../config/globs.ts';
import { gitignoresAbove, isIgnored, withGitignoreIn, type Gitignores } from './gitignore.ts';

/** A path or glob that names nothing. */
export class NoInputError extends Error {
  override readonly name = 'NoInputError';
}

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);
const MAGIC = /[*?[{(]/;

/**
 * Lists the files that paths, folders and globs stand for: each once, in a fixed order. A folder
 * that cannot be read is listed as if it were a file, so that it gets a problem of its own.
 * @throws {NoInputError} If one of them names nothing.
 */
export function findFiles(paths: readonly string[], configuration: Configuration): string[] {
  const files: string[] = [];
  /** Real paths, so that links neither loop nor have a file checked twice. */
  const seen = new Set<string>();
  const isNew = (real: string): boolean => !seen.has(real) && Boolean(seen.add(real));

  function walk(
    folder: string,
    real: string,
    outer: Gitignores,
    wanted: Filter,
    visited: Set<string>,
  ): void {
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
      if (!configuration.isExcluded(folder)) files.push(folder);
      return;
    }

    const prefix = folder === '.' ? '' : join(folder, sep);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      const target = entry.isSymbolicLink() ? stat(path) : entry;
      const isFolder = target?.isDirectory() ?? false;
      if (isFolder ? SKIPPED_FOLDERS.has(entry.name) : !target?.isFile()) continue;
      if (!wanted(path, isFolder) || isIgnored(path, isFolder, gitignores)) continue;

      const realPath = entry.isSymbolicLink() ? realpathSync(path) : real + sep + entry.name;
      if (isFolder) walk(path, realPath, gitignores, wanted, visited);
      else if (!configuration.isExcluded(path) && isNew(realPath)) files.push(path);
    }
  }

  function search(folder: string, wanted: Filter): void {
    walk(folder, realpathSync(folder), gitignoresAbove(folder), wanted, new Set());
  }

  for (const given of paths) {
    const path = normalize(given);
    const stats = stat(path);
    if (stats?.isDirectory()) {
      search(
        path.replace(/(?<=.)[\\/]$/, ''),
        (it, isFolder) => isFolder || configuration.hasExtension(it),
      );
    } else if (stats) {
      const real = stats.isFile() ? realpathSync(path) : resolve(path);
      if (!configuration.isExcluded(path) && isNew(real)) files.push(path);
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
  configuration: Configuration,
  search: (folder: string, wanted: Filter) => void,
): boolean {
  const base = glob.slice(0, glob.lastIndexOf('/', glob.search(MAGIC)) + 1) || '.';
  if (!stat(base)?.isDirectory()) return false;
  const pattern = compileGlob(glob);
  const below = compileGlob(`${glob}/**`);
  // A glob that spells out a suffix overrules `fileExtensions`, as a file's own name does.
  const namesSuffix = /\.[^/*]+$/.test(glob);
  let matched = false;
  search(base, (path, isFolder) => {
    const portable = path.replaceAll(sep, '/');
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

/** Undefined for a missing path, and for a link that is broken or loops. */
function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
