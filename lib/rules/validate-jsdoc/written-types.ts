/**
 * Finds the types of a comment, and the marks in them, for the rules that take a `dialect`.
 * @module
 */
import { TYPED_TAGS, type Dialect, type DocTag, type DocType, type Span } from '../../rule.ts';
import { formOf, standsAlone } from './tag-forms.ts';

export const DIALECT = { enum: ['typescript', 'closure', 'jsdoc', 'any'] } as const;

/** `true`, or the dialect whose types alone are looked at. */
export const DIALECT_OPTION = {
  allowedValues: [true],
  schema: { type: 'object', properties: { dialect: DIALECT }, additionalProperties: false },
} as const;

export function dialectIn(value: true | { readonly dialect?: Dialect }): Dialect | undefined {
  return value === true ? undefined : value.dialect;
}

const TYPED = new Set(TYPED_TAGS);
const STRING_OR_COMMENT = /'[^'\n]*'|"[^"\n]*"|`[^`]*`|\/\/.*/g;

const LABELS = { typescript: 'TypeScript', closure: 'Closure', jsdoc: 'JSDoc' };

/** The end of a message about what only this dialect refuses. */
export function inDialect(dialect: Dialect): string {
  return dialect === 'any' ? '' : ` in ${LABELS[dialect]} syntax`;
}

/** Whether any of the dialects gives this tag a type. */
export function takesType({ id }: DocTag): boolean {
  return TYPED.has(id);
}

/**
 * Whether the braces of a tag hold a well-formed type, in this dialect or else in any mixture.
 * With a dialect, the type must come before the name, as in eslint-plugin-jsdoc.
 */
export function holdsType(tag: DocTag, dialect: Dialect | undefined): boolean {
  if (!tag.type) return false;
  if (!dialect) return takesType(tag) && tag.type.valid;
  if (tag.typeFollowsName) return false;
  const { type } = formOf(tag, dialect);
  return type !== 'text' && type !== 'forbidden' && standsAlone(tag) && tag.type.isValidIn(dialect);
}

/** Its text with strings and comments masked, in which a mark means nothing. */
export function codeOf(type: DocType): string {
  return type.text.replace(STRING_OR_COMMENT, (text) => '_'.repeat(text.length));
}

/** The places at which a global pattern matches a type, outside its strings and comments. */
export function findMarks(type: DocType, pattern: RegExp): Span[] {
  return [...codeOf(type).matchAll(pattern)].map(({ 0: mark, index }) => ({
    start: type.start + index,
    end: type.start + index + mark.length,
  }));
}
