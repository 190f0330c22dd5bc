/**
 * Looks at the disk, for callers to whom what cannot be read is not there.
 * @module
 */
import { readdirSync, readFileSync, type Dirent } from 'node:fs';
import { remember } from '../source/memo.ts';

/** None if the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Reads each folder once, though a run may go through it for several reasons. */
export class Listings {
  readonly #byFolder = new Map<string, readonly Dirent[] | undefined>();

  /**
   * @param folder An absolute path.
   * @returns Its entries, sorted by name; undefined if it cannot be read.
   */
  of(folder: string): readonly Dirent[] | undefined {
    return remember(this.#byFolder, folder, () => {
      try {
        return readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
          a.name < b.name ? -1 : 1,
        );
      } catch {
        return undefined;
      }
    });
  }
}

/** Empty if the file cannot be read. */
export function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
