import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as Diff from 'diff';
import { pathFrom } from '../config/globs.ts';
import { pathWithin, realPathOf, repositoryOf } from './repository.ts';

const require = createRequire(import.meta.url);

/**
 * The hunks of a patch. It compares bytes, as `git apply` and `patch` do, so that it applies
 * whatever the file's encoding.
 */
export function hunksOf(before: Buffer, after: Buffer): Buffer {
  const { createPatch, OMIT_HEADERS } = require('diff') as typeof Diff;
  const options = { context: 3, headerOptions: OMIT_HEADERS };
  const patch = createPatch(
    '',
    before.toString('latin1'),
    after.toString('latin1'),
    '',
    '',
    options,
  );
  return Buffer.from(patch, 'latin1');
}

/** What comes before a file's hunks, for `git apply` and `patch -p1` in a folder. */
export function patchHeader(path: string, folder: string): Buffer {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff') as typeof Diff;
  const name = pathFrom(folder, realPathOf(path));
  const options = { headerOptions: FILE_HEADERS_ONLY };
  // The tab before the labels is what ends a name that has spaces.
  const header = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    '',
    '',
    'original',
    'fixed',
    options,
  );
  return Buffer.from(header, 'latin1');
}

/**
 * Where a patch of some files applies. No patch can reach above the folder that it is applied in,
 * so unless that is the working folder, it is the root of their repository, or else the nearest
 * folder above that has them all.
 */
export function patchFolderOf(paths: readonly string[]): string {
  const files = paths.map(realPathOf);
  const hasAll = (folder: string): boolean => files.every((file) => pathWithin(folder, file));
  let folder = process.cwd();
  if (hasAll(folder)) return folder;
  const root = repositoryOf(files[0]!);
  if (root && hasAll(root)) return root;
  while (!hasAll(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return repositoryOf(folder) ?? folder;
}
