import type { Configuration } from '../config/configuration.ts';
import { ExampleFile } from '../doctest/example-file.ts';
import { SKIP_REASONS, type Skip } from '../doctest/protocol.ts';
import { ExampleRunner } from '../doctest/runner.ts';
import type { Settings } from '../engine/check.ts';
import { count } from '../reporters/reporter.ts';
import { groupBy } from '../source/group-by.ts';
import { Progress } from './progress.ts';

interface ExampleRun {
  /** For each file that has examples, the settings under which a check reports their problems. */
  readonly settings: ReadonlyMap<string, Settings>;
  /** The summary, after the skipped claims if those are to be listed. */
  readonly notices: readonly string[];
}

/** @throws {ConfigError} If the setup module cannot be loaded. */
export async function runExamples(
  filenames: readonly string[],
  configuration: Configuration,
  listsSkipped = false,
): Promise<ExampleRun> {
  const files = filenames.flatMap((name) => {
    const file = new ExampleFile(name, configuration);
    return file.plans.length > 0 ? file : [];
  });
  const total = files.reduce((sum, { plans }) => sum + plans.length, 0);
  const progress = new Progress(total, 'examples');
  const runner = new ExampleRunner(configuration.examples);
  let checked = 0;
  const skipped: (Skip & { place: string })[] = [];
  try {
    for (const file of files) {
      for (const plan of file.plans) {
        const judgement = await file.run(plan, runner);
        checked += judgement.checked;
        for (const it of judgement.skipped) {
          const { line, column } = file.lines.locate(it.start);
          skipped.push({ ...it, place: `${file.filename}:${line}:${column + 1}` });
        }
        progress.advance();
      }
    }
  } finally {
    runner.stop();
  }

  const list = skipped.map(
    ({ place, reason, detail }) =>
      `${place}: skipped, ${SKIP_REASONS[reason]}${detail ? `: ${detail}` : ''}`,
  );
  return {
    settings: new Map(files.map(({ filename, settings }) => [filename, settings])),
    notices: [...(listsSkipped ? list : []), summaryOf(total, checked, skipped)],
  };
}

function summaryOf(examples: number, checked: number, skipped: readonly Skip[]): string {
  const reasons = [...groupBy(skipped, ({ reason }) => reason)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([reason, { length }]) => `${length} ${SKIP_REASONS[reason]}`);
  const totals = `${count(examples, 'example')}: ${count(checked, 'claim')} checked, ${skipped.length} skipped`;
  return reasons.length > 0 ? `${totals} (${reasons.join('; ')})` : totals;
}
