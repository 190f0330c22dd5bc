import { defineRule } from '../../engine/rule.ts';
import { RETURN_TAGS, YIELD_TAGS } from '../../jsdoc/dictionaries.ts';
import { ownCodeHas } from '../../source/function-body.ts';
import { describeFunction } from '../../source/function-info.ts';
import { delegatesSignature } from '../../source/signatures.ts';

export default defineRule({
  summary: 'A documented generator that yields a value has `@yields`.',
  scopes: ['function'],
  documented: true,
  options: { requireYields: { allowedValues: [true] } },

  check(node, err) {
    const doc = node.jsdoc;
    const { generator, label, ownsComment } = describeFunction(node);
    if (!generator || !ownsComment || doc.has(...YIELD_TAGS) || delegatesSignature(doc)) return;
    // `@returns {Generator<T>}` says the same, and is all that the compilers read.
    if (doc.getTags(RETURN_TAGS).some(({ type }) => /Generator|Itera/.test(type?.value ?? '')))
      return;
    if (ownCodeHas(node, (it) => it.type === 'YieldExpression' && it.argument !== null)) {
      err(`There is no \`@yields\` for the values that ${label} yields`, doc);
    }
  },
});
