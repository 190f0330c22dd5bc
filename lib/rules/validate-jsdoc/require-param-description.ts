import { defineRule, spellingsOf } from '../../rule.ts';
import { labelOf } from './param-label.ts';

export default defineRule({
  summary: 'Each `@param` has a description.',
  scopes: ['function'],
  tags: spellingsOf('param'),
  options: { requireParamDescription: { allowedValues: [true] } },

  check(_node, tag, err) {
    if (tag.descriptionPart.source === '')
      err(`No description is given for ${labelOf(tag)}`, tag.name);
  },
});
