import type { DocPart } from './doc-part.ts';

/** Stands for text that is not the author's own sentence. It is of the category `\p{Co}`. */
const MASK = '\uE000';

/** Fenced code and headings, which stand outside the sentences around them. */
const BLOCK = /```[^]*?```|^[ \t]*#+ .*/gm;
const CODE = /`[^`\n]+(?:\n[^`\n]*)?`/g;
const HTML_TAG = /<(\/?)([a-z]\w*)\b[^<>]*>/gi;
/** Other things inside a sentence whose dots and capitals mean nothing to it. */
const INLINE = /"[^"\n]+"|(?<!\w)'[^'\n]+'(?!\w)|\{[^{}]+\}|\bhttps?:\/\/\S*[^\s.]/g;
const ABBREVIATION = /\b(?:[Ee]\.g|[Ii]\.e|etc|vs|[Cc]f|approx|incl|resp)\.(?=\s+\p{Ll})/gu;

// Line breaks are masked too, so that no paragraph seems to end inside masked text.
const asWord = (text: string): string => MASK.repeat(text.length);
const asSentence = (text: string): string => `${asWord(text.slice(1))}.`;
const asQuotation = (text: string): string => (/\.\s*.$/.test(text) ? asSentence : asWord)(text);

/**
 * A description with all that is not prose masked: code, quotations, links, HTML, abbreviations.
 * An index in it, added to the part's `start`, is an offset in the file.
 */
export function proseOf(part: DocPart): string {
  const text = part.text
    .replace(/\t|\r(?=\n)/g, ' ')
    .replace(/[\r\u2028\u2029]/g, '\n')
    .replace(BLOCK, asSentence)
    .replace(CODE, asQuotation);
  return maskHtml(text).replace(INLINE, asQuotation).replace(ABBREVIATION, asWord);
}

/** Masks each element with its content, and each tag that has no partner. */
function maskHtml(text: string): string {
  const tags = [...text.matchAll(HTML_TAG)];
  const ends = new Map<RegExpExecArray, number>();
  const open = new Map<string, RegExpExecArray[]>();
  for (const tag of tags) {
    const [source, slash, name = ''] = tag;
    if (slash) ends.set(open.get(name)?.pop() ?? tag, tag.index + source.length);
    else if (open.has(name)) open.get(name)!.push(tag);
    else open.set(name, [tag]);
  }

  let masked = '';
  for (const tag of tags) {
    if (tag.index < masked.length) continue;
    const end = ends.get(tag) ?? tag.index + tag[0].length;
    masked += text.slice(masked.length, tag.index) + asSentence(text.slice(tag.index, end));
  }
  return masked + text.slice(masked.length);
}
