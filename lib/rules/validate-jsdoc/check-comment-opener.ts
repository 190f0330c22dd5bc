import { defineRule, type Comment, type JsFile } from '../../rule.ts';

/** A tag that opens a line and describes a signature or a type. */
const TELLING_TAG =
  /^[ \t]*(?:\*[ \t]*)?@(?:(?:param|returns?)[ \t]+\S|(?:type|typedef|property|callback|throws)[ \t]+\{)/m;
/** Old code or an old doc comment that is switched off, a licence, or a block for another tool. */
const OTHER_USE = /^(?:[!:]| \*)|\/\*|@(?:license|preserve|flow)\b/;
const MARGIN = /^[ \t]*(?:\*|$)/;

export default defineRule({
  summary: 'A block that is written as a doc comment opens with `/**`.',
  scopes: ['file'],
  options: { checkCommentOpener: { allowedValues: [true] } },

  check(file, errors) {
    for (const comment of file.getComments()) {
      const { type, jsdoc, value, start } = comment;
      if (type !== 'Block' || jsdoc || !TELLING_TAG.test(value) || OTHER_USE.test(value)) continue;
      const [, ...lines] = value.split(/\r\n?|\n/);
      if (!lines.every((line) => MARGIN.test(line)) || !precedesCode(comment, file)) continue;
      errors.add('This comment has tags, but no tool reads them unless it opens with `/**`', {
        start,
        end: start + 2,
      });
    }
  },
});

function precedesCode({ end, value }: Comment, file: JsFile): boolean {
  if (/@(?:typedef|callback)\b/.test(value)) return true;
  return /^[ \t]*(?:\r\n?|\n)?[ \t]*[^\s/)\]},;]/.test(file.getSource().slice(end, end + 200));
}
