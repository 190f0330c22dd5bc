import { existsSync } from 'node:fs';
import { CHECK_FLAGS, configurationFor } from './check-flags.ts';
import { checkOnce } from './check-once.ts';
import { EXIT, Failure } from './exit.ts';
import { refuseConflicts } from './flag-conflicts.ts';
import type { Command } from './flags.ts';
import { notify, print } from './terminal.ts';

/** Flags that other tools have as subcommands. */
const COMMAND_WORDS = ['fix', 'help', 'init', 'version', 'watch'];

export const check: Command<typeof CHECK_FLAGS> = {
  usage: `Usage: tagwright [options] <file, directory or glob>...
       tagwright [options] < file
       tagwright --init [--from <path>]
       tagwright rules | export | coverage [options]

Checks that JSDoc comments match their code.

Commands:
  rules [name...]  List the rules, or print the documentation of a rule
  export           Print the documented symbols as JSON or XML
  coverage         Show how much of the code is documented`,
  flags: CHECK_FLAGS,

  async run(values, given) {
    const needsDisk = values.watch || values.changed || values['changed-since'] !== undefined;
    const paths = given.length === 0 && needsDisk && !values.init ? ['.'] : given;
    refuseConflicts(values, paths);
    refuseFlagAsCommand(given[0]);
    if (values.init) return (await import('./init.ts')).init(values.from);
    if (values.watch) return (await import('./watch.ts')).watch(values, paths);

    const configuration = configurationFor(values);
    configuration.notices.forEach(notify);
    if (values['print-config'] === undefined) return checkOnce(values, paths, configuration);
    print(`${JSON.stringify(configuration.describe(values['print-config']), null, 2)}\n`);
    return EXIT.clean;
  },
};

function refuseFlagAsCommand(word = ''): void {
  if (!COMMAND_WORDS.includes(word) || existsSync(word)) return;
  throw new Failure(
    `${word}: no such file or directory; did you mean \`--${word}\`?`,
    EXIT.noInput,
  );
}
