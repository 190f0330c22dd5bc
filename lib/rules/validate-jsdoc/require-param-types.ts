import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import { counts, FLAG, isExempt, optionsIn, schemaWith } from './function-options.ts';
import { labelOf } from './param-label.ts';

export default defineRule({
  summary: 'Each `@param` has a type, unless the parameter is annotated.',
  scopes: ['function'],
  tags: spellingsOf('param'),
  options: {
    requireParamTypes: { allowedValues: [true], schema: schemaWith({ evenIfAnnotated: FLAG }) },
  },

  check(node, tag, err, { value }) {
    if (tag.type?.closed) return;
    const fn = describeFunction(node);
    const options = optionsIn(value);
    if (!options.evenIfAnnotated && fn.isAnnotated(tag)) return;
    if (!counts(tag, options) || isExempt(fn, options)) return;
    if (tag.type) err(`The type of ${labelOf(tag)} has no closing brace`, tag.type);
    else err(`No type is given for ${labelOf(tag)}`, tag.name);
  },
});
