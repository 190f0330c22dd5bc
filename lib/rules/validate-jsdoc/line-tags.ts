/**
 * JSDoc itself reads only the tags that open a line. To it, a later one is text of the first.
 * @module
 */
import type { DocComment, DocTag } from '../../rule.ts';

/** The comment's tags, with or without those in the middle of a line. */
export function tagsIn(doc: DocComment, midLineTags: boolean): readonly DocTag[] {
  const { tags } = doc;
  return midLineTags || tags.every(opensLine) ? tags : tags.filter(opensLine);
}

/** Whether the next tag stands in the middle of a line, and so may be read as this one's text. */
export function runsOn(tag: DocTag): boolean {
  const { tags } = tag.doc;
  return tags[tags.indexOf(tag) + 1]?.opensLine === false;
}

function opensLine(tag: DocTag): boolean {
  return tag.opensLine;
}
