/**
 * Finds where a text is not made of sentences.
 * @module
 */

export const MESSAGES = {
  smallFirst: 'The description starts with a lowercase letter',
  smallStart: 'This sentence starts with a lowercase letter',
  noEnding: 'This sentence does not end with a period',
  loosePeriod: 'Unexpected whitespace before this period',
  capitalLine:
    'This line starts with an uppercase letter, but the previous line does not end with a period',
};

/** What is wrong, and the place of the character at fault. */
type Fault = [kind: keyof typeof MESSAGES, start: number, end: number];

/** Each pattern's one group is the character at fault. `\p{Co}` is masked text, such as code. */
const PROSE_FAULTS: [RegExp, Fault[0]][] = [
  [/^(\p{Ll})/dgu, 'smallFirst'],
  [/(\p{Ll})(?<=(?:[\p{L}\d_]{2}\.\s|[^\s:] *\n *\n)\s*.)/dgu, 'smallStart'],
  // A paragraph may end with a colon, if another follows it.
  [/([^\s.:]|:$)(?= *(?:$|\n *\n))(?<!\.[)\]*_]+)/dgu, 'noEnding'],
  [/\s(\.) *(?:$|\n *\n)/dg, 'loosePeriod'],
  [/[\p{L}\p{Co}\d][^\p{L}\p{Co}\d\n.:]*\n[^\p{L}\p{Co}\d_]*(\p{Lu})/dgu, 'capitalLine'],
];

/** The faults in what `proseOf` gives. */
export function faultsInProse(prose: string): Fault[] {
  return PROSE_FAULTS.flatMap(([pattern, kind]) =>
    Array.from(prose.matchAll(pattern), (match): Fault => [kind, ...match.indices![1]!]),
  );
}

/** Takes the place of each character that is not read, so that offsets still hold. */
const GONE = '\uE000';
/** What is not read of a description: margins and indentation, its code blocks, and headings. */
const IN_DESCRIPTION = [
  /\r|(?<![ \t])[ \t]+$|(?<=\n)[ \t]*\*?[ \t]*/gm,
  /```[^]*```|^\uE000*#.*/gm,
];
/** In a tag, a line that is indented goes on with the one before it, so its indentation stays. */
const IN_TAG = [/\r|(?<![ \t])[ \t]+$|(?<=\n)[ \t]*(?:\* ?)?/gm, /^\uE000*#.*/gm];
const PARAGRAPH = /[^]+?(?:(?<![:;])\n\n+|$)/g;
const BRACES = /\{[^}]*\}/g;
const SMALL_START = /\p{Ll}(?<=(?:^|[.?!]\uE000*\s[\s\uE000]*).)/gu;
const CAPITAL_LINE = /(?<=[^.:?!|\n]\n)[A-Z](?=[a-z])/g;

/** The faults in a part of a comment, margins and all, when inline code and HTML are just text. */
export function faultsInPlainText(source: string, isTag: boolean): Fault[] {
  const unread = isTag ? IN_TAG : IN_DESCRIPTION;
  const masked = unread.reduce((text, pattern) => text.replace(pattern, hide), source);
  const faults: Fault[] = [];
  for (const { 0: whole, index } of masked.replaceAll(GONE, '').matchAll(PARAGRAPH)) {
    const paragraph = whole.trimEnd();
    const add = (kind: Fault[0], at: number): void => {
      const start = indexIn(masked, index + at);
      faults.push([kind, start, start + 1]);
    };
    const prose = paragraph.replace(BRACES, hide);

    for (const match of prose.matchAll(SMALL_START)) add('smallStart', match.index);
    // A bar ends the row of a table, and a fence ends a block of code.
    if (/[^.?!|]$/.test(paragraph) && !paragraph.endsWith('```'))
      add('noEnding', paragraph.length - 1);
    for (const match of prose.matchAll(CAPITAL_LINE)) add('capitalLine', match.index);
  }
  return faults;
}

function hide(text: string): string {
  return GONE.repeat(text.length);
}

/** The index of the character that has so many visible ones before it. */
function indexIn(masked: string, visible: number): number {
  let index = 0;
  for (let left = visible; left > 0 || masked[index] === GONE; index++) {
    if (masked[index] !== GONE) left--;
  }
  return index;
}
