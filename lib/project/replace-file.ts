import fs from 'node:fs';
import { dirname, join } from 'node:path';

/** Why a file that may be written cannot be swapped for a new one: its folder, owner or mount. */
const CANNOT_SWAP = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL']);

/**
 * Gives a file new content, and keeps its mode, its owner and the links to it.
 * @param path The file, or a symbolic link to it.
 * @param before The bytes that the new ones were made from.
 * @param after The new bytes.
 * @throws {Error} If it cannot be done. The file is then as it was.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // Root could write it all the same.
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  // Opened for writing, as a rename would not ask whether we may.
  const current = fs.readFileSync(path, { flag: 'r+' });
  if (!current.equals(before)) throw new Error('it changed while it was being fixed');

  // A new file would part this name from its hard links.
  if (stats.nlink > 1) return overwrite(path, before, after);
  try {
    swap(fs.realpathSync(path), after, stats);
  } catch (error) {
    if (!CANNOT_SWAP.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
    overwrite(path, before, after);
  }
}

/** Atomic: a reader sees the old content or the new, even if the process is killed. */
function swap(path: string, bytes: Uint8Array, { mode, uid, gid }: fs.Stats): void {
  const draft = join(dirname(path), `.tagwright-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      // In this order, as a change of owner clears the set-user-ID bit.
      fs.fchownSync(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** The file is never emptied first, so on a full disk there is still reusable for the old content. */
function overwrite(path: string, before: Uint8Array, after: Uint8Array): void {
  const put = (bytes: Uint8Array): void => {
    fs.writeFileSync(path, bytes, { flag: 'r+' });
    fs.truncateSync(path, bytes.length);
  };
  try {
    put(after);
  } catch (error) {
    put(before);
    throw error;
  }
}
