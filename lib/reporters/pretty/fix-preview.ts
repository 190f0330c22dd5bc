import { byOffset, joinEdits, type Edit } from '../../engine/fix.ts';
import type { Problem } from '../../engine/problem.ts';
import { LINE_BREAK, LineIndex } from '../../jsdoc/location.ts';
import { count } from '../reporter.ts';
import { cellsOf, visible } from './cells.ts';
import { MAX_WIDTH, type Layout } from './layout.ts';

const MAX_ROWS = 10;
/** More of a minified line than a row can show. */
const CONTEXT = MAX_WIDTH * 2;
const STYLES = { '-': 'red', '+': 'green' } as const;

interface Change {
  readonly line: number;
  readonly sign: keyof typeof STYLES;
  readonly text: string;
  /** The line on the other side of the change, if there is one. */
  readonly other: string | undefined;
}

/** A problem's fix: whether it is safe, its title, and the lines before and after it. */
export function fixPreview(problem: Problem, lines: LineIndex, layout: Layout): string[] {
  const { fix, unsafeFix, fixTitle } = problem;
  const edits = fix ?? unsafeFix;
  if (!edits) return [];
  const { paint } = layout;
  const kind = fix ? paint('green', 'Safe fix') : paint('yellow', 'Unsafe fix');
  const changes = joinByLine(edits, lines).flatMap((edit) => changesOf(edit, lines));
  const hidden = changes.length - MAX_ROWS;
  return [
    '',
    `  ${kind}${fixTitle ? `: ${visible(fixTitle)}` : ''}`,
    ...changes.slice(0, MAX_ROWS).map((change) => rowOf(change, layout)),
    ...(hidden > 0 ? [layout.row('', paint('grey', ':'), count(hidden, 'more line'))] : []),
  ];
}

/** Makes one edit of those that share a line. */
function joinByLine(edits: readonly Edit[], lines: LineIndex): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted(byOffset)) {
    const last = joined.at(-1);
    const sharesLine = last && lines.locate(last.end).line === lines.locate(edit.start).line;
    joined.push(sharesLine ? joinEdits([joined.pop()!, edit], lines.text) : edit);
  }
  return joined;
}

function changesOf({ start, end, text }: Edit, lines: LineIndex): Change[] {
  const { line, column } = lines.locate(start);
  const head = lines.text.slice(start - Math.min(column, CONTEXT), start);
  const [tail] = lines.text.slice(end, end + CONTEXT).split(LINE_BREAK, 1);
  const before = `${head}${lines.text.slice(start, end)}${tail}`.split(LINE_BREAK);
  const after = `${head}${text}${tail}`.split(LINE_BREAK);

  const { leading, trailing } = commonEnds(before, after);
  const removed = before.slice(leading, before.length - trailing);
  const added = after.slice(leading, after.length - trailing);
  const side = (sign: Change['sign'], own: string[], others: string[]): Change[] =>
    own.map((it, index) => ({
      line: line + leading + index,
      sign,
      text: it,
      other: own.length === others.length || index === 0 ? others[index] : undefined,
    }));
  return [...side('-', removed, added), ...side('+', added, removed)];
}

/** Highlights the part that differs, which may be only white space. */
function rowOf({ line, sign, text, other }: Change, { paint, row, width }: Layout): string {
  const { leading, trailing } = commonEnds(text, other ?? '');
  const focus = { start: leading, end: text.length - trailing };
  // Both sides keep as much in view, so that they are cut at the same place.
  const inView = { start: leading, end: Math.max(text.length, other?.length ?? 0) - trailing };
  const parts = ['', '', ''];
  let part = 0;
  for (const cell of cellsOf(new LineIndex(text), 1, inView, width)) {
    if (other !== undefined && cell.end > focus.start) part = cell.start < focus.end ? 1 : 2;
    parts[part] += cell.text;
  }
  const shown = `${parts[0]}${paint('inverse', parts[1]!)}${parts[2]}`;
  return row(line, paint(STYLES[sign], sign), paint(STYLES[sign], shown));
}

/** How many items two lists share at the start, and how many of the others at the end. */
function commonEnds(
  a: ArrayLike<string>,
  b: ArrayLike<string>,
): { leading: number; trailing: number } {
  const limit = Math.min(a.length, b.length);
  let leading = 0;
  let trailing = 0;
  while (leading < limit && a[leading] === b[leading]) leading++;
  while (leading + trailing < limit && a[a.length - trailing - 1] === b[b.length - trailing - 1]) {
    trailing++;
  }
  return { leading, trailing };
}
