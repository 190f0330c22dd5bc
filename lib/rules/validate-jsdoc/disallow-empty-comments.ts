import { defineRule } from '../../rule.ts';
import { linesOf } from './comment-lines.ts';

export default defineRule({
  summary: 'Disallows empty doc comments.',
  scopes: ['comment'],
  options: { disallowEmptyComments: { allowedValues: [true] } },

  check(doc, err) {
    if (doc.valid) return;
    const lines = linesOf(doc);
    // A row of asterisks is a divider.
    if (lines.length === 0 || lines.some(({ text }) => text !== '')) return;
    err('This doc comment is empty', doc);
  },
});
