import { defineRule, spellingsOf, type Edit } from '../../rule.ts';
import { columnsOf, gapsInTagLine, wrappedLinesOf } from './column-gaps.ts';
import {
  descriptionLinesOf,
  gapOf,
  isMultiline,
  tagBlocksOf,
  type CommentLine,
} from './comment-lines.ts';
import { fieldsOf } from './tag-fields.ts';

const TAGS = [...spellingsOf('param', 'property', 'returns'), 'template'];
const LIST_ITEM = /^(?:[-*+]|\d+[.)])\s/;

export default defineRule({
  summary: 'Enforces the alignment of types, names and descriptions in tags.',
  fixable: 'both',
  scopes: ['comment'],
  options: {
    preferTagColumns: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          align: { enum: ['always', 'never', 'any'] },
          tags: { type: 'array', items: { type: 'string' } },
          wrapIndent: { anyOf: [{ type: 'integer', minimum: 0 }, { enum: ['any'] }] },
          allowIndentedDescription: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({
    align: 'always',
    tags: TAGS,
    wrapIndent: 0,
    ...(value === true ? {} : value),
  }),

  check(doc, err, { file, value: { align, tags, wrapIndent, allowIndentedDescription } }) {
    // One line has nothing to line up with.
    if (align === 'always' && !isMultiline(doc)) return;
    const blocks = tagBlocksOf(doc).filter(({ tag }) => tags.includes(tag.id));
    const columns = align === 'always' ? columnsOf(blocks, tagBlocksOf(doc)) : undefined;
    const isWrong = (gap: Edit): boolean =>
      columns ? file.getText(gap) !== gap.text : gap.end - gap.start > gap.text.length;

    function indent(lines: readonly CommentLine[], width: number, message: string): void {
      const text = ' '.repeat(width + 1);
      const wrong = lines.filter(
        ({ gap }) => gap !== text && (columns || width > 0 || gap.length > 1),
      );
      if (!wrong[0]) return;
      // Lines that differ in depth may be code or a nested list.
      const safe = new Set(lines.map(({ gap }) => gap.length || 1)).size === 1;
      const edits = wrong.map((line) => ({ ...gapOf(line), text }));
      err(message, edits[0], { title: 'Change the indentation', safe, edits });
    }

    if (columns && !allowIndentedDescription) {
      const lines = descriptionLinesOf(doc).filter(({ prefix, text }) => prefix && text);
      indent(lines, 0, 'Expected one space between the asterisk and the description');
    }
    for (const block of blocks) {
      const label = `\`@${block.tag.id}\``;
      // A type of several lines fits no column.
      if (columns && fieldsOf(block).type.end > block.lines[0]!.end) continue;
      const gaps = align === 'any' ? [] : gapsInTagLine(block, columns).filter(isWrong);
      const fault = columns ? 'are not aligned' : 'must be one space apart';
      if (gaps[0]) err(`The parts of this ${label} ${fault}`, gaps[0], gaps);

      const column = columns?.offsets.at(-1) ?? 0;
      // With no types and no names, there is no column for a later line to keep to.
      if (wrapIndent === 'any' || (columns && column === 0)) continue;
      const wrapped = wrappedLinesOf(block);
      // A list has an indentation of its own.
      const item = wrapped.findIndex(({ text }) => LIST_ITEM.test(text));
      const width = wrapIndent + column;
      const amount = width === 0 ? 'must not be indented' : `must be indented by ${width}`;
      const message = `The continuation lines of this ${label} ${amount}`;
      indent(item === -1 ? wrapped : wrapped.slice(0, columns ? item + 1 : item), width, message);
    }
  },
});
