/**
 * The margin of a comment is the indentation and the one asterisk that open each of its lines.
 * @module
 */

const ASTERISK = 42;
const SPACE = String.raw`[^\S\n\r\u2028\u2029]`;
const ONE_SPACE = new RegExp(SPACE);
const MARGIN = new RegExp(String.raw`(?:\r\n|[\n\r\u2028\u2029])${SPACE}*(?:\*${SPACE}?)?`, 'g');
const MARGIN_ASTERISK = new RegExp(String.raw`([\n\r\u2028\u2029]${SPACE}*)\*`, 'g');

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** White space within a line. */
export function isSpace(code: number): boolean {
  if (code >= 0xa0) return ONE_SPACE.test(String.fromCharCode(code));
  return code === 32 || code === 9 || code === 11 || code === 12;
}

/** Moves forward over white space, line breaks and margins. */
export function skipBlank(text: string, from: number, limit: number): number {
  let inMargin = false;
  let at = from;
  for (; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (isLineBreak(code)) inMargin = true;
    else if (inMargin && code === ASTERISK) inMargin = false;
    else if (!isSpace(code)) break;
  }
  return at;
}

/** Moves backward over white space, line breaks and margins. */
export function skipBlankBack(text: string, from: number, limit: number): number {
  let at = from;
  for (; at > limit; at--) {
    const code = text.charCodeAt(at - 1);
    if (isSpace(code) || isLineBreak(code)) continue;
    if (code !== ASTERISK || !isLineBreak(text.charCodeAt(skipSpaceBack(text, at - 1) - 1))) break;
  }
  return at;
}

/** Moves backward over white space within a line. */
export function skipSpaceBack(text: string, from: number): number {
  let at = from;
  while (at > 0 && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

/** Where the line begins if only its margin precedes the offset; otherwise -1. */
export function marginStart(text: string, offset: number): number {
  let at = skipSpaceBack(text, offset);
  if (text.charCodeAt(at - 1) === ASTERISK) at = skipSpaceBack(text, at - 1);
  return isLineBreak(text.charCodeAt(at - 1)) ? at : -1;
}

/** The text as a reader sees it: no margins, and `\n` between lines. */
export function stripMargins(text: string): string {
  return text.replace(MARGIN, '\n');
}

/** The text with spaces in place of its margins, so that offsets still hold. */
export function blankMargins(text: string): string {
  return text.includes('*') ? text.replace(MARGIN_ASTERISK, '$1 ') : text;
}
