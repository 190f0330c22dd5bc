import { defineRule } from '../../rule.ts';
import { descriptionLinesOf, gapOf, tagBlocksOf, type CommentLine } from './comment-lines.ts';

export default defineRule({
  summary: 'Disallows more than one space after the leading asterisk.',
  scopes: ['comment'],
  options: {
    disallowIndentedText: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          exceptTags: { type: 'array', items: { type: 'string' } },
          allowContinuation: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({ exceptTags: ['example'], ...(value === true ? {} : value) }),

  check(doc, err, { value: { exceptTags, allowContinuation } }) {
    if (!/\*[ \t]{2}/.test(doc.source)) return;
    const parts = [
      descriptionLinesOf(doc),
      ...tagBlocksOf(doc).map(({ tag, lines, blanks }) =>
        exceptTags.includes(tag.id) ? lines.slice(0, 1) : [...lines, ...blanks],
      ),
    ];
    const line = parts
      .flatMap((lines) =>
        allowContinuation ? lines.filter(({ text }) => text).slice(0, 1) : upToFence(lines),
      )
      .find(({ prefix, gap }) => prefix !== '' && gap.length > 1);
    if (line) err('Expected only one space after the asterisk', gapOf(line));
  },
});

/** Text with fenced code is Markdown, where indentation has a meaning. */
function upToFence(lines: readonly CommentLine[]): readonly CommentLine[] {
  const fence = lines.findIndex(({ text }) => text.startsWith('```'));
  return fence === -1 ? lines : lines.slice(0, fence + 1);
}
