import { defineRule } from '../../engine/rule.ts';
import { PROPERTY_TAGS } from '../../jsdoc/dictionaries.ts';

export default defineRule({
  summary: 'Each `@property` has a type, a name and a description.',
  tags: PROPERTY_TAGS,
  options: { requireCompleteProperties: { allowedValues: [true] } },

  check(_node, { id, type, name, description }, err) {
    const parts = Object.entries({ type, name, description: description.replace(/^-$/, '') });
    const missing = parts.filter(([, part]) => !part).map(([key]) => key);
    const subject = name ? `The property \`${name.value}\`` : `This \`@${id}\``;
    if (missing.length > 0) err(`${subject} has no ${missing.join(' and no ')}`);
  },
});
