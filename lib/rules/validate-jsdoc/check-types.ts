import { defineRule, type Dialect, type DocTag, type DocType, type Report } from '../../rule.ts';
import { formOf, standsAlone } from './tag-forms.ts';
import { checkSpelling } from './type-respelling.ts';
import { SPELLING_KEYS, spellingsFor } from './type-spellings.ts';
import { DIALECT, holdsType, inDialect, takesType } from './written-types.ts';

const MAX_SHOWN = 200;
const SHORTHANDS = { strictNativeCase: 'strict', capitalizedNativeCase: 'capitalized' } as const;

export default defineRule({
  summary: 'Reports invalid types, and can enforce how types are spelled.',
  fixable: 'both',
  scopes: ['comment'],
  checks: ['syntax', 'spelling'],
  options: {
    checkTypes: {
      allowedValues: [true, 'strictNativeCase', 'capitalizedNativeCase'],
      schema: {
        type: 'object',
        properties: {
          dialect: DIALECT,
          ...SPELLING_KEYS,
          allow: {
            type: 'object',
            additionalProperties: {
              anyOf: [{ enum: [true] }, { type: 'array', items: { type: 'string' } }],
            },
          },
        },
        additionalProperties: false,
      },
    },
  },

  configure(value) {
    if (value === true) return { spellings: spellingsFor({}) };
    if (typeof value === 'string')
      return { spellings: spellingsFor({ nativeCase: SHORTHANDS[value] }) };
    const allowed = new Map(Object.entries(value.allow ?? {}));
    return { dialect: value.dialect, allowed, spellings: spellingsFor(value) };
  },

  check(doc, err, { value: { dialect, allowed, spellings }, checks }) {
    for (const tag of doc.tags) {
      const { type } = tag;
      if (checks.has('syntax')) {
        if (dialect) checkInDialect(tag, dialect, err);
        else if (type && takesType(tag) && !type.valid) reportInvalid(type, '', err);
      }
      if (!type || !checks.has('spelling') || !spellings.mayApply(type.source)) continue;
      const types = allowed?.get(tag.id);
      if (types !== true && !types?.includes(type.value) && holdsType(tag, dialect))
        checkSpelling(tag, spellings, err);
    }
  },
});

function checkInDialect(tag: DocTag, dialect: Dialect, err: Report): void {
  if (tag.typeFollowsName) return;
  const { id, type } = tag;
  const form = formOf(tag, dialect).type;
  if (!type) {
    if (form === 'required' && standsAlone(tag)) err(`\`@${id}\` needs a type in braces`, tag);
  } else if (form === 'forbidden') {
    if (standsAlone(tag)) err(`\`@${id}\` takes no type${inDialect(dialect)}`, type);
  } else if (form !== 'text' && !type.isValidIn(dialect) && standsAlone(tag)) {
    // `@type {const}` asks TypeScript for the narrowest type.
    if (id !== 'type' || type.value !== 'const') reportInvalid(type, inDialect(dialect), err);
  }
}

function reportInvalid(type: DocType, where: string, err: Report): void {
  if (!type.closed) return err('This type has no closing brace', type);
  const text = type.value.replace(/\s+/g, ' ');
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  err(`\`${shown}\` is not a valid type${where}`, type);
}
