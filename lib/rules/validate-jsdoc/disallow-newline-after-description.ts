import { defineRule } from '../../rule.ts';
import { gapAfterDescription } from './description-gap.ts';

export default defineRule({
  summary: 'Disallows a blank line between the description and the tags.',
  fixable: true,
  scopes: ['comment'],
  options: {
    disallowNewlineAfterDescription: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { everywhere: { type: 'boolean' } },
        additionalProperties: false,
      },
    },
  },

  check(doc, err, { value }) {
    const gap = gapAfterDescription(doc, value !== true && value.everywhere);
    if (gap.length < 2) return;
    const { start, end, text } = gap[0]!;
    const blankLine = { start: end - text.trimStart().length, end };
    const fix = { start, end: gap.at(-1)!.start, text: '' };
    err('Unexpected blank line between the description and the first tag', blankLine, fix);
  },
});
