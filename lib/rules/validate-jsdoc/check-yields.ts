import { defineRule } from '../../engine/rule.ts';
import { YIELD_TAGS } from '../../jsdoc/dictionaries.ts';
import { describeFunction } from '../../source/function-info.ts';
import { isPlainValue, resolveLocal } from '../../source/plain-values.ts';
import { isPlaceholder } from '../../source/returns.ts';

/** Arrays have these as well as iterators, and far more often. */
const LIST_METHOD = /\.(?:map|filter|flatMap|concat|sort)$/;

export default defineRule({
  summary: 'A function with `@yields` is a generator.',
  scopes: ['function'],
  tags: YIELD_TAGS,
  options: { checkYields: { allowedValues: [true] } },

  check(node, tag, err, { file }) {
    const fn = describeFunction(node);
    if (fn.generator || !fn.ownsComment || isPlaceholder(node, file)) return;
    // It may hand on a generator from elsewhere, or build an iterator by hand.
    const mayGiveIterator = fn.returned.some((returned) => {
      const value = resolveLocal(returned, fn);
      if (value.type === 'Identifier' || isPlainValue(value)) return false;
      const callee = value.type === 'CallExpression' && value.callee;
      return !callee || !LIST_METHOD.test(file.getSource().slice(callee.start, callee.end));
    });
    if (!mayGiveIterator) err(`\`@${tag.id}\` stands on ${fn.label}, which is no generator`);
  },
});
