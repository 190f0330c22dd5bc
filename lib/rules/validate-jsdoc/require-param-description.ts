import { defineRule } from '../../engine/rule.ts';
import { PARAM_TAGS } from '../../jsdoc/dictionaries.ts';
import { subjectOf } from '../../source/param-docs.ts';

export default defineRule({
  summary: 'Each `@param` has a description.',
  scopes: ['function'],
  tags: PARAM_TAGS,
  options: { requireParamDescription: { allowedValues: [true] } },

  check(_node, tag, err) {
    if (tag.descriptionPart.source === '')
      err(`No description is given for ${subjectOf(tag)}`, tag.name);
  },
});
