import { defineRule } from '../../rule.ts';
import { hasPlainOpener, isMultiline, leadOf, spaceUnder } from './comment-lines.ts';

const LINE_START = /[\n\r]([ \t]*)([^\s])/g;

export default defineRule({
  summary: 'The asterisks of a doc comment stand under the first one of its opener.',
  fixable: true,
  scopes: ['comment'],
  options: {
    checkAlignment: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          everywhere: { type: 'boolean' },
          tabsAsSpaces: { type: 'boolean' },
          innerIndent: { type: 'integer', minimum: 0 },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => (value === true ? {} : value),

  check(doc, err, { file, value: { everywhere, tabsAsSpaces, innerIndent = 1 } }) {
    if (!isMultiline(doc) || (everywhere && !hasPlainOpener(doc))) return;
    const lead = leadOf(file.getSource(), doc.start);
    const followsCode = /\S/.test(lead);
    // A comment that follows code on its line has no indentation to go by.
    if (followsCode && !everywhere) return;

    const text = (followsCode ? spaceUnder(lead) : lead) + ' '.repeat(innerIndent);
    const lines = [...doc.source.matchAll(LINE_START)];
    const starred = lines.filter((line) => line[2] === '*');
    // In a comment with no margin, an asterisk is an item of a list.
    if (!everywhere && starred.length * 2 <= lines.length) return;

    const fix = starred
      .filter(({ 1: indent = '' }) =>
        tabsAsSpaces ? indent.length !== text.length : indent !== text,
      )
      .map(({ index, 1: indent = '' }) => ({
        start: doc.start + index + 1,
        end: doc.start + index + 1 + indent.length,
        text,
      }));
    if (!fix[0]) return;
    const message =
      innerIndent === 1
        ? 'This asterisk is not under the first of its comment'
        : `This asterisk must be in column ${text.length + 1}`;
    err(message, { start: fix[0].end, end: fix[0].end + 1 }, fix);
  },
});
