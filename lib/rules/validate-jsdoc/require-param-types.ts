import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import {
  counts,
  FLAG,
  isExempt,
  namedTag,
  optionsIn,
  schemaWith,
  takesTypeForText,
} from './function-options.ts';
import { labelOf } from './param-label.ts';

export default defineRule({
  summary: 'Requires a type for each `@param`, unless the code has one.',
  scopes: ['function'],
  tags: spellingsOf('param'),
  tagsFor: namedTag,
  options: {
    requireParamTypes: { allowedValues: [true], schema: schemaWith({ evenIfAnnotated: FLAG }) },
  },

  check(node, written, err, { value }) {
    const tag = written.readAs('param');
    const options = optionsIn(value);
    if (tag.type?.closed && !takesTypeForText(tag, options)) return;
    const fn = describeFunction(node);
    if (!options.evenIfAnnotated && fn.isAnnotated(tag)) return;
    if (!counts(tag, options) || isExempt(fn, options)) return;
    if (tag.typeFollowsName) err(`The type of ${labelOf(tag)} must come before its name`, tag.name);
    else if (tag.type) err(`The type of ${labelOf(tag)} has no closing brace`, tag.type);
    else err(`Missing type for ${labelOf(tag)}`, tag.name);
  },
});
