/** A stretch of a file, as UTF-16 offsets. Nodes, comments, tags, types and names are all spans. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines count from 1 and columns from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A point in a doc comment. */
export class DocLocation implements Position {
  readonly line: number;
  readonly column: number;
  /** The offset in the file. */
  readonly offset: number;

  constructor(line: number, column: number, offset: number) {
    this.line = line;
    this.column = column;
    this.offset = offset;
  }

  /** The point that many characters further along the line. */
  shift(columns: number): DocLocation {
    return new DocLocation(this.line, this.column + columns, this.offset + columns);
  }
}

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const RARE_LINE_BREAKS = ['\r', '\u2028', '\u2029'];
const START_OF_FILE = new DocLocation(1, 0, 0);

/** Converts between offsets and positions. Lines are found on first use: a clean file never asks. */
export class LineIndex {
  readonly text: string;
  readonly #origin: DocLocation;
  #starts: number[] | undefined;

  /**
   * @param text A whole file, or a part of one.
   * @param origin Where that part begins.
   */
  constructor(text: string, origin = START_OF_FILE) {
    this.text = text;
    this.#origin = origin;
  }

  locate(offset: number): DocLocation {
    const starts = (this.#starts ??= findLineStarts(this.text));
    const local = offset - this.#origin.offset;
    const index = Math.max(0, countBelow(starts, local + 1) - 1);
    const column = index === 0 ? this.#origin.column + local : local - starts[index]!;
    return new DocLocation(this.#origin.line + index, column, offset);
  }

  /** @internal */
  textOf({ start, end }: Span): string {
    return this.text.slice(start - this.#origin.offset, end - this.#origin.offset);
  }

  /** The inverse of `locate` for a whole file. A position outside the text gives its nearer end. */
  offsetOf({ line, column }: Position): number {
    const starts = (this.#starts ??= findLineStarts(this.text));
    const start = starts[Math.max(line, 1) - 1] ?? this.text.length;
    return Math.min(start + Math.max(column, 0), this.text.length);
  }

  /** The text of a line of a whole file, without its line break; undefined past the end. */
  line(line: number): string | undefined {
    const starts = (this.#starts ??= findLineStarts(this.text));
    const start = starts[line - 1];
    return start === undefined
      ? undefined
      : this.text.slice(start, starts[line]).replace(LINE_BREAK, '');
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (RARE_LINE_BREAKS.some((it) => text.includes(it))) {
    for (const { index, 0: match } of text.matchAll(new RegExp(LINE_BREAK, 'g'))) {
      starts.push(index + match.length);
    }
  } else {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
  }
  return starts;
}

/** How many of the sorted numbers are below the limit. */
export function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
