import { stripMargins, type DocTag } from '../../rule.ts';

/** The tags whose first word is a name, and so not part of the sentence that follows. */
const NAMING = new Set(['param', 'property', 'template']);
const UNTYPED = new Set(['copyright', 'example', 'see', 'todo']);

/** Where the prose of a tag starts: after its type, its name and a hyphen. */
export function sentenceStartOf(tag: DocTag): number {
  // In `@see {@link a}` and `@todo {later}` the braces are text.
  if (UNTYPED.has(tag.kind)) return tag.end - tag.text.slice(1 + tag.id.length).trimStart().length;
  if (tag.name && !NAMING.has(tag.kind)) return tag.name.start;
  // To eslint-plugin-jsdoc, a type after the name is a part of the prose.
  if (tag.typeFollowsName)
    return tag.start + tag.source.lastIndexOf('{', tag.type!.start - tag.start - 1);
  const start = Math.max(tag.descriptionPart.start, tag.names.at(-1)?.end ?? 0);
  return start + /^[ \t]*(?:- )?/.exec(tag.source.slice(start - tag.start))![0].length;
}

/** The prose of a tag, with no margins and no indentation. */
export function sentencesOf(tag: DocTag): string {
  return unindented(stripMargins(tag.source.slice(sentenceStartOf(tag) - tag.start)));
}

export function unindented(text: string): string {
  return text.replace(/^[ \t]+/gm, '');
}
