import { lstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { pathFrom } from '../config/globs.ts';
import { ignoreSettingsOf, isRepositoryRoot } from './git-repository.ts';
import { readText } from './read-source.ts';

const require = createRequire(import.meta.url);

/**
 * What git ignores in a folder. The patterns of all files are in one list, the innermost last, so
 * that `!lib/` in one file brings back all that is below a folder which another file ignores.
 */
export interface Gitignores {
  /** The folder that the patterns are relative to. */
  readonly root: string;
  readonly ignoreCase?: boolean;
  readonly patterns?: Ignore;
}

/** Adds a folder's own `.gitignore`. In a nested repository, the outer one's patterns end. */
export function withGitignoreIn(folder: string, outer: Gitignores): Gitignores {
  let gitignores = outer;
  if (isRepositoryRoot(folder)) {
    const { ignoreCase, files } = ignoreSettingsOf(folder);
    gitignores = { root: resolve(folder), ignoreCase };
    for (const file of files) gitignores = withPatterns(file, folder, gitignores);
  }
  const path = join(folder, '.gitignore');
  return isPlainFile(path) ? withPatterns(path, folder, gitignores) : gitignores;
}

/**
 * Those above a folder, up to the root of its repository, or with none, up to the working folder.
 * A folder that is itself ignored was asked for by name, so none of them applies to it.
 */
export function gitignoresAbove(start: string): Gitignores {
  const above: string[] = [];
  let folder = resolve(start);
  while (!isRepositoryRoot(folder) && dirname(folder) !== folder) {
    above.unshift((folder = dirname(folder)));
  }
  const applying = isRepositoryRoot(folder)
    ? above
    : above.filter((it) => !/^\.\.(?:\/|$)/.test(pathFrom('.', it)));
  let gitignores: Gitignores = { root: applying[0] ?? resolve(start) };
  for (const it of applying) gitignores = withGitignoreIn(it, gitignores);
  return isIgnored(start, true, gitignores) ? { ...gitignores, patterns: undefined } : gitignores;
}

export function isIgnored(path: string, isFolder: boolean, gitignores: Gitignores): boolean {
  const { root, patterns } = gitignores;
  return patterns?.ignores(pathFrom(root, path) + (isFolder ? '/' : '')) ?? false;
}

function withPatterns(file: string, folder: string, outer: Gitignores): Gitignores {
  const lines = (readText(file) ?? '')
    .split(/\r?\n/)
    .filter((line) => /^(?!#|!?\/? *$)/.test(line));
  if (lines.length === 0) return outer;
  const base = pathFrom(outer.root, folder).replace(/[\\*?[]/g, '\\$&');
  const ignore = require('ignore') as (options: object) => Ignore;
  const patterns = ignore({ ignorecase: outer.ignoreCase ?? false })
    .add(outer.patterns ?? [])
    .add(base === '' ? lines : lines.map((line) => rebased(line, base)));
  return { ...outer, patterns };
}

/** Rewrites a pattern of the folder `base` so that it means the same at the root. */
function rebased(line: string, base: string): string {
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const isAnchored = /\/(?! *$)/.test(pattern);
  return `${negation}/${base}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

/** Git does not follow a `.gitignore` that is a symbolic link. */
function isPlainFile(path: string): boolean {
  try {
    return lstatSync(path).isFile();
  } catch {
    return false;
  }
}
