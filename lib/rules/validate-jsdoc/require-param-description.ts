import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import {
  counts,
  isExempt,
  namedTag,
  optionsIn,
  runsOn,
  schemaWith,
  takesTypeForText,
} from './function-options.ts';
import { labelOf } from './param-label.ts';

export default defineRule({
  summary: 'Requires a description for each `@param`.',
  scopes: ['function'],
  tags: spellingsOf('param'),
  tagsFor: namedTag,
  options: { requireParamDescription: { allowedValues: [true], schema: schemaWith({}) } },

  check(node, written, err, { value }) {
    const tag = written.readAs('param');
    if (tag.descriptionPart.source !== '') return;
    const options = optionsIn(value);
    if (takesTypeForText(tag, options)) return;
    if (!counts(tag, options) || runsOn(tag, options) || isExempt(describeFunction(node), options))
      return;
    err(`Missing description for ${labelOf(tag)}`, tag.name);
  },
});
