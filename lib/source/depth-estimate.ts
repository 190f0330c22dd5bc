import { charCodesOf } from './char-codes.ts';
import {
  commentEnd,
  hasSlashOnLine,
  lineEnd,
  regExpEnd,
  stringEnd,
  templateTextEnd,
} from './token-ends.ts';

const SPACE = 0;
const WORD = 1;
const OPEN = 2;
const CLOSE = 3;
const SEPARATOR = 4;
const QUOTE = 5;
const BACKTICK = 6;
const SLASH = 7;
const LESS = 8;
const DOT = 9;
const REPEATABLE = 10;
const OPERATOR = 11;

const ASTERISK = 42;
const LOWER_E = 101;
const LOWER_W = 119;
const OPEN_PARENTHESIS = 40;
const CLOSE_BRACE = 125;
/** Stands for the `}` of a `${`. */
const SUBSTITUTION = -1;
const NONE = 0;

/** The kind of token that each ASCII character starts. */
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const starts = [
    /\s/,
    /[\w$]/,
    /[([{]/,
    /[)\]}]/,
    /[,;]/,
    /['"]/,
    /`/,
    /\//,
    /</,
    /\./,
    /[=&|]/,
    /./s,
  ];
  return starts.findIndex((start) => start.test(String.fromCharCode(code)));
});

/** The other words that carry a construct on past a closing brace. */
const CONTINUATIONS = new Set(
  'as catch extends finally implements in instanceof satisfies'.split(' '),
);
const KEYWORD_BEFORE_VALUE =
  /(?<![\w$.])(?:return|typeof|case|in|of|void|delete|throw|else|do|yield|await|default)$/;

/** A bracket, or a `${`, that is not closed yet. */
interface Level {
  /** The code of the character that closes it. */
  readonly closer: number;
  /** The estimate just after it. */
  readonly depth: number;
  /** The lowest that a separator can bring the estimate. */
  floor: number;
  /** The highest that the estimate was at a separator. */
  peak: number;
}

/**
 * Finds the first place where code may be nested deeper than a limit, in one pass over its tokens.
 *
 * Each level of a syntax tree takes a token, so the depth is at most the number of tokens in the
 * constructs that are still open. A comma, a semicolon, or a word after a `}` ends those that began
 * since the last open bracket, with two exceptions: `else` and `while` take up what seemed to
 * be over, and a `<` may open type arguments or a JSX element, which can hold all three. Tokens that
 * never open a level are not counted: a string, a name after a dot, the rest of `===` or `||`.
 *
 * @returns The offset, or -1 if the code is nowhere that deep.
 */
export function findPossibleDepth(text: string, limit: number): number {
  return text.length > limit ? new DepthScan(text, limit).run() : -1;
}

/**
 * Each method reads one kind of token, and gives its end. They are small because V8 compiles a
 * function again each time that it first takes a rare branch.
 */
class DepthScan {
  readonly #text: string;
  readonly #codes: Uint16Array;
  readonly #limit: number;
  readonly #outer: Level[] = [];
  #level: Level = { closer: NONE, depth: 0, floor: 0, peak: 0 };
  #depth = 0;
  /** Only a parser can tell JSX text or an HTML comment from code, and some `/` from others. */
  #mayBeLost: boolean;
  /** Whether a token has been passed over that may be too much code to ignore. */
  #isUnsure = false;

  constructor(text: string, limit: number) {
    this.#text = text;
    this.#codes = charCodesOf(text);
    this.#limit = limit;
    this.#mayBeLost = text.includes('-->') || text.includes('<!--');
  }

  run(): number {
    const codes = this.#codes;
    const limit = this.#limit;
    /** A closing bracket or an `else` can bring the estimate back up, but not past this. */
    let highest = 0;
    /** Where the last token ended. */
    let last = 0;
    let previous = SPACE;
    let at = this.#text.startsWith('#!') ? lineEnd(this.#text, 0) : 0;
    // A character adds one level at most, so the end of a text goes unread.
    while (codes.length - at > limit - highest) {
      const start = at;
      const kind = kindOf(codes[at++]!);
      if (kind === SPACE) continue;
      const isComment = kind === SLASH && (codes[at] === codes[start] || codes[at] === ASTERISK);
      if (kind === WORD) at = this.#word(start, previous, last);
      else if (isComment) at = this.#comment(start);
      else if (kind === SEPARATOR) this.#separator();
      else if (kind === OPEN) this.#open(closerOf(codes[start]!), this.#depth + 1);
      else if (kind === CLOSE) at = this.#close(start);
      else if (kind === QUOTE) at = this.#string(start);
      else if (kind === DOT || kind === OPERATOR) this.#depth++;
      else at = this.#other(kind, start, last);

      if (this.#depth > limit || this.#isUnsure) return start;
      if (isComment) continue;
      if (this.#depth > highest) highest = this.#depth;
      last = at;
      previous = kind;
    }
    return -1;
  }

  #word(start: number, previous: number, last: number): number {
    const codes = this.#codes;
    let end = start + 1;
    while (end < codes.length && kindOf(codes[end]!) === WORD) end++;
    if (previous === DOT) return end;
    this.#depth++;
    const followsBrace = previous === CLOSE && codes[last - 1] === CLOSE_BRACE;
    if (followsBrace || mayBeElseOrWhile(codes[start]!, end - start))
      this.#keyword(this.#text.slice(start, end), followsBrace);
    return end;
  }

  #keyword(word: string, followsBrace: boolean): void {
    const level = this.#level;
    if (word === 'else' || word === 'while') {
      this.#depth = level.floor = Math.max(this.#depth, level.peak + 1);
    } else if (followsBrace && !CONTINUATIONS.has(word)) {
      level.peak = Math.max(level.peak, this.#depth);
      this.#depth = level.floor + 1;
    }
  }

  #separator(): void {
    const level = this.#level;
    level.peak = Math.max(level.peak, this.#depth + 1);
    this.#depth = level.floor;
  }

  #open(closer: number, depth: number): void {
    this.#depth = depth;
    this.#outer.push(this.#level);
    this.#level = { closer, depth, floor: depth, peak: depth };
  }

  #close(start: number): number {
    const { closer, depth } = this.#level;
    const code = this.#codes[start];
    if (code !== (closer === SUBSTITUTION ? CLOSE_BRACE : closer)) {
      this.#depth++;
      return start + 1;
    }
    this.#depth = depth;
    this.#level = this.#outer.pop()!;
    return closer === SUBSTITUTION ? this.#templateText(start, depth) : start + 1;
  }

  /** From a backtick or a `}`, to the next backtick or `${`. */
  #templateText(start: number, depth: number): number {
    const end = templateTextEnd(this.#text, start + 1);
    this.#depth = depth;
    if (this.#text[end - 1] === '{') this.#open(SUBSTITUTION, depth);
    return this.#passOver(start, end);
  }

  #string(start: number): number {
    if (this.#mayBeLost) this.#depth++;
    return this.#passOver(start, stringEnd(this.#codes, start));
  }

  #comment(start: number): number {
    const end = commentEnd(this.#text, start);
    // No JSX text or regular expression is likely to look like a doc comment.
    return this.#text.startsWith('/**', start) ? end : this.#passOver(start, end);
  }

  #other(kind: number, start: number, last: number): number {
    if (kind === BACKTICK) return this.#templateText(start, this.#depth + 1);
    this.#depth++;
    if (kind === SLASH) return this.#slash(start, last);
    let end = start + 1;
    if (kind === LESS) {
      this.#level.floor = this.#depth;
      this.#mayBeLost ||= expectsValue(this.#text, last) && this.#text[start - 1] !== '<';
    } else if (kind === REPEATABLE) {
      while (this.#codes[end] === this.#codes[start]) end++;
    }
    return end;
  }

  #slash(start: number, last: number): number {
    const text = this.#text;
    if (expectsValue(text, last) && text[last - 1] !== '<') {
      this.#mayBeLost ||= last > 0 && !'(,=:[;&|?{'.includes(text[last - 1]!);
      return this.#passOver(start, regExpEnd(text, start));
    }
    // If it opens a regular expression after all, that ends on this line.
    this.#mayBeLost ||= hasSlashOnLine(text, start + 1);
    return start + 1;
  }

  #passOver(start: number, end: number): number {
    this.#isUnsure = this.#mayBeLost && end - start > this.#limit;
    return end;
  }
}

/** In ASCII, `)` follows `(`, and one character lies between `[` and `]`, and between `{` and `}`. */
function closerOf(opener: number): number {
  return opener + (opener === OPEN_PARENTHESIS ? 1 : 2);
}

/** Some characters beyond ASCII are spaces, so each of them counts as a token. */
function kindOf(code: number): number {
  return code < 128 ? KINDS[code]! : OPERATOR;
}

function mayBeElseOrWhile(initial: number, length: number): boolean {
  return length === 4 ? initial === LOWER_E : length === 5 && initial === LOWER_W;
}

/** Whether the token that ends there is one that a value follows, and not an operator. */
function expectsValue(text: string, end: number): boolean {
  if (end === 0) return true;
  if (kindOf(text.charCodeAt(end - 1)) === WORD) {
    return KEYWORD_BEFORE_VALUE.test(text.slice(Math.max(end - 8, 0), end));
  }
  const tail = text.slice(Math.max(end - 2, 0), end);
  return !/(?:[)\]}'"`\x80-\uffff]|\+\+|--|[\w)\]]!)$/.test(tail);
}
