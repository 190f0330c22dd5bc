import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as Diff from 'diff';
import { pathFrom } from '../config/globs.ts';
import { pathWithin, realPathOf, repositoryOf } from './repository.ts';

const require = createRequire(import.meta.url);

/**
 * A patch that `git apply` and `patch -p1` take in the file's {@link patchFolderOf}. It compares
 * bytes, as they do, so that it applies whatever the file's encoding.
 */
export function unifiedDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff') as typeof Diff;
  // Neither of them follows a symbolic link.
  const name = pathFrom(patchFolderOf(path), realPathOf(path));
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before.toString('latin1'),
    after.toString('latin1'),
    // The tab before these labels is what ends a name that has spaces.
    'original',
    'fixed',
    { context: 3, headerOptions: FILE_HEADERS_ONLY },
  );
  return Buffer.from(patch, 'latin1');
}

/**
 * Where a file's patch applies. No patch can reach above the folder that it is applied in, so for a
 * file outside the working folder it is the root of its repository, or else the nearest folder that
 * has both.
 */
export function patchFolderOf(path: string): string {
  const file = realPathOf(path);
  let folder = process.cwd();
  if (pathWithin(folder, file)) return folder;
  while (!pathWithin(folder, file) && dirname(folder) !== folder) folder = dirname(folder);
  return repositoryOf(file) ?? folder;
}
