/**
 * A doc comment as lines, for the rules on layout. All places are offsets in the file.
 * @module
 */
import { memo, type DocComment, type DocTag, type Edit, type Span } from '../../rule.ts';

/** One line, less its line break. The first starts at the opener, and the last ends at the closer. */
export interface CommentLine extends Span {
  readonly indent: string;
  /** The asterisk of the margin, the opener, or `''`. */
  readonly prefix: string;
  /** The white space between the prefix and the text. */
  readonly gap: string;
  readonly textStart: number;
  /** Without white space at either end. */
  readonly text: string;
}

/** A tag that opens a line, with all up to the next such tag. */
export interface TagBlock {
  readonly tag: DocTag;
  /** From the tag's line to the last that has text. */
  readonly lines: readonly CommentLine[];
  /** The blank lines after those. The closer's line is not one. */
  readonly blanks: readonly CommentLine[];
  /** Where its text ends. */
  readonly end: number;
}

const LINE = /([^\S\n\r]*)(^\/\*\*|\*?)([^\S\n\r]*)([^\n\r]*)(\r\n?|\n|$)/y;

/** Whether white space follows the opener. A banner or a packed annotation has a layout of its own. */
export function hasPlainOpener(doc: DocComment): boolean {
  return /\s/.test(doc.source.charAt(3));
}

export function isMultiline(doc: DocComment): boolean {
  return /[\n\r]/.test(doc.source);
}

/** The lines of a comment, or none if its opener is not plain. */
export const linesOf = memo((doc: DocComment): readonly CommentLine[] => {
  if (!hasPlainOpener(doc)) return [];
  const body = doc.source.slice(0, -2);
  const lines: CommentLine[] = [];
  LINE.lastIndex = 0;
  for (;;) {
    const start = doc.start + LINE.lastIndex;
    const [, indent = '', prefix = '', gap = '', rest = '', lineBreak] = LINE.exec(body)!;
    const textStart = start + indent.length + prefix.length + gap.length;
    const end = textStart + rest.length;
    lines.push({ start, end, indent, prefix, gap, textStart, text: rest.trimEnd() });
    if (!lineBreak) return lines;
  }
});

export const tagBlocksOf = memo((doc: DocComment): readonly TagBlock[] => {
  const lines = linesOf(doc);
  const tags = new Map(doc.tags.map((tag) => [tag.start, tag]));
  const starts = [...lines.keys()].filter((index) => tags.has(lines[index]!.textStart));
  return starts.map((first, index) => {
    const next = starts[index + 1];
    const own = lines.slice(first, next);
    const count = own.findLastIndex(({ text }) => text !== '') + 1;
    return {
      tag: tags.get(own[0]!.textStart)!,
      lines: own.slice(0, count),
      blanks: own.slice(count, next === undefined ? -1 : undefined),
      end: textOf(own[count - 1]!).end,
    };
  });
});

/** The lines before the first tag's. */
export function descriptionLinesOf(doc: DocComment): CommentLine[] {
  const limit = tagBlocksOf(doc)[0]?.lines[0]!.start ?? doc.end;
  return linesOf(doc).filter(({ start }) => start < limit);
}

export function textOf({ textStart, text }: CommentLine): Span {
  return { start: textStart, end: textStart + text.length };
}

export function gapOf({ textStart, gap }: CommentLine): Span {
  return { start: textStart - gap.length, end: textStart };
}

/** What stands before an offset on its line. */
export function leadOf(source: string, offset: number): string {
  let start = offset;
  while (start > 0 && source[start - 1] !== '\n' && source[start - 1] !== '\r') start--;
  return source.slice(start, offset);
}

/** White space that reaches as far as some text does, with the same tabs. */
export function spaceUnder(text: string): string {
  return text.replace(/[^\t]/g, ' ');
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Changes the number of blank lines after a tag. There is no edit if the closer is on its last line. */
export function setBlankLines(block: TagBlock, count: number): Edit[] {
  const { tag, lines, blanks } = block;
  const { end } = [lines.at(-1)!, ...blanks].at(-1)!;
  if (count < blanks.length)
    return [{ start: (blanks[count - 1] ?? lines.at(-1)!).end, end, text: '' }];
  const next = linesOf(tag.doc).find(({ start }) => start > end);
  if (!next) return [];
  const prefix = next.text === '' ? lines.at(-1)!.prefix : next.prefix;
  const blank = lineBreakOf(tag.doc.source) + (prefix && `${next.indent}*`);
  return [{ start: end, end, text: blank.repeat(count - blanks.length) }];
}

export function countBlankLines(count: number): string {
  return count === 1 ? '1 blank line' : `${count} blank lines`;
}
