/**
 * Finds what an example says that its code gives, as in `// => 3`.
 * @module
 */
import type { DocExample } from './doc-example.ts';
import { TEXT } from './example-code.ts';
import type { Span } from './location.ts';
import { readValue, type ShownValue } from './shown-value.ts';

/** Its span is that of the result alone, with no marker before it and no note after it. */
export interface ShownResult extends Span {
  readonly kind: 'value' | 'output' | 'throw';
  /** How it is announced: by `=>` or the like, by a word such as "returns", or not at all. */
  readonly marker: 'arrow' | 'word' | 'none';
  /** The variable that it speaks of, as in `// list is now [1, 2]`. */
  readonly subject: string | undefined;
  readonly text: string;
  /** Several, if it lists what is printed. None, if it is prose or text with no quotes. */
  readonly values: readonly ShownValue[];
  /** The comments or lines that it stands in. */
  readonly around: Span;
}

const ARROW = String.raw`(?:[=~-]{1,2}>|[→⇒⟶➜↦]|={1,3}(?= )|>+(?= ))`;
const WILL = String.raw`(?:(?:this |it )?(?:will|would|should) (?:now )?)?`;
const RETURNS = String.raw`(?:return(?:s|ed)?(?: value)?|yields?|gives?|produces?|outputs?|equals?|evaluates? to|results? in|resolves? (?:to|with)|(?:expected|result|expected (?:output|result))(?=:)|(?<=(?:will|would|should) )be)\b`;
const PRINTS = String.raw`(?:logs?|prints?|displays?)\b`;
const IS = String.raw`(?:(?:is|are|equals|becomes|(?:will|would|should) (?:now )?(?:be|equal))(?: now)?\b|${ARROW})`;
const MARKER = new RegExp(
  String.raw`^\s*(?<arrow>${ARROW})?\s*(?:(?<word>${WILL}(?:${RETURNS}|(?<prints>${PRINTS}))|(?:now,? |the )?\x60?(?<subject>[a-z_$][\w$.]*)\x60? ${IS}):?)?\s*`,
  'i',
);
const THROWS = new RegExp(String.raw`^${WILL}(?:throws?|raises?|rejects?)\b`, 'i');
const ERROR = /^(?:Uncaught )?(?:[A-Z]\w*)?(?:Error|Exception)(?:[:!]|\s*$)/;
/** What may follow a value and leave it a claim: "5, as it is within the bounds". */
const NOTE =
  /^, (?!(?:or|then|if)\b)[a-z]+ |^[.;,!]?\s*(?:$|\((?!or\b)[^]*\)\.?\s*$|\/\/|(?:[-–—]+|<-+|←) [a-z]|(?:since|because|as|which|due to|with an?)\b)/i;
/** With these, the author says that the result is one of many. */
const HEDGE =
  /\b(?:e\.g|for example|random\w*|approx\w*|depend\w*|var(?:y|ies)|may|might|assuming|not guaranteed|or similar|something like|any order)\b/i;
const SEPARATOR = /^(?:,?\s*(?:and )?then\b|,?\s*and\b|,|\s)\s*/;

/** In order. A comment with no marker is among them, as it may be printed text. */
export function shownResultsIn(example: DocExample): ShownResult[] {
  const results: ShownResult[] = [];
  const { text, remarks } = remarksIn(example);
  for (const [index, remark] of remarks.entries()) {
    if (remark.start < (results.at(-1)?.around.end ?? 0) - example.start) continue;
    const block = blockFrom(remarks, index, text);
    const result = readResult(text, block);
    const place = ({ start, end }: Span): Span => ({
      start: example.start + start,
      end: example.start + end,
    });
    if (result.text) results.push({ ...result, ...place(result), around: place(result.around) });
  }
  return results;
}

/** The comments and the result lines, and a text in which only their contents are left. */
function remarksIn({ code, text: whole, start: origin, resultLines }: DocExample): {
  text: string;
  remarks: Span[];
} {
  const comments = [...code.matchAll(new RegExp(TEXT, 'g'))]
    .filter(([token]) => /^\/[/*]/.test(token))
    .map(({ 0: token, index }) => ({ start: index, end: index + token.length }));
  const lines = resultLines.map(({ start, end }) => ({
    start: whole.slice(0, start - origin).search(/\S+\s$/),
    end: end - origin,
  }));
  const remarks = [...comments, ...lines].sort((a, b) => a.start - b.start);
  let text = '';
  for (const { start, end } of remarks) {
    const source = (code[start] === '/' ? code : whole).slice(start, end);
    text += code.slice(text.length, start).replace(/\S/g, '_');
    text += source.replace(/^\/[/*]+|(?<=^\/\*[^]*)\*\/$/g, (it) => ' '.repeat(it.length));
  }
  return { text, remarks };
}

/** A remark, and those on the lines right below it. */
function blockFrom(remarks: readonly Span[], index: number, text: string): Span[] {
  let end = index + 1;
  const isBelow = (next: Span, last: Span): boolean =>
    /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(last.end, next.start));
  while (end < remarks.length && isBelow(remarks[end]!, remarks[end - 1]!)) end++;
  return remarks.slice(index, end);
}

function readResult(whole: string, block: readonly Span[]): ShownResult {
  const first = block[0]!;
  const text = whole.slice(0, block.at(-1)!.end);
  const remarkAt = (offset: number): Span => block.find(({ end }) => offset <= end)!;
  const { 0: head, groups } = MARKER.exec(text.slice(first.start))!;
  const { arrow, word, prints, subject } = groups!;
  const start = first.start + head.length;

  // Under a heading such as "Output:", all the lines belong to it.
  const isHeading = start > first.end && Boolean(arrow ?? word);
  const line = text.slice(start, (isHeading ? block.at(-1)! : remarkAt(start)).end).trimEnd();
  const isThrow = THROWS.test(line) || (!prints && ERROR.test(line));
  const { values, end } = valuesAt(withoutLaterArrows(text, start), start, start + line.length);
  const { end: limit } = remarkAt(Math.max(end, start + line.length));
  const note = text.slice(end, limit);
  const isLiteral = !isThrow && values.length > 0 && NOTE.test(note) && !HEDGE.test(note);
  // "What is the distance?" has the form of a result, and no value.
  const isQuestion = subject !== undefined && !isLiteral && !subject.startsWith('result');
  const stop = isLiteral ? end : start + line.length;
  return {
    kind: isThrow ? 'throw' : prints ? 'output' : 'value',
    marker: arrow ? 'arrow' : word || THROWS.test(line) ? 'word' : 'none',
    subject,
    // With no text, it is no result. An empty comment is no heading for the next.
    text: (start > first.end && !isHeading) || isQuestion ? '' : text.slice(start, stop),
    values: isLiteral ? values : [],
    start,
    end: stop,
    around: { start: first.start, end: remarkAt(stop).end },
  };
}

/** A value of several lines may have its arrow on each. */
function withoutLaterArrows(text: string, start: number): string {
  return (
    text.slice(0, start) +
    text.slice(start).replace(/(?<=[[{,][ \t]*\r?\n[ \t]*)=>|=>(?=[ \t]*[\]}])/g, '  ')
  );
}

/** The values in a row that start before a limit. The last may end after it. */
function valuesAt(
  text: string,
  start: number,
  limit: number,
): { values: ShownValue[]; end: number } {
  const values: ShownValue[] = [];
  let end = start;
  for (let next = start; next < limit;) {
    const read = readValue(text, next);
    // A word after a value starts a note.
    if (!read || (values.length > 0 && /^(?:code|elision|printed)$/.test(read.value.type))) break;
    values.push(inCodeSpan(read.value, text[next]));
    end = read.end;
    next = end + (SEPARATOR.exec(text.slice(end))?.[0].length ?? Infinity);
  }
  return { values, end };
}

/** Backticks around a value are more often Markdown's than a template's. */
function inCodeSpan(value: ShownValue, opening: string | undefined): ShownValue {
  if (opening !== '`' || value.type !== 'string') return value;
  const inner = readValue(value.raw);
  return inner?.end === value.raw.length && inner.value.type !== 'code' ? inner.value : value;
}
