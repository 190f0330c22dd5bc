import { interned, KNOWN_TAGS } from './dictionaries.ts';
import { LINE_BREAK, type Span } from './location.ts';
import { isSpace, marginStart, skipBlankBack } from './margin.ts';
import { spellingsOf } from './tags.ts';

/** `@acme/ledger` is a package, not a tag. */
const TAG_ID = /@[A-Za-z_][^\s{/]*(?![^\s{])/y;
const FENCE = /(`{3,}|~{3,})([^`\n\r]*)/g;
const CALL_OR_MEMBER = /[(.]/;
/** What follows a decorator's name, or a CSS at-rule's: a declaration. */
const DECLARATION =
  /[ \t](?:[^\n\r]*[;{]|[^\n\r(=]* = [^\n\r]*)[ \t]*[\n\r]|[ \t]*[\n\r][\s*]+(?:(?:export|class|static|async|[gs]et) [\w$]+[^\n\r]*\{|[\w$]+\()/y;
const MAX_LOOKAHEAD = 200;
const SIGNATURE_TAGS = new Set<string | undefined>(spellingsOf('param', 'returns'));

export interface TagStart {
  /** The offset of the `@`. */
  readonly start: number;
  readonly id: string;
}

/** The id of the tag whose `@` is at the offset, if that could be a tag at all. */
export function tagIdAt(text: string, at: number): string | undefined {
  TAG_ID.lastIndex = at;
  return TAG_ID.test(text) ? interned(text.slice(at + 1, TAG_ID.lastIndex)) : undefined;
}

/**
 * Finds the `@` of each tag that opens a line, and in a one-line comment of each that follows
 * prose. An `@` inside a sentence, code in backticks or an example's code opens nothing.
 */
export function findTagStarts(text: string, bodyStart: number): TagStart[] {
  const starts: TagStart[] = [];
  let at = text.indexOf('@', bodyStart);
  if (at === -1) return starts;

  const oneLine = !LINE_BREAK.test(text);
  const fences = (oneLine ? findCodeSpans(text) : findFences(text)).reverse();
  let exampleIndent = -1;
  let previous: string | undefined;

  for (; at !== -1; at = text.indexOf('@', at + 1)) {
    const lineStart = at === bodyStart ? at : marginStart(text, at);
    if (lineStart === -1 && !(oneLine && isSpace(text.charCodeAt(at - 1)))) continue;
    const id = tagIdAt(text, at);
    if (id === undefined) continue;

    while (fences.length > 0 && fences.at(-1)!.end <= at) fences.pop();
    if (fences.length > 0 && fences.at(-1)!.start < at) continue;

    if (lineStart === -1) {
      if (exampleIndent !== -1 || !standsOutFromProse(text, at, id, previous)) continue;
    } else if (id.startsWith('link') && text[skipBlankBack(text, at, 0) - 1] === '{') {
      continue; // An inline tag, wrapped after its brace.
    } else if (exampleIndent !== -1 && isCode(text, at, id, at - lineStart > exampleIndent)) {
      continue;
    }
    starts.push({ start: at, id });
    previous = id;
    exampleIndent = id !== 'example' ? -1 : at === bodyStart ? Infinity : at - lineStart;
  }
  return starts;
}

/** Tells `The width. @type {number}` from `Reads the @type tag`. */
function standsOutFromProse(text: string, at: number, id: string, previous?: string): boolean {
  if (!KNOWN_TAGS.has(id)) return false;
  // A whole signature on one line: `@param a the first @param b the second`.
  if (SIGNATURE_TAGS.has(id) && SIGNATURE_TAGS.has(previous)) return true;
  const before = text[skipBlankBack(text, at, 0) - 1];
  return before !== '{' && (before === '.' || text.startsWith(' {', at + 1 + id.length));
}

/** Tells a decorator inside an example from the tag that ends the example. */
function isCode(text: string, at: number, id: string, indented: boolean): boolean {
  if (KNOWN_TAGS.has(id)) return false;
  if (indented || CALL_OR_MEMBER.test(id) || /^[A-Z]/.test(id)) return true;
  const after = at + 1 + id.length;
  DECLARATION.lastIndex = 0;
  return DECLARATION.test(text.slice(after, after + MAX_LOOKAHEAD));
}

function findCodeSpans(text: string): Span[] {
  if (!text.includes('`')) return [];
  return [...text.matchAll(/`[^`]+`/g)].map(({ index, 0: span }) => ({
    start: index,
    end: index + span.length,
  }));
}

/** Finds fenced code. A fence that is never closed hides nothing. */
function findFences(text: string): Span[] {
  const fences: Span[] = [];
  if (!text.includes('```') && !text.includes('~~~')) return fences;

  let open: RegExpExecArray | undefined;
  for (const fence of text.matchAll(FENCE)) {
    const { index, 0: whole, 1: marker = '', 2: info = '' } = fence;
    if (!open) {
      const inline = text[index + whole.length] === '`' || /\S\s+\S/.test(info);
      const afterText = marginStart(text, index) === -1 && !isSpace(text.charCodeAt(index - 1));
      if (!inline && !afterText) open = fence;
    } else if (marker.startsWith(open[1]!)) {
      // A language after the marker opens a new fence, so the last one was left unclosed.
      const opensAnother = /^\w/.test(info);
      if (!opensAnother) fences.push({ start: open.index, end: index });
      open = opensAnother ? fence : undefined;
    }
  }
  return fences;
}
