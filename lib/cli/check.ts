import { Configuration } from '../config/configuration.ts';
import { findFiles } from '../project/find-files.ts';
import { limitProblems } from '../project/limit.ts';
import { processFile, type Mode } from '../project/process-file.ts';
import { resultOf } from '../project/results.ts';
import { count, problemsOf } from '../reporters/reporter.ts';
import { CHECK_FLAGS, configWithFlags, type CheckValues } from './check-flags.ts';
import { EXIT } from './exit.ts';
import type { Command } from './flags.ts';
import { loadReporter } from './load-reporter.ts';
import { processStandardInput } from './standard-input.ts';
import { notify, print, printBytes, wantsColors } from './terminal.ts';

export const check: Command<typeof CHECK_FLAGS> = {
  usage: `Usage: tagwright [options] <file, folder or glob>...
       tagwright [options] < file
       tagwright rules | export | coverage [options]

Checks that JSDoc comments are true to their code.`,
  flags: CHECK_FLAGS,

  async run(values, paths) {
    const configuration = new Configuration(configWithFlags(values));
    const reporter = loadReporter(values.reporter ?? 'console');
    configuration.notices.forEach(notify);

    const mode = modeOf(values);
    const named = paths.filter((path) => path !== '-');
    const outcomes = findFiles(named, configuration).map((file) =>
      processFile(file, configuration, mode),
    );
    const readsInput = paths.length === 0 || paths.includes('-');
    if (readsInput) {
      const name = values['stdin-filename'];
      const askedFor = paths.length > 0 || name !== undefined;
      outcomes.push(await processStandardInput(configuration, { name, askedFor, mode }));
    }
    if (outcomes.length === 0) notify('there are no files to check');

    const results = outcomes.map(resultOf);
    const dropped = limitProblems(results, configuration.maxErrors);
    const printsCode = mode === 'diff' || (mode === 'fix' && readsInput);
    const stream = printsCode ? process.stderr : process.stdout;
    const report = await reporter(results, { colors: !values['no-colors'] && wantsColors(stream) });
    if (typeof report === 'string') print(report, stream);
    for (const { diff } of outcomes) if (diff) printBytes(diff);
    if (dropped > 0)
      notify(`${count(dropped, 'more problem')} not shown; raise \`maxErrors\` to see all`);
    return problemsOf(results).some(({ severity }) => severity === 'error')
      ? EXIT.problems
      : EXIT.clean;
  },
};

function modeOf(values: CheckValues): Mode {
  return values['fix-dry-run'] ? 'diff' : values.fix ? 'fix' : 'check';
}
