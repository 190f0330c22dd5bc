import { defineRule, type DocComment, type Edit } from '../../rule.ts';
import {
  isMultiline,
  leadOf,
  lineBreakOf,
  linesOf,
  spaceUnder,
  tagBlocksOf,
  textOf,
} from './comment-lines.ts';
import { endsInDescription } from './tag-fields.ts';

const FLAG = { type: 'boolean' } as const;
const TAGS = { type: 'array', items: { type: 'string' } } as const;
/** Nothing after the opener on its line, and nothing before the closer on its. */
const USUAL_BLOCK = /^\/\*\*[\n\r][^]*[\n\r][ \t]*\*\/$/;

export default defineRule({
  summary: 'Requires the opening and closing of a multi-line comment to be on their own lines.',
  fixable: true,
  scopes: ['comment'],
  options: {
    preferBlockStyle: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          allowFirstLineText: FLAG,
          allowLastLineText: FLAG,
          disallowSingleLine: FLAG,
          singleLineTags: TAGS,
          disallowMultiline: FLAG,
          multilineTags: TAGS,
          multilineFromLength: { type: 'integer' },
          allowMultipleTags: FLAG,
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({
    singleLineTags: ['lends', 'type'],
    multilineTags: ['*'],
    multilineFromLength: Infinity,
    allowMultipleTags: true,
    ...(value === true ? {} : value),
  }),

  check(doc, err, { file, value }) {
    const isBlock = isMultiline(doc);
    if (
      isBlock ? !value.disallowMultiline && USUAL_BLOCK.test(doc.source) : !value.disallowSingleLine
    )
      return;
    const lines = linesOf(doc);
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last) return;

    const source = file.getSource();
    const lead = leadOf(source, doc.start);
    const newLine = `${lineBreakOf(source)}${spaceUnder(lead)} `;
    const open = { start: doc.start + 3, end: first.textStart, text: `${newLine}* ` };
    const close = { start: textOf(last).end, end: last.end, text: newLine };
    const blocks = tagBlocksOf(doc);
    const hasTag = (ids: readonly string[]): boolean =>
      blocks.some(({ tag }) => ids.includes('*') || ids.includes(tag.id));
    const mayBeSingle = !value.disallowSingleLine || hasTag(value.singleLineTags);
    // After code, a line break in a comment can end a statement, as it does after `return`.
    const canReshape = lead.trim() === '';

    if (!isBlock) {
      if (mayBeSingle) return;
      // A tag that follows prose is a tag only in a one-line comment.
      const canOpen = canReshape && first.text !== '' && doc.tags.length === blocks.length;
      err('This comment must be written on multiple lines', doc, canOpen ? [open, close] : []);
      return;
    }
    if (
      value.disallowMultiline &&
      !hasTag(value.multilineTags) &&
      doc.description.length < value.multilineFromLength
    ) {
      const parts = blocks.length + (doc.description === '' ? 0 : 1);
      if (parts < 2 || !value.allowMultipleTags || !mayBeSingle) {
        err(
          'This comment must be written on one line',
          doc,
          canReshape && mayBeSingle ? joinLines(doc) : [],
        );
        return;
      }
    }
    if (first.text !== '' && !value.allowFirstLineText) {
      err('The text must start on the line after `/**`', textOf(first), open);
    }
    // A last line that has only a tag with its type and name is no running text.
    if (last.text !== '' && !value.allowLastLineText && endsInDescription(blocks)) {
      // Extra asterisks belong to the closer, and would be text on a line without it.
      err(
        '`*/` must be on the line after the text',
        textOf(last),
        last.text.endsWith('*') ? [] : close,
      );
    }
  },
});

/** Only one line of text is moved up: a break between two may be a part of what they mean. */
function joinLines(doc: DocComment): Edit[] {
  const [line, another] = linesOf(doc).filter(({ text }) => text !== '');
  // On one line, an `@` after prose could start a tag.
  if (!line || another || /\s@/.test(line.text)) return [];
  return [
    { start: doc.start + 3, end: line.textStart, text: ' ' },
    { start: textOf(line).end, end: doc.end - 2, text: ' ' },
  ];
}
