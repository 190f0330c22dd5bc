import type { DocTag, Edit } from '../../rule.ts';

/** The edit that takes a tag out of its comment, with its line if it has that to itself. */
export function removalOf(tag: DocTag): Edit {
  const { tags, descriptionPart, source, start } = tag.doc;
  const index = tags.indexOf(tag);
  const next = tags[index + 1];
  if (next) return { start: tag.start, end: next.start, text: '' };
  const before = tags[index - 1] ?? descriptionPart;
  const opener = start + /^\/\*+/.exec(source)![0].length;
  return { start: before.end > before.start ? before.end : opener, end: tag.end, text: '' };
}
