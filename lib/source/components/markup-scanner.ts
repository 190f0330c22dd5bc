import { findClosingBrace, matchAt } from './embedded-code.ts';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** A `<script>` element. The offsets are those of its content. */
export interface ScriptElement {
  readonly start: number;
  readonly end: number;
  readonly attributes: Attributes;
}

export interface Tag {
  /** As it is written: in a component, `<Textarea>` is not `<textarea>`. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly isEnd: boolean;
  readonly closesItself: boolean;
  /** Whether HTML gives an element of this name no content. */
  readonly isVoid: boolean;
}

/** Where attributes may have `{…}`. */
type ExpressionPlaces = 'nowhere' | 'unquoted' | 'anywhere';

const TAG_START = /<\/?(?:\p{L}[^\s/>]*|(?=>))/uy;
const COMMENT = /<!--[^]*?(?:-->|$)/y;
const SPACE = /\s*/y;
const SPACE_AND_COMMENTS = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const ATTRIBUTE_NAME = /[^][^\s=/>]*/y;
const EQUALS = /\s*=\s*/y;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/**
 * Reads the tags of a component. An HTML parser would misread them: names are case-sensitive, any
 * tag may close itself, and expressions hold `<`, `>` and quotes.
 */
export class MarkupScanner {
  readonly text: string;
  offset = 0;
  /** After a `{` that is never closed, braces are text, so that the search is not repeated. */
  #hasStrayBrace = false;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves past what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string | undefined {
    const match = matchAt(pattern, this.text, this.offset);
    this.offset += match?.length ?? 0;
    return match;
  }

  /** Moves to the next match of a global pattern, and gives it. With none, it moves to the end. */
  seek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    this.offset = match?.index ?? this.text.length;
    return match?.[0];
  }

  /** Moves past the `{…}` that starts here. */
  skipExpression(): void {
    const end = this.#hasStrayBrace ? -1 : findClosingBrace(this.text, this.offset);
    this.#hasStrayBrace = end === -1;
    this.offset = Math.max(end, this.offset) + 1;
  }

  /**
   * Moves past the tag, the comment or the lone `<` that starts here.
   * @param expressions Where the attributes of a tag with this name may have `{…}`.
   */
  readTag(expressions: (name: string) => ExpressionPlaces): Tag | undefined {
    const start = this.take(TAG_START);
    if (!start) {
      if (!this.take(COMMENT)) this.offset++;
      return undefined;
    }
    const isEnd = start.startsWith('</');
    const name = start.slice(isEnd ? 2 : 1);
    const where = expressions(name);
    const attributes: Record<string, string> = {};
    for (;;) {
      this.take(where === 'nowhere' ? SPACE : SPACE_AND_COMMENTS);
      const end = this.take(/\/?>|$/y);
      if (end !== undefined) {
        return { name, attributes, isEnd, closesItself: end === '/>', isVoid: VOID.test(name) };
      }
      if (where !== 'nowhere' && this.text[this.offset] === '{') {
        this.skipExpression();
      } else {
        const key = this.take(ATTRIBUTE_NAME)!;
        attributes[key] = this.take(EQUALS) ? this.#readValue(where) : '';
      }
    }
  }

  /** Moves past the content and the end tag of an element that holds text, and not markup. */
  readRawText({ name, attributes }: Tag): ScriptElement {
    const start = this.offset;
    this.seek(new RegExp(`</${name.replace(/[$(-+.?[-^{-}]/g, '\\$&')}(?=[\\s>])`, 'gi'));
    const end = this.offset;
    this.take(/[^>]*>/y);
    return { start, end, attributes };
  }

  #readValue(expressions: ExpressionPlaces): string {
    const quote = this.take(expressions === 'unquoted' ? /["'`]/y : /["']/y);
    const hasExpressions = quote ? expressions === 'anywhere' : expressions !== 'nowhere';
    const stop = new RegExp(`${quote ?? '[\\s>]|/>'}${hasExpressions ? '|\\{' : ''}`, 'g');
    const start = this.offset;
    while (this.seek(stop) === '{') this.skipExpression();
    const value = this.text.slice(start, this.offset);
    if (quote && this.offset < this.text.length) this.offset++;
    return value;
  }
}

/** Whether it is a `<template>` in a language such as Pug. */
export function isForeignTemplate({ name, attributes: { lang } }: Tag): boolean {
  return name === 'template' && !!lang && lang !== 'html';
}
