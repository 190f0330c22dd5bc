/**
 * Holds the name of a tag to the form that a dialect gives it.
 * @module
 */
import { isNamepathIn, type Dialect, type DocTag, type Report, type Span } from '../../rule.ts';
import { formOf, standsAlone } from './tag-forms.ts';
import { inDialect } from './written-types.ts';

export interface Word extends Span {
  readonly text: string;
}

/** A name may be on the line after the type. */
const AFTER_TYPE = /\s*\}\s*/y;
const AFTER_ID = /[ \t]*(?:\{\s*\}[ \t]*)?/y;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** The word where a name would stand, as it is written, with its brackets and its default. */
export function wordAfterType(tag: DocTag): Word {
  const { text } = tag;
  const type = tag.typeFollowsName ? undefined : tag.type;
  const gap = type ? AFTER_TYPE : AFTER_ID;
  gap.lastIndex = type ? type.end - tag.start : tag.id.length + 1;
  const start = gap.test(text) ? gap.lastIndex : text.length;
  let end = start;
  for (let depth = 0; end < text.length; end++) {
    const char = text[end]!;
    if (char === '[') depth++;
    else if (char === ']') depth--;
    else if (char === '\n' || char === '\r' || (depth <= 0 && /\s/.test(char))) break;
  }
  return { text: text.slice(start, end), start: tag.start + start, end: tag.start + end };
}

export function checkName(tag: DocTag, dialect: Dialect, err: Report): void {
  const { id, type } = tag;
  const { name: form, needs } = formOf(tag, dialect);
  if ((!form && id !== 'borrows') || type?.closed === false || !standsAlone(tag)) return;
  if (id === 'borrows') return checkBorrows(tag, dialect, err);

  const word = wordAfterType(tag);
  if (word.text === '' || word.text.startsWith('{@')) {
    const next = word.text === '' ? tag.doc.tags[tag.doc.tags.indexOf(tag) + 1] : undefined;
    if (next && !next.opensLine)
      err(
        `\`@${next.id}\` may be read as the name of \`@${id}\`; put it on its own line`,
        next.idPart,
      );
    else if (needs === 'name' || (needs && !type))
      err(`\`@${id}\` needs a name${needs === 'name' ? '' : ' or a type'}`, tag);
  } else if (form === 'forbidden') {
    err(`\`@${id}\` takes no name${inDialect(dialect)}, but has \`${word.text}\``, word);
  } else {
    const isValid = (name: string): boolean =>
      form === 'identifier' ? IDENTIFIER.test(name) : isNamepathIn(name, dialect);
    if (!namesIn(word, tag).every(isValid))
      err(`\`${word.text}\` is not a valid name for \`@${id}\`${inDialect(dialect)}`, word);
  }
}

/** The names in a word, less what the tag allows around them. */
function namesIn({ text }: Word, tag: DocTag): string[] {
  if (tag.id === 'template') {
    const isCut = text.endsWith(',') && tag.names.length < 2;
    return !isCut && /^\[|^[\w$]+(?:$|[,=])/.test(text) && tag.names.length > 0 ? [] : [text];
  }
  if (tag.kind === 'memberof') return [text.replace(/[#.~]$/, '')];
  // A module may be named as it is in an import.
  if ((tag.id === 'requires' || tag.id === 'module') && /^[@\w][\w@/.-]*$/.test(text)) return [];
  // Quotes keep a name in one piece, as in `@external "jQuery.fn"`.
  if (/^"[^"]+"$/.test(text)) return [text.slice(1, -1)];
  const bare = text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : text;
  const [, name = bare, preset] = /^([^=]*)=(.*)$/s.exec(bare) ?? [];
  if (preset?.trim() === '') return [text];
  // Type parameters may follow, as in `@typedef {T[]} List<T>`.
  if (tag.kind === 'typedef' || tag.kind === 'extends' || tag.kind === 'callback')
    return [name.replace(/(?<=\w)\.?<.*>$/, '')];
  return [name.trim().replaceAll('[]', '')];
}

function checkBorrows(tag: DocTag, dialect: Dialect, err: Report): void {
  const [, theirs, ours] = /^(\S+)\s+as\s+[#.~]?(\S+)/.exec(tag.value) ?? [];
  if (!theirs || !ours || !isNamepathIn(theirs, dialect) || !isNamepathIn(ours, dialect))
    err('`@borrows` needs two names, as in `@borrows trim as strip`', tag);
}
