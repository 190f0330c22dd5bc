import {
  defineRule,
  describeFunction,
  initialValueOf,
  isPlainValue,
  spellingsOf,
} from '../../rule.ts';

/** Arrays have these as well as iterators, and far more often. */
const LIST_METHOD = /\.(?:map|filter|flatMap|concat|sort)$/;

export default defineRule({
  summary: 'A function with `@yields` is a generator.',
  scopes: ['function'],
  tags: spellingsOf('yields'),
  options: { checkYields: { allowedValues: [true] } },

  check(node, tag, err, { file }) {
    const fn = describeFunction(node);
    if (fn.generator || !fn.ownsComment || fn.isPlaceholder) return;
    // It may hand on a generator from elsewhere, or build an iterator by hand.
    const mayGiveIterator = fn.returned.some((returned) => {
      const value = initialValueOf(returned);
      if (value.type === 'Identifier' || isPlainValue(value)) return false;
      const callee = value.type === 'CallExpression' && value.callee;
      return !callee || !LIST_METHOD.test(file.getSource().slice(callee.start, callee.end));
    });
    if (!mayGiveIterator) err(`\`@${tag.id}\` stands on ${fn.label}, which is no generator`);
  },
});
