import type { DocLocation, LineIndex, Span } from './location.ts';
import { blankMargins } from './margin.ts';

/** The text of one comment, and where in its file it lies. */
export interface CommentText {
  /** All that is between the comment's delimiters. */
  readonly text: string;
  /** The offset of that text in the file. */
  readonly offset: number;
  readonly lines: LineIndex;
}

/** A stretch of a doc comment. Any of them can be given to `err` as the place of a problem. */
export class DocPart implements Span {
  readonly start: number;
  readonly end: number;
  readonly #comment: CommentText;

  /** @internal */
  constructor(comment: CommentText, start: number, end: number) {
    this.start = start;
    this.end = end;
    this.#comment = comment;
  }

  /** @internal */
  get comment(): CommentText {
    return this.#comment;
  }

  /** Where it starts. */
  get loc(): DocLocation {
    return this.#comment.lines.locate(this.start);
  }

  /** Its text as it stands in the file, margins and all. */
  get source(): string {
    const { text, offset } = this.#comment;
    return text.slice(this.start - offset, this.end - offset);
  }

  /** Its text with spaces in place of the margins. An index in it, plus `start`, is an offset. */
  get text(): string {
    return blankMargins(this.source);
  }
}
