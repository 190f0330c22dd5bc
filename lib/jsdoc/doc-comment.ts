import { examplesIn, type DocExample } from './doc-example.ts';
import { DocPart, type CommentText } from './doc-part.ts';
import { DocTag } from './doc-tag.ts';
import { DocLocation, LineIndex, type Position, type Span } from './location.ts';
import { stripMargins } from './margin.ts';
import { scanComment } from './scanner.ts';

/** A comment as any ESTree parser gives it. */
export interface CommentNode {
  /** `Block` or `Line`, or Babel's `CommentBlock` or `CommentLine`. Without it, a block. */
  readonly type?: string;
  readonly value: string;
  readonly start?: number;
  readonly range?: readonly number[];
  readonly loc?: { readonly start: Position } | null;
  /** Set on the doc comments of a JsFile, so that none is scanned twice. */
  readonly jsdoc?: DocComment | null;
}

interface Content {
  description: DocPart;
  tags: DocTag[];
}

const DELIMITER_LENGTH = 2;

/** A doc comment. It is scanned when something is first asked of it. */
export class DocComment implements Span {
  readonly start: number;
  readonly end: number;
  readonly #comment: CommentText;
  readonly #file: unknown;
  #attachment: unknown;
  #source: string | undefined;
  #content: Content | undefined;
  #examples: DocExample[] | undefined;

  /** @internal */
  constructor(value: string, start: number, lines: LineIndex, file?: unknown) {
    this.#file = file;
    this.start = start;
    this.end = start + value.length + 2 * DELIMITER_LENGTH;
    this.#comment = { text: value, offset: start + DELIMITER_LENGTH, lines };
  }

  /**
   * The JsFile that it is in, if any, of which this layer knows nothing.
   * @internal
   */
  get file(): unknown {
    return this.#file;
  }

  /**
   * What it documents in that file.
   * @internal
   */
  get attachment(): unknown {
    return this.#attachment;
  }

  /** @internal */
  set attachment(attachment: unknown) {
    this.#attachment = attachment;
  }

  /** False when it has neither a description nor a tag. */
  get valid(): boolean {
    return this.tags.length > 0 || this.descriptionPart.end > this.descriptionPart.start;
  }

  /** The text before the first tag, or `''`. */
  get description(): string {
    return stripMargins(this.descriptionPart.source);
  }

  /** The place of the description; an empty span if there is none. */
  get descriptionPart(): DocPart {
    return (this.#content ??= scan(this.#comment, this)).description;
  }

  get tags(): readonly DocTag[] {
    return (this.#content ??= scan(this.#comment, this)).tags;
  }

  /** Its blocks of example code: those of `@example`, and those that are set off in its prose. */
  get examples(): readonly DocExample[] {
    return (this.#examples ??= examplesIn(this));
  }

  /** Whether it has `@abstract` or `@virtual`. */
  get abstract(): boolean {
    return this.find('abstract') !== undefined;
  }

  /** Whether it leaves its function's signature to another comment or to a type. */
  get delegatesSignature(): boolean {
    if (this.find('inheritdoc', 'override', 'type', 'satisfies', 'overload')) return true;
    return /\{@inheritdoc\b/i.test(this.descriptionPart.source);
  }

  get loc(): { start: DocLocation; end: DocLocation } {
    const { lines } = this.#comment;
    return { start: lines.locate(this.start), end: lines.locate(this.end) };
  }

  /** Its text as it stands in the file, with its delimiters. */
  get source(): string {
    return (this.#source ??= this.#comment.lines.textOf(this));
  }

  /** Whether it has a tag with one of these ids. */
  has(...ids: readonly string[]): boolean {
    for (const tag of this.tags) for (const id of ids) if (tag.id === id) return true;
    return false;
  }

  /** The first tag of one of these kinds, in any spelling: `find('returns')` finds `@return` too. */
  find(...kinds: readonly string[]): DocTag | undefined {
    for (const tag of this.tags) for (const kind of kinds) if (tag.kind === kind) return tag;
    return undefined;
  }

  /** Every tag of these kinds, in any spelling. */
  findAll(...kinds: readonly string[]): DocTag[] {
    return this.tags.filter((tag) => kinds.includes(tag.kind));
  }

  /** The tags with this id, or with one of these ids. */
  getTags(ids: string | readonly string[]): DocTag[] {
    return this.tags.filter((tag) =>
      typeof ids === 'string' ? tag.id === ids : ids.includes(tag.id),
    );
  }

  iterate(callback: (tag: DocTag, index: number) => void): this {
    this.tags.forEach((tag, index) => callback.call(this, tag, index));
    return this;
  }

  /** The index counts the matching tags only. */
  iterateByType(
    ids: string | readonly string[],
    callback: (tag: DocTag, index: number) => void,
  ): this {
    this.getTags(ids).forEach((tag, index) => callback.call(this, tag, index));
    return this;
  }
}

function scan(comment: CommentText, doc: DocComment): Content {
  const { text, offset } = comment;
  if (!text.startsWith('*')) return { description: new DocPart(comment, offset, offset), tags: [] };
  const { descriptionStart, descriptionEnd, tags } = scanComment(text);
  return {
    description: new DocPart(comment, offset + descriptionStart, offset + descriptionEnd),
    tags: tags.map((tag) => new DocTag(comment, tag, doc)),
  };
}

/** Reads a comment node. Anything but a doc comment gives an empty DocComment, which is not `valid`. */
export function createDocCommentByCommentNode(comment: CommentNode): DocComment {
  if (comment.jsdoc) return comment.jsdoc;
  const value = comment.type?.endsWith('Line') ? '' : comment.value;
  const start = comment.range?.[0] ?? comment.start ?? 0;
  const { line, column } = comment.loc?.start ?? { line: 1, column: 0 };
  const lines = new LineIndex(`/*${value}*/`, new DocLocation(line, column, start));
  return new DocComment(value, start, lines);
}
