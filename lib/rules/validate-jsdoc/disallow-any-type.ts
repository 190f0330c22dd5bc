import { defineRule } from '../../rule.ts';
import { DIALECT_OPTION, dialectIn, findMarks, holdsType } from './written-types.ts';

const ADVICE = 'turns off type checking; use a more specific type, or `unknown`';

export default defineRule({
  summary: 'Disallows `any` and `*` in types.',
  scopes: ['comment'],
  options: { disallowAnyType: DIALECT_OPTION },
  configure: dialectIn,

  check(doc, err, { value: dialect }) {
    for (const tag of doc.tags) {
      const { type } = tag;
      if (!type || !/\bany\b|\*/.test(type.source) || !holdsType(tag, dialect)) continue;
      type.iterate((name) => name.value === 'any' && err(`\`any\` ${ADVICE}`, name));
      // In `module:geo/*`, it is a part of a path.
      for (const star of findMarks(type, /(?<![\w/])\*/g)) err(`\`*\` ${ADVICE}`, star);
    }
  },
});
