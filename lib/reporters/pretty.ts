import { painter } from '../engine/paint.ts';
import type { Problem } from '../engine/problem.ts';
import { fullNameOf } from '../engine/rule.ts';
import type { LineIndex } from '../jsdoc/location.ts';
import { visible } from './pretty/cells.ts';
import { fixPreview } from './pretty/fix-preview.ts';
import { frame } from './pretty/frame.ts';
import { layoutFor, SEVERITY_STYLES, type Layout } from './pretty/layout.ts';
import { countsByRule, totals } from './pretty/totals.ts';
import type { Reporter } from './reporter.ts';

/** For people: each problem with the code that it contradicts and its fix, then the totals. */
export const pretty: Reporter = (results, { colors, width, run }) => {
  const paint = painter(colors);
  const paragraphs = results.flatMap((errors) =>
    errors
      .getErrorList()
      .flatMap((problem) => describe(problem, errors.lines, layoutFor(problem, paint, width))),
  );
  return `${[...paragraphs, ...countsByRule(run, paint), [totals(results, run, paint)]]
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.join('\n'))
    .join('\n\n')}\n`;
};

function describe(problem: Problem, lines: LineIndex, layout: Layout): string[][] {
  const { filename, line, column, severity, rule, check, message } = problem;
  const { paint } = layout;
  const heading = [
    paint('bold', `${visible(filename)}:${line}:${column + 1}`),
    paint(SEVERITY_STYLES[severity], severity),
    visible(fullNameOf({ id: rule, check })),
  ];
  return [
    [heading.join(' '), `  ${paint('bold', visible(message))}`],
    [...frame(problem, lines, layout), ...fixPreview(problem, lines, layout)],
  ];
}
