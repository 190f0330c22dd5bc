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

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const BACKSLASH = 92;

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

// None of these backtracks. Escapes are left out of them, as a repeated group would use up stack.
const LINE_END = /[\n\r\u2028\u2029]/g;
const SLASH_OR_LINE_END = /[/\n\r]/g;
const IN_TEMPLATE = /[`\\]|\$(?=\{)/g;
const IN_REGEXP = /[/[\]\\\n\r]/g;
/** The other words that carry a construct on past a closing brace. */
const CONTINUATIONS = new Set(
  'as catch extends finally implements in instanceof satisfies'.split(' '),
);
const KEYWORD_BEFORE_VALUE =
  /(?<![\w$.])(?:return|typeof|case|in|of|void|delete|throw|else|do|yield|await|default)$/;

/** A bracket, or a `${`, that is not closed yet. */
interface Level {
  readonly closer: string;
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
  const outer: Level[] = [];
  let level: Level = { closer: '', depth: 0, floor: 0, peak: 0 };
  let depth = 0;
  /** A closing bracket or an `else` can bring the estimate back up, but not past this. */
  let highest = 0;
  /** Where the last token ended. */
  let last = 0;
  let previous = SPACE;
  /** Only a parser can tell JSX text or an HTML comment from code, and some `/` from others. */
  let mayBeLost = text.includes('-->') || text.includes('<!--');

  let at = text.startsWith('#!') ? find(LINE_END, text, 0) : 0;
  // A character adds one level at most, so the end of a text, and all of a short one, goes unread.
  while (text.length - at > limit - highest) {
    const start = at;
    const kind = kindAt(text, at++);
    if (kind === SPACE) continue;
    let closer: string | undefined;
    let skipped = 0;
    depth++;

    switch (kind) {
      case WORD:
        while (at < text.length && kindAt(text, at) === WORD) at++;
        if (previous === DOT) {
          depth--;
        } else if (isElseOrWhile(text, start, at)) {
          depth = level.floor = Math.max(depth, level.peak + 1);
        } else if (
          previous === CLOSE &&
          text[last - 1] === '}' &&
          !CONTINUATIONS.has(text.slice(start, at))
        ) {
          level.peak = Math.max(level.peak, depth);
          depth = level.floor + 1;
        }
        break;
      case REPEATABLE:
        while (text.charCodeAt(at) === text.charCodeAt(start)) at++;
        break;
      case SEPARATOR:
        level.peak = Math.max(level.peak, depth);
        depth = level.floor;
        break;
      case LESS:
        level.floor = depth;
        mayBeLost ||= expectsValue(text, last) && text[start - 1] !== '<';
        break;
      case OPEN:
        closer = text[start] === '(' ? ')' : text[start] === '[' ? ']' : '}';
        break;
      case QUOTE:
        at = stringEnd(text, start);
        if (!mayBeLost) depth--;
        skipped = at - start;
        break;
      case SLASH:
        if (text[at] === '/' || text[at] === '*') {
          at = commentEnd(text, start);
          // No JSX text or regular expression is likely to look like a doc comment.
          if (mayBeLost && at - start > limit && !text.startsWith('/**', start)) return start;
          depth--;
          continue;
        }
        if (expectsValue(text, last) && text[last - 1] !== '<') {
          at = regExpEnd(text, start);
          mayBeLost ||= last > 0 && !'(,=:[;&|?{'.includes(text[last - 1]!);
        } else {
          // If it opens a regular expression after all, that ends on this line.
          mayBeLost ||= text[find(SLASH_OR_LINE_END, text, at)] === '/';
        }
        skipped = at - start;
        break;
      case CLOSE:
      case BACKTICK: {
        const resumes = level.closer === '${' && text[start] === '}';
        if (resumes || text[start] === level.closer) {
          depth = level.depth;
          level = outer.pop()!;
        }
        if (!resumes && kind === CLOSE) break;
        at = templateTextEnd(text, at);
        if (text[at - 1] === '{') closer = '${';
        skipped = at - start;
      }
    }

    if (depth > limit || (mayBeLost && skipped > limit)) return start;
    if (depth > highest) highest = depth;
    if (closer) {
      outer.push(level);
      level = { closer, depth, floor: depth, peak: depth };
    }
    last = at;
    previous = kind;
  }
  return -1;
}

/** Some characters beyond ASCII are spaces, so each of them counts as a token. */
function kindAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < 128 ? KINDS[code]! : OPERATOR;
}

function isElseOrWhile(text: string, start: number, end: number): boolean {
  if (end - start === 4) return text[start] === 'e' && text.startsWith('else', start);
  return end - start === 5 && text[start] === 'w' && text.startsWith('while', start);
}

/** Whether the token that ends there is one that a value follows, and not an operator. */
function expectsValue(text: string, end: number): boolean {
  if (end === 0) return true;
  if (kindAt(text, end - 1) === WORD) {
    return KEYWORD_BEFORE_VALUE.test(text.slice(Math.max(end - 8, 0), end));
  }
  const tail = text.slice(Math.max(end - 2, 0), end);
  return !/(?:[)\]}'"`\x80-\uffff]|\+\+|--|[\w)\]]!)$/.test(tail);
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '/') return find(LINE_END, text, start);
  const end = text.indexOf('*/', start + 2);
  return end === -1 ? text.length : end + 2;
}

/** A quote with no partner, as in JSX text, takes the rest of its line. */
function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === LINE_FEED || code === CARRIAGE_RETURN) return at;
    if (code === BACKSLASH) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return text.length;
}

/** The end of the next backtick or `${`. */
function templateTextEnd(text: string, from: number): number {
  let at = find(IN_TEMPLATE, text, from);
  while (text[at] === '\\') at = find(IN_TEMPLATE, text, at + 2);
  return at + (text[at] === '$' ? 2 : 1);
}

function regExpEnd(text: string, start: number): number {
  let inClass = false;
  for (let at = start; ;) {
    at = find(IN_REGEXP, text, at + 1);
    if (text[at] === '\\') at++;
    else if (text[at] === '[' || text[at] === ']') inClass = text[at] === '[';
    else if (text[at] !== '/') return at;
    else if (!inClass) return at + 1;
  }
}

/** The offset of the next match, or the end of the text. */
function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}
