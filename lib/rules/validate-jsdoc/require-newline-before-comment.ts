import { defineRule } from '../../rule.ts';
import { countBlankLines, hasPlainOpener, isMultiline, tagBlocksOf } from './comment-lines.ts';

/** The end of code that opens a block, a list or an assigned value. */
const OPENS = /(?:[{[(]|(?<![-+*/%&|^?=!<>])=)$/;

/** A comment that speaks of the next line must stay right above it. */
const DIRECTIVE = /next-line|ignore|@ts-/;

export default defineRule({
  summary: 'Requires a blank line before a doc comment.',
  fixable: true,
  scopes: ['comment'],
  options: {
    requireNewlineBeforeComment: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          lines: { type: 'integer', minimum: 0 },
          exceptTags: { type: 'array', items: { type: 'string' } },
          checkBlockStarts: { type: 'boolean' },
          checkSameLine: { type: 'boolean' },
          checkSingleLine: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({ lines: 1, exceptTags: ['type'], ...(value === true ? {} : value) }),

  check(doc, err, { file, value }) {
    if (!hasPlainOpener(doc) || !(value.checkSingleLine || isMultiline(doc))) return;
    const source = file.getSource();
    let end = doc.start;
    while (/\s/.test(source.charAt(end - 1))) end--;
    // Nothing is before it to set it off from.
    if (end === 0) return;

    const breaks = source.slice(end, doc.start).match(/\r\n?|\n/g)?.length ?? 0;
    if (breaks > value.lines || (breaks === 0 && !value.checkSameLine)) return;
    const above = file.getCommentBefore(doc.start);
    const followsCode = above?.end !== end;
    const isFirstInBlock = followsCode && OPENS.test(source.slice(Math.max(end - 2, 0), end));
    if (isFirstInBlock && !value.checkBlockStarts) return;
    if (tagBlocksOf(doc).some(({ tag }) => value.exceptTags.includes(tag.id))) return;

    const opener = { start: doc.start, end: doc.start + '/**'.length };
    // A first line break could end a statement, as after `return`.
    const isFixable = breaks > 0 && (followsCode || !DIRECTIVE.test(above.value));
    const at = end + source.slice(end, doc.start).search(/[\r\n]/);
    err(
      `Expected ${value.lines === 0 ? 'a line break' : countBlankLines(value.lines)} before this comment`,
      opener,
      isFixable ? { start: at, end: at, text: '\n'.repeat(value.lines + 1 - breaks) } : undefined,
    );
  },
});
