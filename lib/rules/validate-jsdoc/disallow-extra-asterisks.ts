import { defineRule, type DocComment, type Report } from '../../rule.ts';
import { linesOf, tagBlocksOf, textOf } from './comment-lines.ts';
import { endsInDescription, fieldsOf } from './tag-fields.ts';

const TWO_ASTERISKS = /\*[ \t]*\*/g;

export default defineRule({
  summary: 'Disallows extra asterisks at the start of a line and at the end of a comment.',
  fixable: true,
  scopes: ['comment'],
  options: {
    disallowExtraAsterisks: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          allowAfterSpace: { type: 'boolean' },
          allowAtLineStart: { type: 'boolean' },
          allowAtEnd: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => (value === true ? {} : value),

  check(doc, err, { value: { allowAfterSpace = false, allowAtLineStart, allowAtEnd } }) {
    TWO_ASTERISKS.lastIndex = '/*'.length;
    if (!TWO_ASTERISKS.test(doc.source)) return;
    if (!allowAtLineStart) checkLineStarts(doc, allowAfterSpace, err);
    if (!allowAtEnd) checkCloser(doc, allowAfterSpace, err);
  },
});

function checkLineStarts(doc: DocComment, allowAfterSpace: boolean, err: Report): void {
  for (const { gap, text, textStart: start } of linesOf(doc).slice(0, -1)) {
    if (!text.startsWith('*')) continue;
    // Two more asterisks may open bold text.
    if (allowAfterSpace ? gap !== '' : text.startsWith('**')) continue;
    const block = tagBlocksOf(doc).findLast(({ tag }) => tag.start < start);
    // In a type, an asterisk stands for any type.
    if (block && start < fieldsOf(block).description.start) continue;

    const extra = { start, end: start + /^\*+/.exec(text)![0].length };
    // Any other may mark an item of a list or emphasis, or be code.
    const isStray = gap === '' && /^\*+(?:\s|$)/.test(text);
    err(
      'This line starts with more than one asterisk',
      extra,
      isStray ? { ...extra, text: '' } : [],
    );
  }
}

function checkCloser(doc: DocComment, allowAfterSpace: boolean, err: Report): void {
  const last = linesOf(doc).at(-1);
  if (!last) return;
  const message = 'The comment ends with more than one asterisk';
  if (last.prefix === '*' && /^[*\s]*$/.test(last.text)) {
    const extra = { start: last.start + last.indent.length, end: last.end };
    err(message, extra, { ...extra, text: '' });
    return;
  }
  const { end } = textOf(last);
  if (!last.text.endsWith('*') || (allowAfterSpace && end < last.end)) return;
  // Right after a tag or a type, an asterisk may be the tag's value.
  if (!endsInDescription(tagBlocksOf(doc))) return;

  let start = end;
  while (doc.source[start - doc.start - 1] === '*') start--;
  const isSetOff = /\s/.test(doc.source.charAt(start - doc.start - 1));
  // It closes emphasis, or ends a pattern.
  if (!isSetOff && end < last.end) return;
  err(message, { start, end }, isSetOff && end === last.end ? { start, end, text: '' } : []);
}
