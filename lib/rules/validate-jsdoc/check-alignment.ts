import { defineRule } from '../../rule.ts';

const LINE_START = /[\n\r]([ \t]*)([^\s])/g;

export default defineRule({
  summary: 'The asterisks of a doc comment stand under the first one of its opener.',
  fixable: true,
  scopes: ['file'],
  options: { checkAlignment: { allowedValues: [true] } },

  check(file, errors) {
    const source = file.getSource();
    for (const doc of file.getDocComments()) {
      let lineStart = doc.start;
      while (/[^\S\n\r]/.test(source.charAt(lineStart - 1))) lineStart--;
      // A comment that follows code on its line has no indentation to go by.
      if (lineStart > 0 && !/[\n\r]/.test(source[lineStart - 1]!)) continue;
      const lines = [...doc.source.matchAll(LINE_START)];
      const starred = lines.filter((line) => line[2] === '*');
      // In a comment with no margin, an asterisk is an item of a list.
      if (starred.length * 2 <= lines.length) continue;

      const text = `${source.slice(lineStart, doc.start)} `;
      const fix = starred
        .filter(([, indent]) => indent !== text)
        .map(({ index, 1: indent = '' }) => ({
          start: doc.start + index + 1,
          end: doc.start + index + 1 + indent.length,
          text,
        }));
      if (fix[0])
        errors.add(
          'This asterisk is not under the first of its comment',
          { start: fix[0].end, end: fix[0].end + 1 },
          fix,
        );
    }
  },
});
