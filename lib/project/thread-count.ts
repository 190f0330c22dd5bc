import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { statOf } from './stat.ts';

/** The compiler and the collector of each thread keep a second core busy. */
const CORES_PER_THREAD = 2;
/** A thread loads and warms up all the code anew, and needs this much source to make up for it. */
const BYTES_PER_THREAD = 8 * 1024 * 1024;
/** Each has a heap of its own, and finding the files and reporting are not shared out. */
const MAX_THREADS = 8;

const LIMITS = '/proc/self/limits';

/**
 * How many threads to process files on, the main one included.
 * @param files The work.
 * @param wanted The number that the user asked for. Without it, as many as pay.
 */
export function threadCount(files: readonly string[], wanted?: number): number {
  if (files.length < 2) return 1;
  const threads = Math.min(wanted ?? usefulThreads(files, availableParallelism()), files.length);
  return threads > 1 && hasAddressLimit() ? 1 : threads;
}

export function usefulThreads(files: readonly string[], cores: number): number {
  const most = Math.min(Math.floor(cores / CORES_PER_THREAD), MAX_THREADS);
  let bytes = 0;
  for (const file of files) {
    if (most < 2 || bytes >= most * BYTES_PER_THREAD) break;
    bytes += statOf(file)?.size ?? 0;
  }
  return Math.max(Math.min(Math.floor(bytes / BYTES_PER_THREAD), most), 1);
}

/** Under `ulimit -v`, a thread that cannot reserve its address space takes the process down. */
function hasAddressLimit(): boolean {
  return existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, 'utf8'));
}
