import { defineRule } from '../../rule.ts';
import { descriptionLinesOf, tagBlocksOf } from './comment-lines.ts';

export default defineRule({
  summary: 'Disallows blank lines in place of a description.',
  fixable: true,
  scopes: ['comment'],
  options: { disallowBlankDescription: { allowedValues: [true] } },

  check(doc, err) {
    if (doc.descriptionPart.end > doc.descriptionPart.start) return;
    const [opener, ...rest] = descriptionLinesOf(doc);
    if (!opener || [opener, ...rest].some(({ text }) => text !== '')) return;
    // A comment that is yet to be written keeps one line to write on, and the closer's.
    const blanks = tagBlocksOf(doc).length > 0 ? rest : rest.slice(0, -2);
    if (!blanks[0]) return;
    const fix = { start: opener.end, end: blanks.at(-1)!.end, text: '' };
    err('The description has only blank lines', blanks[0], fix);
  },
});
