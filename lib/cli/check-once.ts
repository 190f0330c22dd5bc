import type { Configuration } from '../config/configuration.ts';
import { setupNotices } from '../config/setup-notices.ts';
import { findFiles } from '../project/find-files.ts';
import { prepareBaseline } from './baselines.ts';
import type { CheckValues } from './check-flags.ts';
import { readsInput } from './flag-conflicts.ts';
import { modeOf, prepareProcessing } from './process-files.ts';
import { prepareReport } from './report.ts';
import { processStandardInput } from './standard-input.ts';
import { printDiffs } from './diffs.ts';
import { notify } from './terminal.ts';

/** Checks or fixes what the paths name, prints the report, and gives the exit code. */
export async function checkOnce(
  values: CheckValues,
  paths: readonly string[],
  configuration: Configuration,
): Promise<number> {
  // Whatever can be refused is refused before the first file is fixed.
  // The reporter comes later, so that its module is not taken for code that the problems rest on.
  const processing = await prepareProcessing(values, configuration);
  const named = paths.filter((path) => path !== '-');
  // As in jscs, the config's `fix` is for files: an editor that pipes code in wants a report.
  const mode = modeOf(values, false);
  const report = prepareReport(
    values,
    configuration,
    named.length > 0 ? processing.task.mode : mode,
  );
  const sift = prepareBaseline(values);
  const { 'stdin-filename': name, 'fix-unsafe': unsafe } = values;
  const { listings } = processing.task.host.view;
  const found = findFiles(named, configuration, notify, listings);
  setupNotices(
    name === undefined ? found : [...found, name],
    configuration,
    values['run-examples'],
    listings,
  ).forEach(notify);
  const changed =
    values.changed || values['changed-since'] !== undefined
      ? (await import('./changed.ts')).prepareChanged(values, configuration)
      : undefined;
  const files = changed ? found.filter(changed.includes) : found;

  const examples = values['run-examples']
    ? await (
        await import('./run-examples.ts')
      ).runExamples(files, configuration, values['list-skipped'])
    : undefined;
  const outcomes = await processing.processFiles(files, { ownSettings: examples?.settings });
  if (readsInput(paths)) {
    const askedFor = paths.length > 0 || name !== undefined;
    outcomes.push(await processStandardInput(configuration, { name, askedFor, mode, unsafe }));
  }
  // The baseline's stale entries are counted once, below.
  const others = (await changed?.checkOthers(found, processing, (it) => sift(it, () => {}))) ?? [];
  if (outcomes.length + others.length === 0)
    notify(found.length > 0 && changed ? changed.nothingToCheck : 'there are no files to check');
  processing.notices().forEach(notify);

  const reported = [...sift(outcomes), ...others];
  const printsCode = mode === 'diff' || (mode === 'fix' && readsInput(paths));
  const exitCode = await report(reported, printsCode ? process.stderr : process.stdout);
  printDiffs(reported);
  examples?.notices.forEach(notify);
  return exitCode;
}
