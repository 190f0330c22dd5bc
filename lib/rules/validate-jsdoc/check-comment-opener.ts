import { defineRule, type Comment, type JsFile } from '../../rule.ts';

/** A tag that opens a line and describes a signature or a type. */
const TELLING_TAG =
  /^[ \t]*(?:\*[ \t]*)?@(?:(?:param|returns?)[ \t]+\S|(?:type|typedef|property|callback|throws)[ \t]+\{)/m;
/** Old code or an old doc comment that is switched off, a licence, or a block for another tool. */
const OTHER_USE = /^(?:[!:]| \*)|\/\*|@(?:license|preserve|flow)\b/;
const ANY_TAG = /(?:^\**|[\n\r](?:[ \t]*\*)?)[ \t]*@([^\s/]+)(?!\S)/g;
const FENCED_CODE = /```[^]*?(?:```|$)/g;
const TYPESCRIPT_DIRECTIVES = ['ts-check', 'ts-expect-error', 'ts-ignore', 'ts-nocheck'];
const MARGIN = /^[ \t]*(?:\*|$)/;

export default defineRule({
  summary: 'Reports comments that have tags but do not start with `/**`.',
  scopes: ['file'],
  options: {
    checkCommentOpener: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          anyTag: { type: 'boolean' },
          exceptTags: { type: 'array', items: { type: 'string' } },
          disallowBanners: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({ exceptTags: TYPESCRIPT_DIRECTIVES, ...(value === true ? {} : value) }),

  check(file, errors, { value: { anyTag, exceptTags, disallowBanners } }) {
    for (const comment of file.getComments()) {
      const { type, value, start } = comment;
      if (type !== 'Block') continue;
      const asterisks = /^\**/.exec(value)![0].length + 1;
      const isBanner = asterisks > 2 || value === '*';
      if (asterisks === 2 && !isBanner) continue;
      const opener = { start, end: start + 1 + asterisks };
      if (isBanner && (disallowBanners || (anyTag && hasTag(value, exceptTags)))) {
        errors.add('This comment starts with more than two asterisks', opener);
      } else if (anyTag ? hasTag(value, exceptTags) : isLaidOutAsDoc(comment, file)) {
        errors.add(
          'This comment has tags, but tools ignore them unless it starts with `/**`',
          opener,
        );
      }
    }
  },
});

function hasTag(value: string, exceptTags: readonly string[]): boolean {
  // In a directive, an `@` starts the name of a plugin.
  if (!value.includes('@') || /^\s*eslint/.test(value)) return false;
  const ids = [...value.replace(FENCED_CODE, '').matchAll(ANY_TAG)].map((match) => match[1]!);
  return ids.length > 0 && !ids.some((id) => exceptTags.includes(id));
}

function isLaidOutAsDoc(comment: Comment, file: JsFile): boolean {
  const { jsdoc, value } = comment;
  if (jsdoc || !TELLING_TAG.test(value) || OTHER_USE.test(value)) return false;
  const [, ...lines] = value.split(/\r\n?|\n/);
  return lines.every((line) => MARGIN.test(line)) && precedesCode(comment, file);
}

function precedesCode({ end, value }: Comment, file: JsFile): boolean {
  if (/@(?:typedef|callback)\b/.test(value)) return true;
  return /^[ \t]*(?:\r\n?|\n)?[ \t]*[^\s/)\]},;]/.test(file.getSource().slice(end, end + 200));
}
