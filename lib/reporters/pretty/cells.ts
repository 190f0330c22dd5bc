/**
 * A line of users' text as a terminal shows it.
 * @module
 */
import { createRequire } from 'node:module';
import type * as StringWidth from 'string-width';
import { excerpt, printable } from '../../engine/code-frame.ts';
import type { LineIndex } from '../../jsdoc/location.ts';

/** One character as a reader sees it. */
export interface Cell {
  /** Where it starts and ends in its line. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly width: number;
}

const require = createRequire(import.meta.url);
const TAB = '    ';
const PLAIN = /^[\t -~]*$/;
/** They are invisible, and change the order of the text around them. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
const ELLIPSIS: Cell = { start: -1, end: -1, text: '…', width: 1 };

let segmenter: Intl.Segmenter | undefined;
let stringWidth: typeof StringWidth.default | undefined;

/** Makes users' text safe to print on one line, in the order in which it is written. */
export function visible(text: string): string {
  return printable(text).replace(
    DIRECTION_MARKS,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * As much of a line as fits in a width, with `…` where it is cut. The time does not depend on the
 * line's length.
 * @param lines The text.
 * @param line The number of the line.
 * @param focus The columns to keep in view. If they do not all fit, the first ones stay.
 * @param width The columns of the terminal that it may take.
 */
export function cellsOf(
  lines: LineIndex,
  line: number,
  focus: { start: number; end: number },
  width: number,
): Cell[] {
  // One cell may be many code units, as an emoji is.
  const reach = width * 8;
  const from = Math.max(focus.start - reach, 0);
  const cells = split(excerpt(lines, line, from, reach * 2) ?? '', from);
  if (from === 0 && widthOf(cells) <= width) return cells;

  const lead = cells.filter(({ end }) => end <= focus.start);
  const rest = cells.slice(lead.length);
  const focused = widthOf(rest.filter(({ start }) => start < focus.end));
  // The line keeps its start if it can. Otherwise, the focus goes in the middle.
  const leadWidth =
    widthOf(lead) + focused < width
      ? width - 1
      : Math.max((width - focused) / 2, Math.min(width / 8, 8));
  const before = fit(lead.reverse(), leadWidth).reverse();
  return [...before, ...fit(rest, width - widthOf(before))];
}

function fit(cells: Cell[], width: number): Cell[] {
  if (widthOf(cells) <= width) return cells;
  const kept: Cell[] = [];
  let used = ELLIPSIS.width;
  for (const cell of cells) {
    used += cell.width;
    if (used > width) break;
    kept.push(cell);
  }
  return [...kept, ELLIPSIS];
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { width }) => sum + width, 0);
}

function split(text: string, column: number): Cell[] {
  const characters = PLAIN.test(text)
    ? [...text]
    : Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
  let end = column;
  return characters.map((character) => {
    const start = end;
    end += character.length;
    const shown = character === '\t' ? TAB : visible(character);
    return { start, end, text: shown, width: PLAIN.test(shown) ? shown.length : measure(shown) };
  });
}

function measure(text: string): number {
  stringWidth ??= (require('string-width') as typeof StringWidth).default;
  return stringWidth(text);
}
