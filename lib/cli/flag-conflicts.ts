import type { CheckValues } from './check-flags.ts';
import { usageError } from './flags.ts';

type Name = keyof CheckValues;

const WOULD_LOSE_ENTRIES = 'the entries of the other files would be lost';

/** For each flag, those that make no sense with it, and why. */
const CONFLICTS: { [Flag in Name]?: { [Other in Name]?: string } } = {
  changed: {
    'changed-since': 'the second covers uncommitted changes too',
    'write-baseline': WOULD_LOSE_ENTRIES,
  },
  'changed-since': { 'write-baseline': WOULD_LOSE_ENTRIES },
  watch: {
    changed: 'it checks all files first, and then what each change affects',
    'changed-since': 'it checks all files first, and then what each change affects',
    'write-baseline': 'each new problem would be recorded, and none reported',
    'fix-dry-run': 'a diff is for one run',
    'run-examples': 'it cannot tell which code an example depends on',
    'print-config': 'that checks nothing',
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
    if (other) throw usageError(`\`--init\` takes only \`--from <path>\`, and not \`${other}\``);
    return;
  }
  if (values.from !== undefined) throw usageError('`--from` needs `--init`');
  if (values['changed-since'] === '') throw usageError('`--changed-since` needs a value');

  for (const flag of given.filter((it) => CONFLICTS[it])) {
    for (const other of given) {
      const reason = CONFLICTS[flag]![other];
      if (reason) throw usageError(`\`--${flag}\` does not go with \`--${other}\`: ${reason}`);
    }
    if (readsInput(paths) || values['stdin-filename'] !== undefined)
      throw usageError(`\`--${flag}\` is for files on disk, and not for standard input`);
  }
  if (values['print-config'] !== undefined) return;

  if (values['stdin-filename'] !== undefined && !readsInput(paths)) {
    throw usageError('`--stdin-filename` is for standard input: name no files, or add `-`');
  }
  if (values['list-skipped'] && !values['run-examples']) {
    throw usageError('`--list-skipped` needs `--run-examples`');
  }
  if (values['run-examples'] && readsInput(paths)) {
    throw usageError('`--run-examples` loads files from disk: name files or folders, and no `-`');
  }
}
