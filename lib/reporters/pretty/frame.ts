import { excerpt } from '../../engine/code-frame.ts';
import type { Style } from '../../engine/paint.ts';
import type { Problem, Region } from '../../engine/problem.ts';
import type { LineIndex } from '../../jsdoc/location.ts';
import { cellsOf, type Cell } from './cells.ts';
import { SEVERITY_STYLES, type Layout } from './layout.ts';

/** The part of a region that is on one line. */
interface Mark {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** What to underline it with. */
  readonly sign: string;
  readonly style: Style;
}

/** Of a longer region, the first lines and the last are shown, and only its ends are underlined. */
const MAX_LINES = 5;
/** The indentation of a line, and a comment's asterisk. */
const MARGIN = /^\s*(?:\*\s+(?=\S))?/;

/** The lines of a problem, underlined with `^`, and those that it conflicts with, with `-`. */
export function frame(problem: Problem, lines: LineIndex, layout: Layout): string[] {
  const { related, severity } = problem;
  const isAboutFile = problem.endLine === 1 && problem.endColumn === 0;
  if (isAboutFile || lines.text === '') return [];
  const marks = [
    ...marksOf(problem, lines, '^', SEVERITY_STYLES[severity]),
    ...(related ? marksOf(related, lines, isEmpty(related) ? '' : '-', 'cyan') : []),
  ];
  const numbers = [...new Set(marks.map(({ line }) => line))].sort((a, b) => a - b);
  // The end of a file says little on its own.
  if (numbers[0]! > 1 && !excerpt(lines, numbers[0]!, 0, 1)) numbers.unshift(numbers[0]! - 1);

  return numbers.flatMap((line, index) => {
    const skipped = index === 0 ? 0 : line - numbers[index - 1]! - 1;
    const own = marks.filter((mark) => mark.line === line);
    return [
      ...(skipped === 1 ? rowsOf(lines, line - 1, [], layout) : []),
      ...(skipped > 1 ? [layout.row('', layout.paint('grey', ':'), '')] : []),
      ...rowsOf(lines, line, own, layout),
    ];
  });
}

function isEmpty({ line, column, endLine, endColumn }: Region): boolean {
  return line === endLine && column === endColumn;
}

function marksOf(region: Region, lines: LineIndex, sign: string, style: Style): Mark[] {
  // A region that ends with a line break has nothing on the next line.
  const last = Math.max(region.line, region.endLine - Number(region.endColumn === 0));
  const length = Math.min(last - region.line + 1, MAX_LINES);
  return Array.from({ length }, (_, index) => {
    const line = index === length - 1 ? last : region.line + index;
    const end = line === region.endLine ? region.endColumn : Infinity;
    if (index === 0) return { line, start: region.column, end, sign, style };
    const head = excerpt(lines, line, 0, Math.min(end, 1000)) ?? '';
    const start = MARGIN.exec(head)![0].length;
    const isUnderlined = start < head.length && (line === last || last - region.line < MAX_LINES);
    return { line, start, end, sign: isUnderlined ? sign : '', style };
  });
}

/** A line and its underline. Marks that are too far apart for one row each get their own. */
function rowsOf(lines: LineIndex, line: number, marks: Mark[], layout: Layout): string[] {
  const { paint, row, width } = layout;
  const start = marks.length === 0 ? 0 : Math.min(...marks.map((mark) => mark.start));
  const end = Math.max(0, ...marks.map((mark) => mark.end));
  const cells = cellsOf(lines, line, { start, end }, width);
  const isInView = (mark: Mark): boolean => cells.some((cell) => covers(mark, cell));
  if (marks.length > 1 && !marks.every(isInView)) {
    return marks
      .toSorted((a, b) => a.start - b.start)
      .flatMap((mark) => rowsOf(lines, line, [mark], layout));
  }

  const bar = paint('grey', '|');
  const code = row(line, bar, cells.map(({ text }) => text).join(''));
  const drawn = marks.filter(({ sign }) => sign !== '');
  if (drawn.length === 0) return [code];
  const signs = cells.map((cell) => {
    const mark = drawn.find((it) => covers(it, cell));
    return (mark?.sign ?? ' ').repeat(cell.width);
  });
  // What is missing at the end of a line, or has no width, is still pointed at.
  const hidden = drawn.find(({ sign }) => !signs.some((it) => it.includes(sign)));
  if (hidden === drawn[0]) {
    const index = cells.findIndex((cell) => covers(hidden!, cell));
    signs[index === -1 ? cells.length : index] = hidden!.sign;
  }
  const underline = signs
    .join('')
    .trimEnd()
    .replace(/\^+|-+/g, (run) => paint(drawn.find(({ sign }) => sign === run[0])!.style, run));
  return [code, row('', bar, underline)];
}

/** An empty mark covers the character after it. */
function covers({ start, end }: Mark, cell: Cell): boolean {
  return cell.end > start && cell.start < Math.max(end, start + 1);
}
