import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Diff from 'diff';
import { pathFrom } from '../config/globs.ts';

const require = createRequire(import.meta.url);

/**
 * A patch that `git apply` and `patch -p1` take in the working folder. It compares bytes, as they
 * do, so that it applies whatever the file's encoding.
 */
export function unifiedDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff') as typeof Diff;
  // Neither of them follows a symbolic link.
  const name = pathFrom('.', existsSync(path) ? realpathSync(path) : path);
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
