import type { DocPart } from './doc-part.ts';
import { blankMargins } from './margin.ts';

/** Stands for text that is not the author's own sentence. It is neither a letter nor a space. */
const MASK = '\u0001';

/** Blocks, which stand outside the sentences around them. */
const BLOCK =
  /```[^]*?```|<(pre|ul|ol|dl|table|p|div|blockquote|h\d)\b[^>]*>[^]*?<\/\1>|<\/?(?:p|br|hr|li|ul|ol)\b[^<>]*>|^[ \t]*#+ .*/gim;
/** Things inside a sentence whose dots and capitals mean nothing to it. */
const INLINE =
  /`[^`]+`|"[^"\n]+"|(?<!\w)'[^'\n]+'(?!\w)|\{[^{}]+\}|<(\w+)\b[^<>]*>[^<]*<\/\1>|\bhttps?:\/\/\S*[^\s.]/g;
const ABBREVIATION = /\b(?:e\.g|i\.e|etc|vs|cf|approx|incl|resp)\.(?=[^\n\r]*\w|\s*[a-z])/gi;

const mask = (text: string): string => text.replace(/\S/g, MASK);

/** Masks text on one line, so that no paragraph seems to end inside it. */
const maskWhole = (text: string): string => MASK.repeat(text.length);

/**
 * A description with all that is not prose masked: code, quotations, links, HTML, abbreviations.
 * An index in it, added to the part's `start`, is an offset in the file.
 */
export function proseOf(part: DocPart): string {
  return blankMargins(part.source)
    .replace(BLOCK, (block) => `${maskWhole(block.slice(2))}${MASK}.`)
    .replace(INLINE, (text) => maskWhole(text.slice(1)) + (/\.\s*.$/.test(text) ? '.' : MASK))
    .replace(ABBREVIATION, mask)
    .replace(/\r\n/g, ' \n')
    .replace(/\r/g, '\n');
}
