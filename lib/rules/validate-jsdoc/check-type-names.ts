import { defineRule } from '../../engine/rule.ts';
import { TYPED_TAGS } from '../../jsdoc/dictionaries.ts';
import { isKnownName } from '../../source/known-names.ts';
import { GLOBALS_OPTION } from '../globals-option.ts';

export default defineRule({
  summary: 'Each name in a type is declared, imported or global.',
  tags: TYPED_TAGS,
  options: { checkTypeNames: GLOBALS_OPTION },

  configure: (option) => new Set(option === true ? [] : option.globals),

  check(_node, { type }, err, { value: globals, file }) {
    type?.iterate((name) => {
      const { value } = name;
      // `@type {const}` asks TypeScript for the narrowest type.
      if (value === 'const' || globals.has(value) || globals.has(value.split('.', 1)[0]!)) return;
      if (!isKnownName(value, file))
        err(`The type \`${value}\` is not declared, imported or global`, name);
    });
  },
});
