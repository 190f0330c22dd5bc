import { pathFrom } from '../config/globs.ts';
import { printable } from '../engine/code-frame.ts';
import type { Problem } from '../engine/problem.ts';
import { problemsOf, type Reporter } from './reporter.ts';

/** Workflow commands, which GitHub Actions shows as annotations on the lines that they name. */
export const github: Reporter = (results) => problemsOf(results).map(annotation).join('');

function annotation(problem: Problem): string {
  const { severity, filename, line, column, endLine, endColumn, rule, message } = problem;
  const properties = {
    file: pathInRepository(filename),
    line,
    endLine,
    // GitHub takes columns only for a single line, and its `endColumn` is the last one marked.
    ...(line === endLine && { col: column + 1, endColumn: Math.max(endColumn, column + 1) }),
    title: rule,
  };
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${severity} ${list.join(',')}::${escape(message, /[%\r\n]/g)}\n`;
}

/** Annotations are placed from the root of the checkout, wherever the step runs. */
function pathInRepository(filename: string): string {
  const path = pathFrom(process.env.GITHUB_WORKSPACE ?? '.', filename);
  return path.startsWith('../') ? pathFrom('.', filename) : path;
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
