import { defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'A documented generator that yields a value has `@yields`.',
  scopes: ['function'],
  documented: true,
  options: { requireYields: { allowedValues: [true] } },

  check(node, err) {
    const doc = node.jsdoc;
    const fn = describeFunction(node);
    if (!fn.generator || !fn.ownsComment || doc.find('yields') || doc.delegatesSignature) return;
    // `@returns {Generator<T>}` says the same, and is all that the compilers read.
    if (doc.findAll('returns').some(({ type }) => /Generator|Itera/.test(type?.value ?? '')))
      return;
    if (fn.contains((it) => it.type === 'YieldExpression' && it.argument !== null)) {
      err(`There is no \`@yields\` for the values that ${fn.label} yields`, doc);
    }
  },
});
