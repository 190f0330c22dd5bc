import { printable } from '../engine/code-frame.ts';
import { problemsOf, type Reporter } from './reporter.ts';

/** The counts by file and by rule. */
export const summary: Reporter = (results) => {
  const failing = results.filter((errors) => !errors.isEmpty());
  if (failing.length === 0) return 'No code style errors found.\n';

  const problems = problemsOf(failing);
  const byFile = failing.map((errors) => [printable(errors.getFilename()), errors.getErrorCount()]);
  const byRule = [...new Set(problems.map(({ rule }) => rule))].sort().map((id) => {
    const own = problems.filter(({ rule }) => rule === id);
    return [id, own.length, new Set(own.map(({ filename }) => filename)).size];
  });
  return (
    table([['Path', 'Total Errors'], ...byFile]) +
    table([
      ['Rule', 'Total Errors', 'Files With Errors'],
      ...byRule,
      ['All', problems.length, failing.length],
    ])
  );
};

function table(rows: (string | number)[][]): string {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, String(row[column]).length), 0),
  );
  const border = (left: string, middle: string, right: string): string =>
    `${left}${widths.map((width) => '─'.repeat(width + 2)).join(middle)}${right}\n`;
  const lines = rows.map(
    (row) => `│ ${row.map((cell, column) => String(cell).padEnd(widths[column]!)).join(' │ ')} │\n`,
  );
  return border('┌', '┬', '┐') + lines.join(border('├', '┼', '┤')) + border('└', '┴', '┘');
}
