import { defineRule, describeFunction, spellingsOf } from '../../rule.ts';
import {
  counts,
  FLAG,
  isExempt,
  namedTag,
  optionsIn,
  runsOn,
  schemaWith,
} from './function-options.ts';

const VOID = /^(?:void|undefined|Promise<(?:void|undefined)>)$/;

export default defineRule({
  summary: 'Requires a description for each `@returns`.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  tagsFor: namedTag,
  options: {
    requireReturnDescription: { allowedValues: [true], schema: schemaWith({ allowVoid: FLAG }) },
  },

  check(node, tag, err, { value }) {
    if (tag.descriptionPart.source !== '') return;
    const fn = describeFunction(node);
    const options = optionsIn(value);
    if (options.allowVoid && VOID.test(tag.type?.value ?? '')) return;
    if (!counts(tag, options) || runsOn(tag, options) || isExempt(fn, options)) return;
    err(`\`@${tag.id}\` of ${fn.label} has no description`);
  },
});
