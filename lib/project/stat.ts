import { statSync, type Stats } from 'node:fs';

/** Undefined for a path that is missing or out of reach, and for a link that is broken or loops. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** In milliseconds. The coarsest file system, FAT, gives edits this far apart the same time. */
const CLOCK_TICK = 2000;

/**
 * A program can put a file's time of modification back, but not its time of change.
 * @returns Null for a file so fresh that another edit might leave its times as they are.
 */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string | null {
  if (Math.max(mtimeMs, ctimeMs) > Date.now() - CLOCK_TICK) return null;
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}
