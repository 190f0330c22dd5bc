import { defineRule } from '../../rule.ts';
import { gapAfterDescription } from './description-gap.ts';

export default defineRule({
  summary: 'A blank line parts the description from the tags.',
  fixable: true,
  scopes: ['function'],
  documented: true,
  options: { requireNewlineAfterDescription: { allowedValues: [true] } },

  check({ jsdoc }, err) {
    const gap = gapAfterDescription(jsdoc);
    if (gap.length !== 1) return;
    const { start, text } = gap[0]!;
    const fix = { start, end: start, text: text.replace(/[ \t]+$/, '') };
    err('A blank line must come between the description and the first tag', jsdoc.tags[0], fix);
  },
});
