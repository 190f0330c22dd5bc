import type { Errors } from '../../engine/errors.ts';
import type { Paint } from '../../engine/paint.ts';
import type { Problem } from '../../engine/problem.ts';
import { count, groupByRule, problemsOf, type Run } from '../reporter.ts';
import { visible } from './cells.ts';
import { SEVERITY_STYLES } from './layout.ts';

/** More problems than anyone reads one by one. */
const MANY = 50;

/** For a long report: a paragraph of counts, the largest first, and one on where to start. */
export function countsByRule(run: Run, paint: Paint): string[][] {
  const problems = run.problems.filter(({ severity }) => !run.isQuiet || severity === 'error');
  if (problems.length < MANY) return [];
  const groups = [...groupByRule(problems)].sort(([, a], [, b]) => b.length - a.length);
  const digits = String(groups[0]![1].length).length;
  const longest = Math.max(...groups.map(([rule]) => visible(rule).length));
  const rows = groups.map(([rule, own]) => {
    const { safe, unsafe } = fixableIn(own, run);
    const fixes = [safe && `${safe} with --fix`, unsafe && `${unsafe} with --fix-unsafe`];
    const note = paint('grey', fixes.filter(Boolean).join(', '));
    const amount = String(own.length).padStart(digits);
    return `  ${amount}  ${visible(rule).padEnd(longest)}  ${note}`.trimEnd();
  });
  const advice = [
    'To accept these problems for now and report only new ones, run once with',
    '`--write-baseline tagwright-baseline.json`, then with `--baseline tagwright-baseline.json`.',
  ];
  return [[paint('bold', 'Problems by rule'), ...rows], run.hasBaseline ? [] : advice];
}

/** The last line: the files, the time, the problems, and what fixing would do. */
export function totals(results: readonly Errors[], run: Run, paint: Paint): string {
  const { problems, milliseconds, hasBaseline, fixed, fixedFiles } = run;
  const time =
    milliseconds < 999.5
      ? `${Math.round(milliseconds)} ms`
      : `${(milliseconds / 1000).toFixed(1)} s`;
  const andFixed = fixedFiles > 0 ? ` and fixed ${fixedFiles}` : '';
  const checked = `Checked ${count(results.length, 'file')}${andFixed} in ${time}`;
  const [age, left] = [hasBaseline ? 'new ' : '', fixed === 'none' ? '' : ' left'];
  if (problems.length === 0) return `${checked}: ${paint('green', `no ${age}problems${left}`)}.`;

  const amounts = (['error', 'warning'] as const).flatMap((severity) => {
    const { length } = problems.filter((it) => it.severity === severity);
    return length > 0 ? paint(SEVERITY_STYLES[severity], count(length, age + severity)) : [];
  });
  const hidden = problems.length - problemsOf(results).length;
  const found = `${amounts.join(' and ')}${left}${hidden > 0 ? ` (${hidden} not shown)` : ''}`;
  return `${checked}: ${found}.${fixOffer(problems, run)}`;
}

function fixOffer(problems: readonly Problem[], run: Run): string {
  const { safe, unsafe } = fixableIn(problems, run);
  if (safe === 0) return unsafe === 0 ? '' : ` --fix-unsafe would fix ${unsafe}.`;
  return ` --fix would fix ${safe}${unsafe > 0 ? `, --fix-unsafe ${unsafe} more` : ''}.`;
}

/** A fix that is left after fixing could not be made, so it is not offered again. */
function fixableIn(problems: readonly Problem[], { fixed }: Run): { safe: number; unsafe: number } {
  return {
    safe: fixed === 'none' ? problems.filter(({ fix }) => fix).length : 0,
    unsafe: fixed === 'all' ? 0 : problems.filter(({ unsafeFix }) => unsafeFix).length,
  };
}
