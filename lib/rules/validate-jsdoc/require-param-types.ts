import { defineRule } from '../../engine/rule.ts';
import { PARAM_TAGS } from '../../jsdoc/dictionaries.ts';
import { isAnnotated, subjectOf } from '../../source/param-docs.ts';

export default defineRule({
  summary: 'Each `@param` has a type, unless the parameter is annotated.',
  scopes: ['function'],
  tags: PARAM_TAGS,
  options: { requireParamTypes: { allowedValues: [true] } },

  check(node, tag, err) {
    if (tag.type?.closed || isAnnotated(node, tag)) return;
    if (tag.type) err(`The type of ${subjectOf(tag)} has no closing brace`, tag.type);
    else err(`No type is given for ${subjectOf(tag)}`, tag.name);
  },
});
