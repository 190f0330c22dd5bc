import type { Span } from './location.ts';
import { skipBlank, skipBlankBack } from './margin.ts';

interface NameParts {
  readonly name: Span;
  readonly bracketed: boolean;
  readonly preset?: Span;
}

/** Takes `[size=1]` apart. Offsets count from the start of the token. */
export function splitName(token: string): NameParts {
  let start = 0;
  let end = token.length;
  // Backticks and angle brackets around a name are only decoration.
  while (token[start] === '`' || token[start] === '<') start++;
  if (start > 0) while (end > start && (token[end - 1] === '`' || token[end - 1] === '>')) end--;

  const bracketed = token[start] === '[';
  if (bracketed) {
    start = skipBlank(token, start + 1, end);
    if (token[end - 1] === ']') end = skipBlankBack(token, end - 1, start);
  }
  const equals = token.indexOf('=', start);
  const name = { start, end: equals === -1 ? end : skipBlankBack(token, equals, start) };

  // `[x, y]` and `{x = 1}` spell out a destructured parameter.
  if (token[start] === '{' || (bracketed && /[\s,]/.test(token.slice(start, name.end)))) {
    return { name: { start: 0, end: token.length }, bracketed: false };
  }
  const from = equals === -1 ? end : skipBlank(token, equals + 1, end);
  return { name, bracketed, preset: from < end ? { start: from, end } : undefined };
}
