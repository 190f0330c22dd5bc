import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';

export default defineRule({
  summary: 'Each `@returns` has a description.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { requireReturnDescription: { allowedValues: [true] } },

  check(node, tag, err) {
    if (tag.descriptionPart.source !== '') return;
    err(`\`@${tag.id}\` of ${describeFunction(node).label} has no description`);
  },
});
