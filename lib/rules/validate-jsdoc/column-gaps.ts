/**
 * The white space that prefer-tag-columns wants in a tag.
 * @module
 */
import type { Edit, Span } from '../../rule.ts';
import { gapOf, textOf, type CommentLine, type TagBlock } from './comment-lines.ts';
import { fieldsOf } from './tag-fields.ts';

const COLUMNS = ['id', 'type', 'name', 'description'] as const;
const NAME = COLUMNS.indexOf('name');

/** The parts of a tag's fields that are on one line, by column. */
function cellsOn(line: CommentLine, block: TagBlock): (Span | undefined)[] {
  const fields = fieldsOf(block);
  const text = textOf(line);
  return COLUMNS.map((column) => {
    const start = Math.max(fields[column].start, text.start);
    const end = Math.min(fields[column].end, text.end);
    return start < end ? { start, end } : undefined;
  });
}

interface Columns {
  /** How far from the `@` each field starts. */
  readonly offsets: readonly number[];
  /** How far the longest tag with no name reaches. A description may move right to clear it. */
  readonly overhang: number;
}

/** The width of a column's widest cell. Each line of a long type counts, with its indentation. */
function widthOf(field: (typeof COLUMNS)[number], blocks: readonly TagBlock[]): number {
  let width = 0;
  for (const block of blocks) {
    for (const line of block.lines) {
      const cell = cellsOn(line, block)[COLUMNS.indexOf(field)];
      if (!cell) continue;
      const indent =
        cell.start > fieldsOf(block)[field].start ? Math.max(line.gap.length - 1, 0) : 0;
      width = Math.max(width, cell.end - cell.start + indent);
    }
  }
  return width;
}

/**
 * Lays out the table.
 * @param rows The tags that line up.
 * @param all Every tag of their comment.
 */
export function columnsOf(rows: readonly TagBlock[], all: readonly TagBlock[]): Columns {
  const having = (field: 'type' | 'name'): TagBlock[] =>
    all.filter((block) => widthOf(field, [block]) > 0);
  const nameWidth = widthOf('name', rows);
  if (having('type').length > 0) {
    const type = widthOf('id', rows) + 1;
    const name = type + widthOf('type', rows) + 1;
    const description = name + (nameWidth && nameWidth + 1);
    return { offsets: [0, type, name, description], overhang: 0 };
  }
  // With no types, a tag that has no name may reach into the column of the names.
  const named = having('name');
  const name = widthOf('id', named) + 1;
  const description = nameWidth && name + nameWidth + 1;
  const overhang = widthOf(
    'id',
    all.filter((block) => !named.includes(block)),
  );
  return { offsets: [0, name, name, description], overhang };
}

/** The gaps in a tag's first line: as wide as its columns need, or one space if there are none. */
export function gapsInTagLine(block: TagBlock, columns?: Columns): Edit[] {
  const line = block.lines[0]!;
  const { doc } = block.tag;
  const gaps: Edit[] = [{ ...gapOf(line), text: ' ' }];
  const cells = cellsOn(line, block);
  let previous = cells[0]!;
  let reached = previous.end - previous.start;
  for (const [column, cell] of cells.entries()) {
    if (!cell || column === 0) continue;
    const least = columns ? Math.max(columns.offsets[column]! - reached, 1) : 1;
    const packed = `@${block.tag.id} `.length + previous.end - previous.start;
    const mayMove = columns && previous === cells[NAME] && packed < columns.overhang;
    const width = mayMove ? Math.max(least, cell.start - previous.end) : least;
    gaps.push({ start: previous.end, end: cell.start, text: ' '.repeat(width) });
    reached += width + cell.end - cell.start;
    previous = cell;
  }
  const description = cells.at(-1);
  const afterHyphen =
    description && /^-([ \t]+)\S/.exec(line.text.slice(description.start - line.textStart));
  if (afterHyphen) {
    const start = description.start + 1;
    gaps.push({ start, end: start + afterHyphen[1]!.length, text: ' ' });
  }
  if (!description && line.end < doc.end - '*/'.length && line.end - previous.end > 1) {
    gaps.push({ start: previous.end, end: line.end, text: '' });
  }
  return line.prefix === '' ? gaps.slice(1) : gaps;
}

/** The later lines of a tag that have only its description. */
export function wrappedLinesOf(block: TagBlock): CommentLine[] {
  const { start } = fieldsOf(block).description;
  return block.lines.filter(
    ({ prefix, text, textStart }) => prefix === '*' && text !== '' && textStart >= start,
  );
}
