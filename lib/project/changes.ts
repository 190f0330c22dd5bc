import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { decode } from '../source/encoding.ts';
import type { Repository } from './git.ts';

/**
 * The files that differ from a commit, by absolute path, each with the text that it had there:
 * undefined if it is new, and empty if its text is of no use. A rename is a deletion and a new file.
 */
export type Changes = ReadonlyMap<string, string | undefined>;

const SUBMODULE = '160000';
const REGULAR_FILE = /^100/;
const ABSENT = '000000';

/**
 * Compares the working tree with a commit. Staged and untracked files count, in submodules too.
 * @param repository Where to look.
 * @param base The commit. Without one, every file is new.
 * @param needsText Whether a file's old text is worth reading.
 */
export function changesSince(
  repository: Repository,
  base: string | undefined,
  needsText: (path: string) => boolean,
): Changes {
  const changes = new Map<string, string | undefined>();
  const blobs = new Map<string, string>();

  function enter(folder: string, commit?: string): void {
    if (!existsSync(join(folder, '.git'))) return;
    const nested = repository.nested(folder);
    const inside = changesSince(nested, commit && nested.commitOf(commit), needsText);
    for (const [path, text] of inside) changes.set(path, text);
  }

  const tracked = base ? [] : ['--cached'];
  for (const name of repository.list('ls-files', '--others', '--exclude-standard', ...tracked)) {
    const path = resolve(repository.root, name);
    changes.set(path, undefined);
    enter(path);
  }
  if (!base) return changes;

  const options = ['--raw', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
  const fields = repository.list('diff', ...options, base, '--');
  for (let at = 0; at < fields.length; at += 2) {
    const [oldMode = '', newMode, oldId = ''] = fields[at]!.slice(1).split(' ');
    const path = resolve(repository.root, fields[at + 1]!);
    changes.set(path, oldMode === ABSENT ? undefined : '');
    if (newMode === SUBMODULE) enter(path, oldMode === SUBMODULE ? oldId : undefined);
    if (REGULAR_FILE.test(oldMode) && needsText(path)) blobs.set(path, oldId);
  }
  const contents = repository.contentsOf([...blobs.values()]);
  for (const [at, path] of [...blobs.keys()].entries())
    changes.set(path, decode(contents[at]!).text);
  return changes;
}

/** The files that say where a project ends, and what its imports mean. */
export function isSettingsFile(path: string): boolean {
  return /^(?:package\.json|[jt]sconfig(?:\..+)?\.json)$/.test(basename(path));
}
