import type { CheckValues } from './check-flags.ts';
import { usageError } from './flags.ts';

type Name = keyof CheckValues;

const WOULD_LOSE_ENTRIES = 'the entries of the other files would be lost';

/** For each flag, those that make no sense with it, and why. */
const CONFLICTS: { [Flag in Name]?: { [Other in Name]?: string } } = {
  changed: {
    'changed-since': '`--changed-since` already includes uncommitted changes',
    'write-baseline': WOULD_LOSE_ENTRIES,
  },
  'changed-since': { 'write-baseline': WOULD_LOSE_ENTRIES },
  watch: {
    changed: 'watch mode checks all files first, then the files that each change affects',
    'changed-since': 'watch mode checks all files first, then the files that each change affects',
    'write-baseline': 'new problems would be recorded instead of reported',
    'fix-dry-run': 'a diff applies to a single run',
    'run-examples': 'watch mode cannot tell which code an example depends on',
    'print-config': 'printing the config checks no files',
  },
};

export function readsInput(paths: readonly string[]): boolean {
  return paths.length === 0 || paths.includes('-');
}

/** @throws {Failure} If flags do not go together, or with the paths. */
export function refuseConflicts(values: CheckValues, paths: readonly string[]): void {
  const given = Object.keys(values) as Name[];
  if (values.init) {
    const other =
      paths[0] ?? given.filter((it) => it !== 'init' && it !== 'from').map((it) => `--${it}`)[0];
    if (other) throw usageError(`\`--init\` accepts only \`--from <path>\`, not \`${other}\``);
    return;
  }
  if (values.from !== undefined) throw usageError('`--from` needs `--init`');
  if (values['changed-since'] === '') throw usageError('`--changed-since` needs a value');

  for (const flag of given.filter((it) => CONFLICTS[it])) {
    for (const other of given) {
      const reason = CONFLICTS[flag]![other];
      if (reason) throw usageError(`\`--${flag}\` cannot be used with \`--${other}\`: ${reason}`);
    }
    if (readsInput(paths) || values['stdin-filename'] !== undefined)
      throw usageError(`\`--${flag}\` cannot be used with standard input`);
  }
  if (values['print-config'] !== undefined) return;

  if (values['stdin-filename'] !== undefined && !readsInput(paths)) {
    throw usageError(
      '`--stdin-filename` applies only to standard input: pass no paths, or add `-`',
    );
  }
  if (values['list-skipped'] && !values['run-examples']) {
    throw usageError('`--list-skipped` needs `--run-examples`');
  }
  if (values['run-examples'] && readsInput(paths)) {
    throw usageError(
      '`--run-examples` cannot be used with standard input: pass files or directories',
    );
  }
}
