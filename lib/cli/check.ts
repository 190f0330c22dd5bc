import { EXAMPLE_RULE_IDS } from '../config/examples.ts';
import { setupNotices } from '../config/setup-notices.ts';
import { Baseline, writeBaseline } from '../project/baseline.ts';
import { findFiles } from '../project/find-files.ts';
import type { Mode, Outcome } from '../project/process-file.ts';
import { count } from '../reporters/reporter.ts';
import { parserNotices } from '../source/parse.ts';
import { CHECK_FLAGS, configurationFor, type CheckValues } from './check-flags.ts';
import { EXIT } from './exit.ts';
import { usageError, type Command } from './flags.ts';
import { prepareProcessing } from './process-files.ts';
import { prepareReport } from './report.ts';
import { processStandardInput } from './standard-input.ts';
import { notify, print, printBytes } from './terminal.ts';

export const check: Command<typeof CHECK_FLAGS> = {
  usage: `Usage: tagwright [options] <file, folder or glob>...
       tagwright [options] < file
       tagwright --init [--from <path>]
       tagwright rules | export | coverage [options]

Checks that JSDoc comments are true to their code.`,
  flags: CHECK_FLAGS,

  async run(values, paths) {
    if (values.init) {
      const other =
        paths[0] ??
        Object.keys(values)
          .filter((it) => it !== 'init' && it !== 'from')
          .map((it) => `--${it}`)[0];
      if (other) throw usageError(`\`--init\` takes only \`--from <path>\`, and not \`${other}\``);
      return (await import('./init.ts')).init(values.from);
    }
    if (values.from !== undefined) throw usageError('`--from` needs `--init`');
    const configuration = configurationFor(values);
    configuration.notices.forEach(notify);
    if (values['print-config'] !== undefined) {
      print(`${JSON.stringify(configuration.describe(values['print-config']), null, 2)}\n`);
      return EXIT.clean;
    }

    // Whatever can be refused is refused before the first file is fixed.
    const { 'write-baseline': newBaseline, 'stdin-filename': name } = values;
    const unsafe = values['fix-unsafe'];
    const readsInput = paths.length === 0 || paths.includes('-');
    if (name !== undefined && !readsInput) {
      throw usageError('`--stdin-filename` is for standard input: name no files, or add `-`');
    }
    if (values['list-skipped'] && !values['run-examples']) {
      throw usageError('`--list-skipped` needs `--run-examples`');
    }
    if (values['run-examples'] && readsInput) {
      throw usageError('`--run-examples` loads files from disk: name files or folders, and no `-`');
    }
    // First, so that a reporter's module is not taken for code that the cached problems rest on.
    const processFiles = await prepareProcessing(values, configuration);
    const report = prepareReport(values, configuration);
    const baseline =
      values.baseline === undefined || newBaseline !== undefined
        ? undefined
        : new Baseline(values.baseline);
    const named = paths.filter((path) => path !== '-');
    const files = findFiles(named, configuration, notify);
    setupNotices(name === undefined ? files : [...files, name], configuration).forEach(notify);

    const examples = values['run-examples']
      ? await (
          await import('./run-examples.ts')
        ).runExamples(files, configuration, values['list-skipped'])
      : undefined;
    const processed = await processFiles(
      files,
      modeOf(values, configuration.fix),
      examples?.settings,
    );
    let { outcomes } = processed;
    if (readsInput) {
      const askedFor = paths.length > 0 || name !== undefined;
      // As in jscs, the config's `fix` is for files: an editor that pipes code in wants a report.
      const mode = modeOf(values, false);
      outcomes.push(await processStandardInput(configuration, { name, askedFor, mode, unsafe }));
    }
    if (outcomes.length === 0) notify('there are no files to check');
    new Set([...processed.notices, ...parserNotices()]).forEach(notify);

    if (newBaseline !== undefined) outcomes = record(outcomes, newBaseline);
    if (baseline) outcomes = subtract(baseline, outcomes, examples ? [] : EXAMPLE_RULE_IDS);
    const printsCode = values['fix-dry-run'] || (modeOf(values, false) === 'fix' && readsInput);
    const exitCode = await report(outcomes, printsCode ? process.stderr : process.stdout);
    for (const { diff } of outcomes) if (diff) printBytes(diff);
    examples?.notices.forEach(notify);
    return exitCode;
  },
};

function modeOf(values: CheckValues, fixByDefault: boolean): Mode {
  if (values['fix-dry-run']) return 'diff';
  return values.fix || values['fix-unsafe'] || fixByDefault ? 'fix' : 'check';
}

/** What is recorded is not reported. */
function record(outcomes: Outcome[], path: string): Outcome[] {
  writeBaseline(path, outcomes);
  const total = outcomes.reduce((sum, { problems }) => sum + problems.length, 0);
  notify(`recorded ${count(total, 'problem')} in ${path}`);
  return outcomes.map((outcome) => ({ ...outcome, problems: [] }));
}

function subtract(baseline: Baseline, all: Outcome[], idleRules: readonly string[]): Outcome[] {
  const { outcomes, stale } = baseline.subtractFrom(all, idleRules);
  if (stale > 0) {
    const entries = `${stale} stale ${stale === 1 ? 'entry' : 'entries'}`;
    notify(
      `the baseline has ${entries}, for problems that are gone; \`--write-baseline\` renews it`,
    );
  }
  return outcomes;
}
