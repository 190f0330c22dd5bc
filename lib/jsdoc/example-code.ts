/**
 * Takes out of an example what is there for the reader and is no code. Every offset holds.
 * @module
 */
import type { Block } from './example-blocks.ts';
import type { Span } from './location.ts';
import { STRING } from './types/model.ts';

/** Strings, comments and regular expressions are matched first, so that they stay as they are. */
export const TEXT = String.raw`//.*|/\*[^]*?\*/|${STRING}|(?<=[(,=:]\s*)/(?:[^/\\\n]|\\.)+/`;
const ALL_TEXT = new RegExp(TEXT, 'g');
/** Three dots with nothing after them to spread. */
const ELLIPSIS = String.raw`…|\.{3,}(?![\w$[({'"\x60])(?! [\w$]+[,)\]])`;
/** An arrow that opens a line, or follows a call that does. */
const RESULT_LINE = String.raw`(?:=>|->|→|⇒)(?<=^[ \t]*(?:(?!async\b)[\w$.]+\(.*\)[ \t]*)?(?:=>|->|→|⇒))[ \t]`;
const PROSE_LINE = String.raw`(?<=^[ \t]*)(?:[A-Z][a-z]*,?(?: [\w'\x60,.-]+){2,}[.:]|[Oo][Rr]:?|#+ .*)[ \t]*$`;
const TOKEN = new RegExp(
  `${TEXT}|(?<ellipsis>${ELLIPSIS})|(?<result>${RESULT_LINE})|(?<prose>${PROSE_LINE})`,
  'gm',
);
const ENTITIES: Record<string, string> = {
  '&amp;&amp;': '&&',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
};

const MAX_STATEMENT = 400;

const blank = (text: string): string => text.replace(/[^\n\r]/g, ' ');

/**
 * @param text A block, with its margins blanked.
 * @param form How it is set off.
 * @returns Also the ellipses, and the results that stand on lines of their own, as `=> 3` does.
 */
export function codeOf(
  text: string,
  form: Block['form'],
): { code: string; ellipses: Span[]; results: Span[] } {
  // A comment cannot hold the end of another, so authors escape it.
  let code = text.replace(/\*\\\//g, ' */');
  if (form === 'html')
    code = code.replace(/&amp;&amp;|&(?:amp|lt|gt|quot);/g, (it) =>
      ENTITIES[it]!.padEnd(it.length),
    );
  const ellipses: Span[] = [];
  const results: Span[] = [];
  const replace = (start: number, end: number, by = ''): void => {
    code = code.slice(0, start) + by + blank(code.slice(start + by.length, end)) + code.slice(end);
  };

  for (const { 0: token, index: start, groups } of code.matchAll(TOKEN)) {
    const end = start + token.length;
    if (start < (results.at(-1)?.end ?? 0)) continue;
    if (groups!.ellipsis) {
      ellipses.push({ start, end });
      replace(
        start,
        end + (/^[ \t]*,/.exec(code.slice(end, end + 8))?.[0].length ?? 0),
        standInFor(code, start),
      );
    } else if (groups!.result && showsResult(code, start)) {
      results.push({ start: end, end: endOfValue(code, end) });
      replace(start, results.at(-1)!.end);
    } else if (groups!.prose && form === 'plain') {
      replace(start, end);
    }
  }
  // The punctuation at its very end may be a sentence's.
  const last = withoutText(code).trimEnd().length - 1;
  if (/[.,]/.test(code.charAt(last))) replace(last, last + 1);
  return { code, ellipses, results };
}

/** Inside brackets, an arrow is a function's. */
function showsResult(code: string, offset: number): boolean {
  const before = withoutText(code.slice(Math.max(offset - MAX_STATEMENT, 0), offset));
  const line = /.*$/.exec(before)![0];
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return (
    count(line, /[([{]/g) === count(line, /[)\]}]/g) &&
    !/=\s*(?:async\s*)?\([^()]*\)\s*$/.test(before)
  );
}

/** Where a value is needed, a name takes the place of the dots. Elsewhere, nothing does. */
function standInFor(code: string, start: number): string {
  return /(?:[=:?|&]|=>|\breturn|\b(?:if|while|switch)\s*\()\s*$/.test(
    code.slice(Math.max(start - 40, 0), start),
  )
    ? '_'
    : '';
}

/** The end of the line on which all brackets that open from an offset are closed. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text
    .slice(start)
    .matchAll(new RegExp(String.raw`${STRING}|[()[\]{}\n\r]`, 'g'))) {
    if (/^[([{]$/.test(token)) depth++;
    else if (/^[)\]}]$/.test(token)) depth--;
    else if (depth <= 0 && /^[\n\r]$/.test(token)) return start + index;
  }
  return text.length;
}

/** The code with its strings and comments blanked. */
export function withoutText(code: string): string {
  return code.replace(ALL_TEXT, blank);
}
