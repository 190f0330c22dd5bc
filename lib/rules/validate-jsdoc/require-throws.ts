import { defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'A documented function that throws has `@throws`.',
  scopes: ['function'],
  documented: true,
  options: { requireThrows: { allowedValues: [true] } },

  check(node, err) {
    const doc = node.jsdoc;
    // An abstract method throws only to say that it must be overridden.
    if (doc.find('throws') || doc.abstract || doc.delegatesSignature) return;
    const { async, thrown, label, ownsComment } = describeFunction(node);
    // An async function never throws: its promise rejects.
    if (async || thrown.length === 0 || !ownsComment) return;
    err(`There is no \`@throws\` for what ${label} throws`, doc);
  },
});
