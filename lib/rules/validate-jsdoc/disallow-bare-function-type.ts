import { defineRule } from '../../rule.ts';
import { DIALECT, holdsType } from './written-types.ts';

export default defineRule({
  summary: 'Disallows the type `Function` in place of a signature.',
  scopes: ['comment'],
  options: {
    disallowBareFunctionType: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { dialect: DIALECT, everywhere: { type: 'boolean' } },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => (value === true ? {} : value),

  check(doc, err, { value: { dialect, everywhere } }) {
    for (const tag of doc.tags) {
      const { kind, type } = tag;
      if (!type || !/[Ff]unction/.test(type.source) || !holdsType(tag, dialect)) continue;
      // These want a class, and a typedef may go on to give the signature in tags.
      if (!everywhere && (kind === 'extends' || (kind === 'typedef' && type.value === 'Function')))
        continue;
      type.iterate((name) => {
        if (name.value !== 'Function' && name.value !== 'function') return;
        err(
          `\`${name.value}\` does not describe the parameters or the return value; use a signature, such as \`function(string): number\``,
          name,
        );
      });
    }
  },
});
