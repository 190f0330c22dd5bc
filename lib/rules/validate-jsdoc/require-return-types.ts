import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';

export default defineRule({
  summary: 'Each `@returns` has a type, unless the function is annotated.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { requireReturnTypes: { allowedValues: [true] } },

  check(node, tag, err) {
    if (tag.type?.closed) return;
    const fn = describeFunction(node);
    if (fn.returnAnnotation || fn.typedByHolder) return;
    if (tag.type) err(`The type of \`@${tag.id}\` has no closing brace`, tag.type);
    else err(`\`@${tag.id}\` of ${fn.label} has no type`);
  },
});
