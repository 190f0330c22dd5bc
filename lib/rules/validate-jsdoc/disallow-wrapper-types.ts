import { defineRule } from '../../engine/rule.ts';
import { TYPED_TAGS } from '../../jsdoc/dictionaries.ts';

const WRAPPER = /^(?:BigInt|Boolean|Number|String|Symbol)$/;

export default defineRule({
  summary: 'Types name primitives, and not their wrapper objects.',
  tags: TYPED_TAGS,
  options: { disallowWrapperTypes: { allowedValues: [true] } },

  check(_node, { id, type }, err) {
    // A class can extend only the wrapper.
    if (id === 'extends' || id === 'augments') return;
    type?.iterate((name) => {
      if (!WRAPPER.test(name.value)) return;
      err(
        `\`${name.value}\` is the wrapper object; the primitive is \`${name.value.toLowerCase()}\``,
        name,
      );
    });
  },
});
