import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import { counts, FLAG, isExempt, namedTag, optionsIn, schemaWith } from './function-options.ts';

export default defineRule({
  summary: 'Requires a type for each `@returns`, unless the code has one.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  tagsFor: namedTag,
  options: {
    requireReturnTypes: { allowedValues: [true], schema: schemaWith({ evenIfAnnotated: FLAG }) },
  },

  check(node, tag, err, { value }) {
    if (tag.type?.closed) return;
    const fn = describeFunction(node);
    const options = optionsIn(value);
    if (!options.evenIfAnnotated && (fn.returnAnnotation || fn.typedByHolder)) return;
    if (!counts(tag, options) || isExempt(fn, options)) return;
    if (tag.type) err(`The type of \`@${tag.id}\` has no closing brace`, tag.type);
    else err(`\`@${tag.id}\` of ${fn.label} has no type`);
  },
});
