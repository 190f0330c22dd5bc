import { defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'A documented function that returns a value has `@returns`.',
  scopes: ['function'],
  documented: true,
  options: { requireReturns: { allowedValues: [true] } },

  check(node, err) {
    const doc = node.jsdoc;
    // A constructor gives its instance, and a chainable method `this`.
    if (doc.find('returns', 'class', 'chainable')) return;
    const fn = describeFunction(node);
    // A getter is documented as the property that it stands for, and a generator by what it yields.
    if (fn.generator || (fn.kind !== 'function' && fn.kind !== 'method')) return;
    if (doc.delegatesSignature || !fn.ownsComment || fn.givesNoValue) return;
    err(`There is no \`@returns\` for the value that ${fn.label} returns`, doc);
  },
});
