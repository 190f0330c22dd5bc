import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import { labelOf } from './param-label.ts';

export default defineRule({
  summary: 'Each `@param` has a type, unless the parameter is annotated.',
  scopes: ['function'],
  tags: spellingsOf('param'),
  options: { requireParamTypes: { allowedValues: [true] } },

  check(node, tag, err) {
    if (tag.type?.closed || describeFunction(node).isAnnotated(tag)) return;
    if (tag.type) err(`The type of ${labelOf(tag)} has no closing brace`, tag.type);
    else err(`No type is given for ${labelOf(tag)}`, tag.name);
  },
});
