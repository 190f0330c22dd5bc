import { defineRule, stripMargins, type DocComment, type DocTag, type Report } from '../../rule.ts';
import { tagsIn } from './line-tags.ts';

/** An `@` that opens a word, also right after the asterisk of a margin. */
const AT_WORD = /@(?<=(?:\s|[\n\r][ \t]*\*)@)(\w+)/g;
const FENCE = '```';
const CODE = /```[^]*?```|`[^`\n]+`|\{@link[^{}]*\}/g;
/** After other tags, the first word is read as a name. */
const WITHOUT_NAME = new Set([
  'access',
  'default',
  'description',
  'file',
  'license',
  'returns',
  'see',
  'since',
  'summary',
  'throws',
  'variation',
  'version',
]);

export default defineRule({
  summary: 'Disallows unescaped words that start with `@` in descriptions.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: {
    disallowUnescapedTags: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          allow: { type: 'array', items: { type: 'string' } },
          inCode: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },

  configure: (option) => (option === true ? {} : option),

  check(doc, err, { value: { allow, inCode } }) {
    const { source } = doc;
    if (inCode && source.includes(FENCE)) checkOpenFence(doc, err);
    if (!hasOtherAtSign(source, doc.tags)) return;
    const tags = tagsIn(doc, false);
    const code = [...source.matchAll(CODE)];
    for (const { 0: word, 1: id = '', index } of source.matchAll(AT_WORD)) {
      const start = doc.start + index;
      const owner = tags.findLast((tag) => tag.start <= start);
      if (allow?.includes(id) || (owner && !isInProse(start, owner))) continue;
      const isCode = code.some((it) => it.index < index && index < it.index + it[0].length);
      if (isCode && !inCode) continue;
      // In code, a backslash would be shown. Elsewhere, the word may be meant as a tag.
      const edits = { start, end: start, text: '\\' };
      const fix = isCode ? undefined : { title: `Write \`\\${word}\``, safe: false, edits };
      const hint = isCode ? '' : '; escape it, or put it in backticks';
      err(`\`${word}\` may be read as a tag${hint}`, { start, end: start + word.length }, fix);
    }
  },
});

/** Tools that heed fences read all that follows an unclosed one as code. */
function checkOpenFence(doc: DocComment, err: Report): void {
  const { source, tags } = doc;
  if (source.split(FENCE).length % 2 === 1) return;
  const fence = doc.start + source.lastIndexOf(FENCE);
  const next = tags.findIndex((tag) => tag.start > fence);
  const tag = tags[next];
  if (!tag || tags[next - 1]?.id === 'example') return;
  err(`\`@${tag.id}\` is inside an unclosed code block`, tag);
}

/** Whether the comment has any `@` but those of inline tags and of tags that open a line. */
function hasOtherAtSign(source: string, tags: readonly DocTag[]): boolean {
  let count = 0;
  for (let at = source.indexOf('@'); at !== -1; at = source.indexOf('@', at + 1)) {
    if (source[at - 1] !== '{') count++;
  }
  return count > tags.length || tags.some((tag) => !tag.opensLine);
}

function isInProse(offset: number, tag: DocTag): boolean {
  if (tag.id === 'example' || offset === tag.start) return false;
  const head = tag.name ?? tag.type ?? tag.idPart;
  if (offset < head.end) return false;
  if (tag.name || WITHOUT_NAME.has(tag.kind)) return true;
  const between = tag.doc.source.slice(head.end - tag.doc.start, offset - tag.doc.start);
  return !/^\}?[ \t]*$/.test(stripMargins(between));
}
