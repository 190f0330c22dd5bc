import type { Paint } from '../../engine/paint.ts';
import type { Problem } from '../../engine/problem.ts';

/** How the rows of one problem are drawn. */
export interface Layout {
  readonly paint: Paint;
  /** The columns that are left for code. */
  readonly width: number;
  /** Puts a line number and a one-character sign before a text. */
  readonly row: (number: number | '', sign: string, text: string) => string;
}

export const SEVERITY_STYLES = { error: 'red', warning: 'yellow' } as const;
export const MAX_WIDTH = 200;
const MIN_WIDTH = 20;
const DEFAULT_COLUMNS = 120;
/** The indentation, and the sign with a space on each side. */
const MARGINS = 5;

export function layoutFor(problem: Problem, paint: Paint, columns = DEFAULT_COLUMNS): Layout {
  const lastLine = Math.max(problem.endLine, problem.related?.endLine ?? 0);
  // With a digit to spare, for the lines of a fix.
  const digits = String(lastLine).length + 1;
  return {
    paint,
    width: Math.min(Math.max(columns - digits - MARGINS, MIN_WIDTH), MAX_WIDTH),
    row: (number, sign, text) =>
      ` ${paint('grey', String(number).padStart(digits))} ${sign}${text && ` ${text}`}`,
  };
}
