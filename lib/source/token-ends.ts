/**
 * Finds where a comment, a string, a template or a regular expression ends, with no parser.
 * @module
 */

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const BACKSLASH = 92;

// None of these backtracks. Escapes are left out of them, as a repeated group would use up stack.
const LINE_END = /[\n\r\u2028\u2029]/g;
const SLASH_OR_LINE_END = /[/\n\r]/g;
const IN_TEMPLATE = /[`\\]|\$(?=\{)/g;
const IN_REGEXP = /[/[\]\\\n\r]/g;

export function lineEnd(text: string, from: number): number {
  return find(LINE_END, text, from);
}

export function hasSlashOnLine(text: string, from: number): boolean {
  return text[find(SLASH_OR_LINE_END, text, from)] === '/';
}

export function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '/') return lineEnd(text, start);
  const end = text.indexOf('*/', start + 2);
  return end === -1 ? text.length : end + 2;
}

/** A quote with no partner, as in JSX text, takes the rest of its line. */
export function stringEnd(codes: Uint16Array, start: number): number {
  const quote = codes[start];
  for (let at = start + 1; at < codes.length; at++) {
    const code = codes[at];
    if (code === quote) return at + 1;
    if (code === LINE_FEED || code === CARRIAGE_RETURN) return at;
    if (code === BACKSLASH)
      at += codes[at + 1] === CARRIAGE_RETURN && codes[at + 2] === LINE_FEED ? 2 : 1;
  }
  return codes.length;
}

/** The end of the next backtick or `${`. */
export function templateTextEnd(text: string, from: number): number {
  let at = find(IN_TEMPLATE, text, from);
  while (text[at] === '\\') at = find(IN_TEMPLATE, text, at + 2);
  return at + (text[at] === '$' ? 2 : 1);
}

export function regExpEnd(text: string, start: number): number {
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
