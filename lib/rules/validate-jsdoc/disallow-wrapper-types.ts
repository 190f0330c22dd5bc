import { defineRule, TYPED_TAGS } from '../../rule.ts';

const WRAPPER = /^(?:BigInt|Boolean|Number|String|Symbol)$/;

export default defineRule({
  summary: 'Disallows wrapper object types, such as `String`.',
  tags: TYPED_TAGS,
  options: { disallowWrapperTypes: { allowedValues: [true] } },

  check(_node, { kind, type }, err) {
    // A class can extend only the wrapper.
    if (kind === 'extends') return;
    type?.iterate((name) => {
      if (!WRAPPER.test(name.value)) return;
      err(
        `\`${name.value}\` is the wrapper object; the primitive is \`${name.value.toLowerCase()}\``,
        name,
      );
    });
  },
});
