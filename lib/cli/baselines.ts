import { EXAMPLE_RULE_IDS } from '../config/examples.ts';
import { Baseline, writeBaseline } from '../project/baseline.ts';
import type { Outcome } from '../project/process-file.ts';
import { count } from '../reporters/reporter.ts';
import type { CheckValues } from './check-flags.ts';
import { notify } from './terminal.ts';

/** Takes out the problems that a baseline has, or that it now records. */
type Sift = (outcomes: Outcome[], tell?: (notice: string) => void) => Outcome[];

/** @throws {ConfigError} If the baseline cannot be read. */
export function prepareBaseline(values: CheckValues): Sift {
  const { baseline: path, 'write-baseline': newPath } = values;
  if (newPath !== undefined) return (outcomes) => record(outcomes, newPath);
  if (path === undefined) return (outcomes) => outcomes;

  const baseline = new Baseline(path);
  const idleRules = values['run-examples'] ? [] : EXAMPLE_RULE_IDS;
  return (all, tell = notify) => {
    const { outcomes, stale } = baseline.subtractFrom(all, idleRules);
    const entries = `${stale} stale ${stale === 1 ? 'entry' : 'entries'}`;
    if (stale > 0) tell(`the baseline has ${entries}; update it with \`--write-baseline\``);
    return outcomes;
  };
}

function record(outcomes: Outcome[], path: string): Outcome[] {
  writeBaseline(path, outcomes);
  const total = outcomes.reduce((sum, { problems }) => sum + problems.length, 0);
  notify(
    `recorded ${count(total, 'problem')} in ${path}; use \`--baseline ${path}\` to report only new problems`,
  );
  return outcomes.map((outcome) => ({ ...outcome, problems: [] }));
}
