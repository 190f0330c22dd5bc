import { LINE_BREAK, type LineIndex } from '../jsdoc/location.ts';
import { painter } from './paint.ts';
import { headline, type Problem } from './problem.ts';

const LINES_AROUND = 2;
const GUTTER = 8;
/** A minified line is shown only around the problem. */
const MAX_WIDTH = 200;

/** Control characters, and those that reorder text, which a terminal would obey. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Makes users' text safe to print on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROL, (char) => {
    if (char === '\t') return ' ';
    return char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A part of a line, in a time that does not depend on the line's length; undefined if there is none. */
export function excerpt(
  lines: LineIndex,
  line: number,
  column: number,
  length: number,
): string | undefined {
  const start = lines.offsetOf({ line, column: 0 });
  if (lines.locate(start).line !== line) return undefined;
  const end = Math.min(start + column + length, lines.offsetOf({ line: line + 1, column: 0 }));
  return lines.text.slice(start + column, end).split(LINE_BREAK, 1)[0];
}

/** A problem with the code around it, laid out as jscs does. */
export function codeFrame(problem: Problem, lines: LineIndex, colors: boolean): string {
  const paint = painter(colors);
  const from = problem.column < MAX_WIDTH ? 0 : problem.column - MAX_WIDTH / 2;
  const place = paint('green', printable(problem.filename));
  const frame = [`${paint('bold', printable(headline(problem)))} at ${place} :`];

  for (let line = problem.line - LINES_AROUND; line <= problem.line + LINES_AROUND; line++) {
    const text = excerpt(lines, line, from, MAX_WIDTH);
    if (text === undefined) continue;
    const gutter = paint('grey', `${String(line).padStart(GUTTER - 3)} |`);
    frame.push(` ${gutter}${printable(text)}`);
    if (line === problem.line) {
      const width = printable(text.slice(0, problem.column - from)).length;
      frame.push(paint('grey', `${'-'.repeat(GUTTER + width)}^`));
    }
  }
  return frame.join('\n');
}
