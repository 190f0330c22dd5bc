import { defineRule } from '../../engine/rule.ts';
import { RETURN_TAGS } from '../../jsdoc/dictionaries.ts';
import { describeFunction } from '../../source/function-info.ts';

export default defineRule({
  summary: 'Each `@returns` has a description.',
  scopes: ['function'],
  tags: RETURN_TAGS,
  options: { requireReturnDescription: { allowedValues: [true] } },

  check(node, tag, err) {
    if (tag.descriptionPart.source !== '') return;
    err(`\`@${tag.id}\` of ${describeFunction(node).label} has no description`);
  },
});
