import { pathFrom } from '../config/globs.ts';
import { patchFolderOf, patchHeader } from '../project/diff.ts';
import type { Outcome } from '../project/process-file.ts';
import { notify, printBytes } from './terminal.ts';

/** Prints one patch, and says where to apply it if that is not the working folder. */
export function printDiffs(outcomes: readonly Outcome[]): void {
  const changed = outcomes.flatMap(({ filename, diff }) => (diff ? { filename, diff } : []));
  if (changed.length === 0) return;
  const folder = patchFolderOf(changed.map(({ filename }) => filename));
  for (const { filename, diff } of changed) {
    printBytes(Buffer.concat([patchHeader(filename, folder), diff]));
  }
  const path = pathFrom('.', folder);
  if (path) notify(`the paths in the diff are relative to ${path}, so apply it there`);
}
