import { defineRule, TYPED_TAGS } from '../../rule.ts';

export default defineRule({
  summary: 'The type of a function is a signature, and not just `Function`.',
  tags: TYPED_TAGS,
  options: { disallowBareFunctionType: { allowedValues: [true] } },

  check(_node, { kind, type }, err) {
    // These want a class, and a typedef may go on to give the signature in tags.
    if (kind === 'extends' || (kind === 'typedef' && type?.value === 'Function')) return;
    type?.iterate((name) => {
      if (name.value !== 'Function' && name.value !== 'function') return;
      err(
        `\`${name.value}\` says nothing of parameters or result; write a signature, such as \`function(string): number\``,
        name,
      );
    });
  },
});
