import { Configuration } from '../config/configuration.ts';
import { checkText } from '../engine/check.ts';
import type { Errors } from '../engine/errors.ts';
import { checkFile } from '../project/check-file.ts';
import { findFiles } from '../project/find-files.ts';
import { limitProblems } from '../project/limit.ts';
import { count, problemsOf } from '../reporters/reporter.ts';
import { decode } from '../source/encoding.ts';
import { CONFIG_FLAGS, configFrom, fromWorkingFolder } from './configure.ts';
import { EXIT, Failure } from './exit.ts';
import { parseInteger, type Command } from './flags.ts';
import { loadReporter } from './load-reporter.ts';
import { notify, print, readStandardInput, wantsColors } from './terminal.ts';

const FLAGS = {
  ...CONFIG_FLAGS,
  reporter: {
    type: 'string',
    short: 'r',
    value: 'name',
    help: 'console, text, inline, inlinesingle, unix, summary, json, checkstyle, junit, or a module',
  },
  'max-errors': {
    type: 'string',
    short: 'm',
    value: 'number',
    help: 'Show at most this many problems; -1 for all',
  },
  'error-filter': {
    type: 'string',
    short: 'f',
    value: 'path',
    help: 'A module that says which problems to keep',
  },
  'no-colors': { type: 'boolean', short: 'n', help: 'Print no colours' },
} as const;

export const check: Command<typeof FLAGS> = {
  usage: `Usage: tagwright [options] <file, folder or glob>...
       tagwright [options] < file
       tagwright rules

Checks that JSDoc comments are true to their code.`,
  flags: FLAGS,

  async run(values, paths) {
    const config = configFrom(values);
    if (values['max-errors'])
      config.maxErrors = parseInteger('max-errors', values['max-errors'], -1);
    if (values['error-filter']) config.errorFilter = fromWorkingFolder(values['error-filter']);
    const configuration = new Configuration(config);
    const reporter = loadReporter(values.reporter ?? 'console');
    configuration.notices.forEach(notify);

    const files = findFiles(
      paths.filter((path) => path !== '-'),
      configuration,
    );
    const results = files.map((file) => checkFile(file, configuration));
    if (paths.length === 0 || paths.includes('-'))
      results.push(await checkInput(configuration, paths.length > 0));
    if (results.length === 0) notify('there are no files to check');

    const dropped = limitProblems(results, configuration.maxErrors);
    const report = await reporter(results, { colors: !values['no-colors'] && wantsColors() });
    if (typeof report === 'string') print(report);
    if (dropped > 0)
      notify(`${count(dropped, 'more problem')} not shown; raise \`maxErrors\` to see all`);
    return problemsOf(results).some(({ severity }) => severity === 'error')
      ? EXIT.problems
      : EXIT.clean;
  },
};

async function checkInput(configuration: Configuration, askedFor: boolean): Promise<Errors> {
  const bytes = process.stdin.isTTY && !askedFor ? Buffer.alloc(0) : await readStandardInput();
  if (bytes.length === 0 && !askedFor) {
    throw new Failure(
      'no input: name files or folders, as in `tagwright .`, or pipe code in',
      EXIT.noInput,
    );
  }
  return checkText(decode(bytes).text, 'input', configuration.settingsFor('input'));
}
