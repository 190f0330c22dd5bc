import { defineRule } from '../../rule.ts';
import { DIALECT_OPTION, dialectIn, findMarks, holdsType } from './written-types.ts';

export default defineRule({
  summary: 'Disallows the type `{}`, which does not mean an empty object.',
  scopes: ['comment'],
  options: { disallowEmptyObjectType: DIALECT_OPTION },
  configure: dialectIn,

  check(doc, err, { value: dialect }) {
    for (const tag of doc.tags) {
      const { type } = tag;
      if (!type || !/\{[\s*]*\}/.test(type.source) || !holdsType(tag, dialect)) continue;
      for (const braces of findMarks(type, /\{\s*\}/g)) {
        err(
          '`{}` allows any value except `null` and `undefined`; use `object`, or `Record<string, never>` for an empty object',
          braces,
        );
      }
    }
  },
});
