/**
 * The tags that mean the same. A tag's `kind` is the first spelling in its row.
 * @module
 */
import { interned } from './dictionaries.ts';

/** JSDoc's own synonyms, each after the name that its manual files them under. */
const JSDOC = `abstract:virtual class:constructor constant:const default:defaultvalue description:desc
  external:host file:fileoverview,overview fires:emits function:func,method member:var
  param:arg,argument property:prop returns:return throws:exception yields:yield`;
/** Spellings of which some tools read only one, so that they cannot be swapped. */
const OTHER = `default:defaultValue extends:augments file:fileOverview,packageDocumentation
  inheritdoc:inheritDoc interface:record memberof:memberOf,memberof! template:typeParam`;

function kindsIn(rows: string): [id: string, kind: string][] {
  return rows.split(/\s+/).flatMap((row) => {
    const [kind, ...ids] = row.split(/[:,]/);
    return ids.map((id): [string, string] => [id, interned(kind!)]);
  });
}

/** The kind of each tag that JSDoc takes for another. */
export const JSDOC_SYNONYMS: ReadonlyMap<string, string> = new Map(kindsIn(JSDOC));
const KINDS = new Map([...JSDOC_SYNONYMS, ...kindsIn(OTHER)]);

export function kindOfTag(id: string): string {
  return KINDS.get(id) ?? id;
}

/** Every spelling of these kinds of tag, as for a rule's `tags`. */
export function spellingsOf(...kinds: readonly string[]): string[] {
  return [...kinds, ...[...KINDS].flatMap(([id, kind]) => (kinds.includes(kind) ? id : []))];
}

export const ACCESS_TAGS = ['access', 'private', 'protected', 'public', 'package'] as const;

/** The tags whose braces hold a type. Those of `@suppress` and `@modifies` hold something else. */
export const TYPED_TAGS = spellingsOf(
  ...`cfg constant define enum export extends final implements lends member package param private
      property protected public returns satisfies template this throws type typedef yields`.split(
    /\s+/,
  ),
);
