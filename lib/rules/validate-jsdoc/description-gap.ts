import { attachmentOf, isInScope, type DocComment, type Span } from '../../rule.ts';
import { hasPlainOpener } from './comment-lines.ts';

/** A line break, with the margin of the line that it opens. */
interface GapLine extends Span {
  readonly text: string;
}

/**
 * The line breaks between a comment's description and its first tag: one where the tag is on the
 * next line, and one more for each blank line. None if the comment lacks either.
 * @param doc The comment.
 * @param everywhere Whether a comment that is not a function's counts too.
 */
export function gapAfterDescription(doc: DocComment, everywhere = false): GapLine[] {
  const counts = everywhere
    ? hasPlainOpener(doc)
    : attachmentOf(doc).nodes.some((node) => isInScope(['function'], node));
  if (!counts) return [];
  const { start, end } = doc.descriptionPart;
  const [tag] = doc.tags;
  if (!tag || start === end) return [];
  const gap = doc.source.slice(end - doc.start, tag.start - doc.start);
  return [...gap.matchAll(/(?:\r\n|[\n\r\u2028\u2029]).*/g)].map((line) => ({
    start: end + line.index,
    end: end + line.index + line[0].length,
    text: line[0],
  }));
}
