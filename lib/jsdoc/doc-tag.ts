import type { DocComment } from './doc-comment.ts';
import { DocPart, type CommentText } from './doc-part.ts';
import { DocType } from './doc-type.ts';
import { marginStart, skipBlank, skipBlankBack, stripMargins } from './margin.ts';
import { splitName } from './name-parts.ts';
import { scanTagAs, type ScannedTag } from './scanner.ts';
import { ACCESS_TAGS, kindOfTag } from './tags.ts';

/** One name of a list, perhaps `const` or with a default. */
const TEMPLATE_NAME = /(?:^|,)\s*(?:(?:const|in|out)\s+)*(?:\[\s*([\w$]+)[^\]]*\]+|([\w$]+))/dgy;

/** The name that a tag documents, without its brackets and default. */
export class DocName extends DocPart {
  /** As written: `size`, `options.size`, `parcels[].grams`, `...rest`. */
  readonly value: string;
  /** True for `[size]` and `[size=1]`. */
  readonly bracketed: boolean;

  /** @internal */
  constructor(comment: CommentText, start: number, end: number, bracketed: boolean) {
    super(comment, start, end);
    this.value = this.source;
    this.bracketed = bracketed;
  }
}

/** One block tag, from its `@` to the end of its description. */
export class DocTag extends DocPart {
  /** The tag's name without the `@`. */
  readonly id: string;
  /** The one id that stands for it and its synonyms: `param` for `@arg`, `returns` for `@return`. */
  readonly kind: string;
  readonly type: DocType | undefined;
  /** Only tags that take a name have one: the word after `@returns {T}` is description. */
  readonly name: DocName | undefined;
  /** The place of the default in `[name=default]`. */
  readonly defaultPart: DocPart | undefined;
  readonly #descriptionStart: number;
  readonly #doc: DocComment;

  /** @internal */
  constructor(
    comment: CommentText,
    scanned: ScannedTag,
    doc: DocComment,
    kind = kindOfTag(scanned.id),
  ) {
    const { text, offset } = comment;
    super(comment, offset + scanned.start, offset + scanned.end);
    this.#doc = doc;
    this.id = scanned.id;
    this.kind = kind;
    this.#descriptionStart = offset + scanned.descriptionStart;

    if (scanned.nameEnd > scanned.nameStart) {
      const start = offset + scanned.nameStart;
      const { name, bracketed, preset } = splitName(text.slice(scanned.nameStart, scanned.nameEnd));
      if (name.end > name.start) {
        this.name = new DocName(comment, start + name.start, start + name.end, bracketed);
      }
      if (preset) this.defaultPart = new DocPart(comment, start + preset.start, start + preset.end);
    }

    const limit = scanned.typeClosed ? scanned.typeEnd - 1 : scanned.typeEnd;
    const start = skipBlank(text, scanned.typeStart + 1, limit);
    if (start < limit || !scanned.typeClosed) {
      const end = offset + skipBlankBack(text, limit, start);
      const bracketed = this.name?.bracketed ?? false;
      this.type = new DocType(comment, offset + start, end, scanned.typeClosed, bracketed);
    }
  }

  /** The comment that it is in. */
  get doc(): DocComment {
    return this.#doc;
  }

  /** The same text as a tag of another kind, for a team that writes `@parameter` for `@param`. */
  readAs(kind: string): DocTag {
    if (kind === this.kind) return this;
    const { text, offset } = this.comment;
    const scanned = scanTagAs(text, this.start - offset, this.end - offset, kind);
    return new DocTag(this.comment, scanned, this.#doc, kind);
  }

  /** The place of the `@` and the id. */
  get idPart(): DocPart {
    return new DocPart(this.comment, this.start, this.start + 1 + this.id.length);
  }

  /** False for a tag that follows prose or another tag on its line. */
  get opensLine(): boolean {
    const { text, offset } = this.comment;
    const at = this.start - offset;
    return marginStart(text, at) !== -1 || /^[*\s]*$/.test(text.slice(0, at));
  }

  /** True for `@param size {number}`. ESLint and its plugin take those braces for the description. */
  get typeFollowsName(): boolean {
    return this.type !== undefined && this.name !== undefined && this.type.start > this.name.start;
  }

  /** All that follows the id. */
  get value(): string {
    return stripMargins(this.source.slice(1 + this.id.length)).trim();
  }

  /** What follows the type and the name, or `''`. A leading hyphen is part of it. */
  get description(): string {
    return this.#descriptionStart < this.end ? stripMargins(this.descriptionPart.source) : '';
  }

  /** The place of the description; an empty span at the tag's end if there is none. */
  get descriptionPart(): DocPart {
    return new DocPart(this.comment, this.#descriptionStart, this.end);
  }

  /** True for `{T=} x`, `[x]` and `[x=1]`. */
  get optional(): boolean {
    return this.type?.optional ?? this.name?.bracketed ?? false;
  }

  /** True for `{...T} items` and `{T} ...items`. */
  get variadic(): boolean {
    return this.type?.variable === true || /^\.\.\.|\.\.\.$/.test(this.name?.value ?? '');
  }

  /** The level that an access tag gives: `private` for both `@private` and `@access private`. */
  get access(): string | undefined {
    if (this.id === 'access') return this.name?.value;
    return ACCESS_TAGS.find((id) => id === this.id);
  }

  /** Each name of a tag that may list several, as `@template K, [V=string]` does. */
  get names(): DocName[] {
    if (!this.name || this.kind !== 'template') return this.name ? [this.name] : [];
    const from = this.name.start - (this.name.bracketed ? 1 : 0);
    return [...this.text.slice(from - this.start).matchAll(TEMPLATE_NAME)].map((match) => {
      const [start, end] = match.indices![1] ?? match.indices![2]!;
      return new DocName(this.comment, from + start, from + end, match[1] !== undefined);
    });
  }

  /** The default in `[name=default]` or `name=default`, as written. */
  get default(): string | undefined {
    return this.defaultPart && stripMargins(this.defaultPart.source);
  }
}
