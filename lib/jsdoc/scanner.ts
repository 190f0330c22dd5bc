/**
 * Splits a comment into its parts, as offsets into the comment's own text. It never fails and
 * drops nothing: whatever is not white space or margin lies in the description or in a tag.
 * @module
 */
import { KNOWN_TAGS } from './dictionaries.ts';
import type { Span } from './location.ts';
import { isLineBreak, isSpace, skipBlank, skipBlankBack, stripMargins } from './margin.ts';
import { findTagStarts, tagIdAt, type TagStart } from './tag-starts.ts';
import { spellingsOf } from './tags.ts';
import { readType } from './types/read.ts';

/** A part that is absent has its end equal to its start. */
export interface ScannedTag {
  id: string;
  start: number;
  /** The type, with its braces. It may follow the name. */
  typeStart: number;
  typeEnd: number;
  typeClosed: boolean;
  /** The name, with its brackets and default. */
  nameStart: number;
  nameEnd: number;
  descriptionStart: number;
  end: number;
}

interface ScannedComment {
  descriptionStart: number;
  descriptionEnd: number;
  tags: ScannedTag[];
}

const words = (list: string): string[] => list.split(/\s+/);

/** Tags whose text is free, so that a brace at its start opens no type. */
const UNTYPED = new Set(
  words(`author classdesc copyright default defaultValue defaultvalue deprecated desc description
    example file fileOverview fileoverview import license overview remarks see summary todo`),
);
const NAMED = new Set([
  ...spellingsOf('param'),
  ...words(`access alias augments callback cfg emits event exports extends external fires host
    implements lends listens member memberOf memberof memberof! mixes module name prop property
    template typedef typeParam var`),
]);
/** Tags that take a name or a description: one word alone on the line is the name. */
const MAYBE_NAMED = new Set(
  words(`class const constant constructor constructs enum func function interface method mixin
    namespace`),
);

/** Tags whose name is that of a variable or a key, and so ends at punctuation. */
const NAMES_VARIABLE = new Set(spellingsOf('param', 'property'));
const DIRECTION_MARKS = String.raw`\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069`;
const LEADING_MARKS = new RegExp(`[${DIRECTION_MARKS}]*`, 'y');
/** A colon that joins two words, as in `xml:lang`, is a part of the name. */
const NAME_END = new RegExp(
  String.raw`=|:(?![\w$])|[${DIRECTION_MARKS}\u060c\u061b\u2013\u2014\u3001\u3002\u3008-\u3011\uff01-\uff0f\uff1a-\uff20\uff3b-\uff3e\uff5b-\uff64]`,
);
/** What may set a name off from its description, and belongs to neither. `::before` keeps its colons. */
const SEPARATOR = new RegExp(
  String.raw`[ \t${DIRECTION_MARKS}]*(?:(?::(?![\w$:])|[\u060c\u3001\uff0c\uff1a\uff1b])[${DIRECTION_MARKS}]*)?`,
  'y',
);

/** Most names are like this, and need none of the care that the others take. */
const PLAIN_NAME = /[\w$.]+(?=[ \n])/y;
const SPACES = /[ \t]*/y;
const AFTER_TYPE = /^[.,;:]?(?:\s|$)/;

const LAST_ASCII = 127;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const CLOSE_BRACKET = 93;
/** Each tag of a run may search all the rest for its closing bracket, so runs must have an end. */
const MAX_RUN = 32;

/** @param text The comment between its delimiters, starting with the second asterisk of the opener. */
export function scanComment(text: string): ScannedComment {
  let opener = 0;
  while (text[opener] === '*') opener++;
  let closer = text.length;
  while (closer > opener && text[closer - 1] === '*') closer--;
  const before = text.charCodeAt(closer - 1);
  const isSetOff = isSpace(before) || isLineBreak(before);
  const bodyEnd = skipBlankBack(text, isSetOff ? closer : text.length, opener);
  const bodyStart = skipBlank(text, opener, bodyEnd);

  const starts = findTagStarts(text, bodyStart);
  const tags: ScannedTag[] = [];
  for (let i = 0; i < starts.length; i++) {
    const first = starts[i]!;
    const next = i + 1 < starts.length ? starts[i + 1]!.start : bodyEnd;
    scanTags(text, first, skipBlankBack(text, next, first.start), tags);
  }
  const descriptionEnd = skipBlankBack(text, starts[0]?.start ?? bodyEnd, bodyStart);
  return { descriptionStart: bodyStart, descriptionEnd, tags };
}

/** Scans a tag as if its id were `readAs`. */
export function scanTagAs(text: string, start: number, end: number, readAs: string): ScannedTag {
  const tags: ScannedTag[] = [];
  scanTags(text, { start, id: tagIdAt(text, start)! }, end, tags, readAs);
  return tags[0]!;
}

/** Scans one tag, or a run of them with no prose between, as in `@private @const {number}`. */
function scanTags(
  text: string,
  first: TagStart,
  end: number,
  tags: ScannedTag[],
  readAs?: string,
): void {
  for (let { start, id } = first, count = 1; ; count++) {
    const form = readAs ?? id;
    const typeStart = skipBlank(text, start + 1 + id.length, end);
    const typed = text[typeStart] === '{' && text[typeStart + 1] !== '@' && !UNTYPED.has(form);
    const closedAt = typed ? skipBrackets(text, typeStart, end) : typeStart;
    const typeEnd = closedAt === -1 ? skipWord(text, typeStart, end) : closedAt;
    const isVariable = NAMES_VARIABLE.has(form);
    let nameStart = skipBlank(text, typeEnd, end);
    if (isVariable && text.charCodeAt(nameStart) > LAST_ASCII)
      nameStart = skipPattern(LEADING_MARKS, text, nameStart, end);
    const nameEnd = startsKnownTag(text, nameStart)
      ? nameStart
      : skipName(text, form, nameStart, end);
    const mayFollow = isVariable && !typed && nameEnd > nameStart;
    const lateType = mayFollow ? typeAfterName(text, nameEnd, end) : undefined;
    const headEnd = lateType?.end ?? nameEnd;
    let rest = skipBlank(text, headEnd, end);
    if (isVariable && (text[rest] === ':' || text.charCodeAt(rest) > LAST_ASCII)) {
      rest = skipBlank(text, skipPattern(SEPARATOR, text, headEnd, end), end);
    }
    const another = rest < end && count < MAX_RUN && id !== 'example' && startsKnownTag(text, rest);
    const tagEnd = another ? skipBlankBack(text, rest, start) : end;

    tags.push({
      id,
      start,
      typeStart: lateType?.start ?? typeStart,
      typeEnd: lateType?.end ?? typeEnd,
      typeClosed: closedAt !== -1,
      nameStart,
      nameEnd,
      descriptionStart: Math.min(rest, tagEnd),
      end: tagEnd,
    });
    if (!another) return;
    start = rest;
    id = tagIdAt(text, start)!;
  }
}

/** TypeScript and JSDoc take `@param size {number}`. Other braces there are prose, as in `{dir}/a.js`. */
function typeAfterName(text: string, nameEnd: number, limit: number): Span | undefined {
  const start = skipPattern(SPACES, text, nameEnd, limit);
  if (start === nameEnd || text[start] !== '{' || text[start + 1] === '@') return undefined;
  const end = skipBrackets(text, start, limit);
  if (end === -1 || !AFTER_TYPE.test(text.slice(end, Math.min(end + 2, limit)))) return undefined;
  return readType(stripMargins(text.slice(start + 1, end - 1)).trim()) ? { start, end } : undefined;
}

function startsKnownTag(text: string, at: number): boolean {
  return text.startsWith('@', at) && KNOWN_TAGS.has(tagIdAt(text, at) ?? '');
}

function skipName(text: string, id: string, start: number, limit: number): number {
  const isNamed = NAMED.has(id);
  if (start >= limit || (!isNamed && !MAYBE_NAMED.has(id))) return start;
  PLAIN_NAME.lastIndex = start;
  if (isNamed && PLAIN_NAME.test(text)) return Math.min(PLAIN_NAME.lastIndex, limit);
  // An inline tag or a fence opens the description, and what is in a fence is no tag.
  if (['{@', '```', '~~~'].some((opener) => text.startsWith(opener, start))) return start;
  if (isNamed) {
    const opens = text[start] === '{' || text[start] === '[';
    const closedAt = opens ? skipBrackets(text, start, limit) : -1;
    if (closedAt !== -1) return closedAt;
    const isQuoted = text[start] === '"' || text[start] === "'";
    const end = skipWord(text, isQuoted ? closingQuote(text, start, limit) : start, limit);
    const isHyphen = end === start + 1 && text[start] === '-';
    if (isHyphen) return start;
    const cut = NAMES_VARIABLE.has(id) && !isQuoted && NAME_END.exec(text.slice(start, end));
    // After `=`, any character may be a part of the default.
    return cut && cut[0] !== '=' ? start + cut.index : end;
  }
  const end = skipWord(text, start, limit);
  const alone = end === limit || isLineBreak(text.charCodeAt(end));
  return alone && text[end - 1] !== '.' ? end : start;
}

function skipPattern(pattern: RegExp, text: string, start: number, limit: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? Math.min(pattern.lastIndex, limit) : start;
}

function skipWord(text: string, start: number, limit: number): number {
  let at = start;
  while (at < limit && !isSpace(text.charCodeAt(at)) && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

/** The offset after the bracket that closes the one at `start`, or -1. */
function skipBrackets(text: string, start: number, limit: number, heedStrings = true): number {
  const open = text.charCodeAt(start);
  const close = open === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  let depth = 0;
  let sawString = false;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === open) {
      depth++;
    } else if (code === close) {
      if (--depth === 0) return at + 1;
    } else if (heedStrings && isQuote(code) && text[at - 1] !== '\\') {
      at = closingQuote(text, at, limit);
      sawString = true;
    }
  }
  // A stray quote may have paired with an apostrophe in the description, and hidden the bracket.
  return sawString ? skipBrackets(text, start, limit, false) : -1;
}

function isQuote(code: number): boolean {
  return code === 34 || code === 39 || code === 96;
}

/** The offset of the quote that ends this string on its line, or `start` for a lone quote. */
function closingQuote(text: string, start: number, limit: number): number {
  let escaped = false;
  for (let at = start + 1; at < limit && !isLineBreak(text.charCodeAt(at)); at++) {
    if (text[at] === text[start] && !escaped) return at;
    escaped = !escaped && text[at] === '\\';
  }
  return start;
}
