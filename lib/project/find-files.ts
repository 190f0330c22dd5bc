import { realpathSync } from 'node:fs';
import { join, normalize, resolve, sep } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { Listings } from '../config/disk.ts';
import { compileGlob } from '../config/globs.ts';
import { isComponent } from '../source/script-blocks.ts';
import { gitignoresAbove, isIgnored, withGitignoreIn, type Gitignores } from './gitignore.ts';
import { componentNotice, fruitlessPathNotices, type SkipCause } from './skipped-files.ts';
import { statOf } from './stat.ts';

/** A path or glob that names nothing. */
export class NoInputError extends Error {
  override readonly name = 'NoInputError';
}

type FileFilter = Pick<Configuration, 'isExcluded' | 'hasExtension'> &
  Partial<Pick<Configuration, 'layers'>>;

/** Whether a search takes an entry: `by-extension` leaves it to the config. */
type Filter = (path: string, isFolder: boolean) => boolean | 'by-extension';

interface Found {
  readonly path: string;
  readonly real: string;
}

/** What one path leads to, before the config excludes any of it. */
interface Findings {
  readonly files: Found[];
  /** Those that would be among the files with `extract`. */
  readonly components: Found[];
  /** Whether git ignores a file or a folder that would have been taken. */
  hasIgnored: boolean;
}

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);
const MAGIC = /[*?[{(]/;

/**
 * Lists the files that paths, folders and globs stand for: each once, in a fixed order. A folder
 * that cannot be read is listed as if it were a file, so that it gets a problem of its own.
 * @param paths As the user gave them.
 * @param configuration Says which files count.
 * @param notify Hears of what the user may have expected to be listed, and is not.
 * @param listings The folders that the caller has read already, or will need again.
 * @throws {NoInputError} If one of them names nothing.
 */
export function findFiles(
  paths: readonly string[],
  configuration: FileFilter,
  notify?: (notice: string) => void,
  listings = new Listings(),
): string[] {
  /** By real path, so that no link has a file checked twice. */
  const files = new Map<string, string>();
  const components = new Map<string, string>();
  const fruitless = new Map<string, SkipCause>();

  for (const given of paths) {
    const findings = findingsFor(given, configuration, listings);
    const included = findings.files.filter(({ path }) => !configuration.isExcluded(path));
    for (const { path, real } of included) if (!files.has(real)) files.set(real, path);
    for (const { path, real } of findings.components) components.set(real, path);
    if (included.length > 0) continue;
    if (findings.files.length > 0) fruitless.set(given, 'excluded');
    else if (findings.components.length > 0 && !setsExtract(configuration)) continue;
    else if (findings.hasIgnored) fruitless.set(given, 'ignored');
    // Of a single path, the caller's "no files" says as much.
    else if (paths.length > 1) fruitless.set(given, 'empty');
  }

  if (notify) {
    fruitlessPathNotices(fruitless).forEach((notice) => notify(notice));
    const unchecked = [...components]
      .filter(([real, path]) => !files.has(real) && !configuration.isExcluded(path))
      .map(([, path]) => path);
    if (unchecked.length > 0 && !setsExtract(configuration)) notify(componentNotice(unchecked));
  }
  return [...files.values()];
}

/** Whoever has set it, to any value, has chosen which components are checked. */
function setsExtract({ layers = [] }: FileFilter): boolean {
  return layers.some(({ config }) => config.extract !== undefined);
}

function findingsFor(given: string, configuration: FileFilter, listings: Listings): Findings {
  // An unset variable in a script must not come to mean the working folder.
  if (given === '') throw new NoInputError('one of the paths is empty');
  const path = normalize(given);
  const stats = statOf(path);
  if (stats?.isDirectory()) {
    return search(path.replace(/(?<=.)[\\/]$/, ''), () => 'by-extension', configuration, listings);
  }
  if (stats) return { files: [{ path, real: realPath(path) }], components: [], hasIgnored: false };
  if (!MAGIC.test(path)) throw new NoInputError(`${given}: no such file or directory`);
  const findings = searchGlob(path.replaceAll(sep, '/'), configuration, listings);
  if (!findings) throw new NoInputError(`${given}: no files match this pattern`);
  return findings;
}

function search(
  root: string,
  filter: Filter,
  configuration: FileFilter,
  listings: Listings,
): Findings {
  const findings: Findings = { files: [], components: [], hasIgnored: false };
  const visited = new Set<string>();
  /** Links wait their turn, so that a file is known by its own name where it can be. */
  const links: (() => void)[] = [];

  function walk(folder: string, real: string, outer: Gitignores): void {
    if (visited.has(real)) return;
    visited.add(real);
    const entries = listings.of(real);
    if (!entries) {
      findings.files.push({ path: folder, real });
      return;
    }
    const gitignores = entries.some(({ name }) => name === '.gitignore' || name === '.git')
      ? withGitignoreIn(folder, outer)
      : outer;

    const prefix = folder === '.' ? '' : join(folder, sep);
    for (const entry of entries) {
      const path = prefix + entry.name;
      const target = entry.isSymbolicLink() ? statOf(path) : entry;
      const isFolder = target?.isDirectory() ?? false;
      if (isFolder ? SKIPPED_FOLDERS.has(entry.name) : !target?.isFile()) continue;
      const verdict = filter(path, isFolder);
      if (!verdict) continue;
      const isWanted = isFolder || verdict === true || configuration.hasExtension(path);
      if (!isWanted && !isComponent(path)) continue;
      if (isIgnored(path, isFolder, gitignores)) {
        findings.hasIgnored = true;
        continue;
      }

      const take = (real: string): void => {
        if (isFolder) walk(path, real, gitignores);
        else findings[isWanted ? 'files' : 'components'].push({ path, real });
      };
      if (entry.isSymbolicLink()) links.push(() => take(realPath(path)));
      else take(real + sep + entry.name);
    }
  }

  walk(root, realPath(root), gitignoresAbove(root));
  for (const follow of links) follow();
  return findings;
}

/** Gives undefined if the glob matches nothing. */
function searchGlob(
  glob: string,
  configuration: FileFilter,
  listings: Listings,
): Findings | undefined {
  // A folder that is there is meant by name, even if it is called `[id]` or `(admin)`.
  const folders = [...glob.matchAll(/\//g)].map(({ index }) => glob.slice(0, index + 1));
  const base = folders.findLast((folder) => statOf(folder)?.isDirectory()) ?? '';
  const pattern = compileGlob(glob.slice(base.length));
  const below = compileGlob(`${glob.slice(base.length)}/**`);
  // A glob that spells out a suffix overrules `fileExtensions`, as a file's own name does.
  const namesSuffix = /\.[^/*]+$/.test(glob);
  let matched = false;
  const filter: Filter = (path, isFolder) => {
    const portable = path.slice(base.length).replaceAll(sep, '/');
    if (isFolder) return below.match(portable, true);
    const named = pattern.match(portable);
    if (!named && !below.match(portable)) return false;
    const overrules = named && namesSuffix;
    matched ||= overrules || configuration.hasExtension(path);
    return overrules || 'by-extension';
  };
  const findings = search(base || '.', filter, configuration, listings);
  return matched ? findings : undefined;
}

/** A pipe has no real path, and a file may go at any time. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}
