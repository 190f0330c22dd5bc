import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { pathFrom } from '../config/globs.ts';
import { isRepositoryRoot } from './git-repository.ts';

/** The root of the git work tree that a path is in, if any. */
export function repositoryOf(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    if (isRepositoryRoot(folder)) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Git follows no symbolic link, so it knows a file only by this path. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** The path from a folder to a file, if the file is in it. */
export function pathWithin(folder: string, file: string): string | undefined {
  const path = pathFrom(folder, file);
  return path.startsWith('../') || isAbsolute(path) ? undefined : path;
}
