/**
 * Looks at the disk, for callers to whom what cannot be read is not there.
 * @module
 */
import { readdirSync, readFileSync } from 'node:fs';

/** None if the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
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
