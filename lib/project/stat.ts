import { statSync, type Stats } from 'node:fs';

/** Undefined for a path that is missing or out of reach, and for a link that is broken or loops. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** In milliseconds. The coarsest file system, FAT, gives edits this far apart the same time. */
const CLOCK_TICK = 2000;

export interface Status {
  readonly isFile: boolean;
  /** Changes with each edit. Null for a file so fresh that another edit might leave its times as they are. */
  readonly stamp: string | null;
}

export function statusOf(path: string): Status | undefined {
  const stats = statOf(path);
  if (!stats) return undefined;
  // A program can put a file's time of modification back, but not its time of change.
  const { size, mtimeMs, ctimeMs, ino } = stats;
  const isFresh = Math.max(mtimeMs, ctimeMs) > Date.now() - CLOCK_TICK;
  return { isFile: stats.isFile(), stamp: isFresh ? null : `${size} ${mtimeMs} ${ctimeMs} ${ino}` };
}
