import { defineRule, keyName } from '../../rule.ts';

/** Each of these tells JSDoc what kind of thing it is. */
const KIND_TAGS = ['function', 'class', 'kind', 'typedef'];

export default defineRule({
  summary: 'Requires `@function` on variables that JSDoc would not recognize as functions.',
  scopes: ['file'],
  options: { requireFunctionTag: { allowedValues: [true] } },

  check(file, errors) {
    for (const { doc, nodes } of file.getAttachments()) {
      // A comment that reaches a function or a class has that as its last node.
      const node = nodes.at(-1);
      if (node?.type !== 'VariableDeclarator') continue;
      if (!doc.find('param', 'returns') || doc.find(...KIND_TAGS)) continue;
      const name = keyName(node.id);
      if (name)
        errors.add(
          `\`${name}\` needs \`@function\`, or JSDoc will not document it as a function`,
          node.id,
        );
    }
  },
});
