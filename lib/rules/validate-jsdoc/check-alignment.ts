import { defineRule, type Edit } from '../../rule.ts';
import { hasPlainOpener, isMultiline, leadOf, spaceUnder } from './comment-lines.ts';

const LINE_START = /(?:\r\n?|\n)([ \t]*)/g;

export default defineRule({
  summary: 'Requires the asterisks of a doc comment to be aligned.',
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
          checkBlankLines: { type: 'boolean' },
          innerIndent: { type: 'integer', minimum: 0 },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => (value === true ? {} : value),

  check(doc, err, { file, value: { everywhere, tabsAsSpaces, checkBlankLines, innerIndent = 1 } }) {
    if (!isMultiline(doc) || (everywhere && !hasPlainOpener(doc))) return;
    const lead = leadOf(file.getSource(), doc.start);
    const followsCode = /\S/.test(lead);
    // A comment that follows code on its line has no indentation to go by.
    if (followsCode && !everywhere) return;

    const text = (followsCode ? spaceUnder(lead) : lead) + ' '.repeat(innerIndent);
    const { source, start } = doc;
    const misaligned: Edit[] = [];
    const blanks: Edit[] = [];
    let starred = 0;
    let bare = 0;
    for (const { index, 0: head, 1: indent = '' } of source.matchAll(LINE_START)) {
      const end = index + head.length;
      const first = source.charAt(end);
      const isBlank = first === '\n' || first === '\r';
      if (first === '*') starred++;
      else if (/\S/.test(first)) bare++;
      if (tabsAsSpaces ? indent.length === text.length : indent === text) continue;
      const span = { start: start + end - indent.length, end: start + end };
      if (first === '*') misaligned.push({ ...span, text });
      else if (isBlank && checkBlankLines) blanks.push({ ...span, text: `${text}*` });
    }
    // In a comment with no margin, an asterisk is an item of a list.
    if (starred <= bare && !everywhere) return;

    if (misaligned[0]) {
      const { end } = misaligned[0];
      const message =
        innerIndent === 1
          ? 'This asterisk is not aligned with the start of the comment'
          : `This asterisk must be in column ${text.length + 1}`;
      err(message, { start: end, end: end + 1 }, misaligned);
    }
    if (blanks[0]) err('This blank line has no asterisk', blanks[0], bare === 0 ? blanks : []);
  },
});
