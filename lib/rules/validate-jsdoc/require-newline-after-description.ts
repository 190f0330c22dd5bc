import { defineRule } from '../../rule.ts';
import { countBlankLines } from './comment-lines.ts';
import { gapAfterDescription } from './description-gap.ts';

export default defineRule({
  summary: 'Requires a blank line between the description and the tags.',
  fixable: true,
  scopes: ['comment'],
  options: {
    requireNewlineAfterDescription: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { everywhere: { type: 'boolean' }, lines: { type: 'integer', minimum: 1 } },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => (value === true ? {} : value),

  check(doc, err, { value: { everywhere, lines } }) {
    const gap = gapAfterDescription(doc, everywhere);
    const tagLine = gap.pop();
    const wanted = lines ?? Math.max(gap.length, 1);
    if (!tagLine || gap.length === wanted) return;

    const { start: end, text } = tagLine;
    const added = text.replace(/[ \t]+$/, '').repeat(Math.max(wanted - gap.length, 0));
    const fix = { start: gap[wanted]?.start ?? end, end, text: added };
    const subject =
      gap.length === 0 && wanted === 1 ? 'a blank line' : `exactly ${countBlankLines(wanted)}`;
    err(`Expected ${subject} between the description and the first tag`, doc.tags[0], fix);
  },
});
