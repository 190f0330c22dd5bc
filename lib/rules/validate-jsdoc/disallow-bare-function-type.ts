import { defineRule } from '../../engine/rule.ts';
import { TYPED_TAGS } from '../../jsdoc/dictionaries.ts';

export default defineRule({
  summary: 'The type of a function is a signature, and not just `Function`.',
  tags: TYPED_TAGS,
  options: { disallowBareFunctionType: { allowedValues: [true] } },

  check(_node, { id, type }, err) {
    // These want a class, and a typedef may go on to give the signature in tags.
    if (id === 'extends' || id === 'augments' || (id === 'typedef' && type?.value === 'Function'))
      return;
    type?.iterate((name) => {
      if (name.value !== 'Function' && name.value !== 'function') return;
      err(
        `\`${name.value}\` says nothing of parameters or result; write a signature, such as \`function(string): number\``,
        name,
      );
    });
  },
});
