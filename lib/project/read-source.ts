import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decode } from '../source/encoding.ts';
import { statOf } from './stat.ts';

export const MAX_FILE_SIZE = 32 * 1024 * 1024;
export const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_SIZE / 1024 / 1024} MiB`;

const PIPE_CAPACITY = 64 * 1024;
const SHARED_BUFFER = Buffer.allocUnsafeSlow(1024 * 1024);

export interface Source {
  readonly bytes: Buffer;
  /** Whether it is a file, and so can be read again. */
  readonly isRegular: boolean;
}

/**
 * Reads a file, or a pipe or device, which gives its bytes only once and may never end.
 * @param path What to read.
 * @param isBrief Whether the caller is done with the bytes before the next read, which may then reuse their memory.
 * @throws {Error} If it cannot be read, or is too large.
 */
export function readSource(path: string, isBrief = false): Source {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    const isRegular = stats.isFile();
    if (stats.size > MAX_FILE_SIZE) throw new RangeError(TOO_LARGE);

    const size = isRegular ? stats.size + 1 : PIPE_CAPACITY;
    let buffer = isBrief && size <= SHARED_BUFFER.length ? SHARED_BUFFER : Buffer.allocUnsafe(size);
    for (let length = 0; length <= MAX_FILE_SIZE;) {
      if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length);
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      length += count;
      if (count === 0 || (isRegular && length === stats.size)) {
        return { bytes: buffer.subarray(0, length), isRegular };
      }
    }
    throw new RangeError(TOO_LARGE);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The text of a regular file, or undefined if it cannot be read.
 * @param path What to read.
 * @param isFile Whether it is a regular file, if the caller knows. Opening a pipe would block.
 */
export function readText(path: string, isFile = statOf(path)?.isFile()): string | undefined {
  try {
    return isFile ? decode(readSource(path, true).bytes).text : undefined;
  } catch {
    return undefined;
  }
}
