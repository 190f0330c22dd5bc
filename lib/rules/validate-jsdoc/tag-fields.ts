/**
 * A tag as the eye splits it: at white space, into the columns of a table.
 * @module
 */
import { memo, type Span } from '../../rule.ts';
import type { TagBlock } from './comment-lines.ts';

/** A field that is absent is an empty span. */
interface TagFields {
  readonly id: Span;
  /** With its braces. */
  readonly type: Span;
  /** With its brackets, its default and any punctuation that touches it. */
  readonly name: Span;
  readonly description: Span;
}

const FREE_TEXT =
  'default defaultvalue description example file fileoverview license overview summary';
const UNTYPED = new Set(`${FREE_TEXT} see`.split(' '));
/** The first word of any other tag may be a name, as it is in a tag of the team's own. */
const UNNAMED = new Set(
  `${FREE_TEXT} access author kind return returns since throws variation version`.split(' '),
);
const BLANK = /(?:[\n\r][^\S\n\r]*\*|\s)*/y;
const WORD = /(?:"[^"\n\r]*"|\[[^\]\n\r]*\])?\S*/y;
const NAME_LIST = /(?:[^\s,]+,[ \t]*)*\S*/y;

export const fieldsOf = memo(({ tag, lines, end }: TagBlock): TagFields => {
  const { doc } = tag;
  const text = doc.source.slice(0, end - doc.start);
  const skip = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from - doc.start;
    return from + (pattern.exec(text)?.[0].length ?? 0);
  };

  const id = tag.idPart;
  const typeStart = skip(BLANK, id.end);
  let typeEnd = typeStart;
  if (tag.type?.closed && !tag.typeFollowsName) typeEnd = skip(/[^}]*\}/y, tag.type.end);
  // A link may stand for the type, as in `@throws {@link RangeError}`.
  else if (!UNTYPED.has(tag.id)) typeEnd = skip(/\{[^{}]*\}/y, typeStart);
  const nameStart = skip(BLANK, typeEnd);
  let nameEnd = nameStart;
  const mayHaveName = !UNNAMED.has(tag.id) && (typeEnd > typeStart || nameStart < lines[0]!.end);
  if (mayHaveName && !text.startsWith('{@', nameStart - doc.start)) {
    // A default may have spaces in it.
    const from = tag.name?.bracketed
      ? skip(/[^\]]*/y, (tag.defaultPart ?? tag.name).end)
      : nameStart;
    nameEnd = skip(tag.kind === 'template' ? NAME_LIST : WORD, from);
  }
  return {
    id,
    type: { start: typeStart, end: typeEnd },
    name: { start: nameStart, end: nameEnd },
    description: { start: skip(BLANK, nameEnd), end },
  };
});

/** Whether a comment's last block, if it has one, goes on past its type and name. */
export function endsInDescription(blocks: readonly TagBlock[]): boolean {
  const last = blocks.at(-1);
  return !last || fieldsOf(last).description.start < last.end;
}
