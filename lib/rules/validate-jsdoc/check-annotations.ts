import { defineRule, suggest, type DocComment, type Report } from '../../rule.ts';
import { allowedTags } from './allowed-tags.ts';
import { runsOn, tagsIn } from './line-tags.ts';

const INLINE_TAGS = 'include includeCode inheritDoc label link linkcode linkplain tutorial';
/** Braces right after a block tag stand in the place of its type. */
const INLINE_TAG = /\{@(?<!@\w+[ \t]+\{@)([^\s{}]+)/g;

export default defineRule({
  summary: 'Reports unknown tags, and tags with missing or unexpected content.',
  checks: ['unknown', 'content'],
  scopes: ['file'],
  options: {
    checkAnnotations: {
      allowedValues: [true],
      schema: {
        anyOf: [
          { type: 'string' },
          {
            type: 'object',
            properties: {
              preset: { type: 'string' },
              extra: {
                type: 'object',
                additionalProperties: { enum: [true, false, 'some', null] },
              },
              inlineTags: {
                anyOf: [{ type: 'boolean' }, { type: 'array', items: { type: 'string' } }],
              },
              midLineTags: { type: 'boolean' },
            },
            additionalProperties: false,
          },
        ],
      },
    },
  },

  configure(option, vocabulary) {
    const options: Extract<typeof option, object> = typeof option === 'object' ? option : {};
    const { extra = {}, inlineTags = false, midLineTags = true } = options;
    const tags = allowedTags(typeof option === 'object' ? option.preset : option, vocabulary);
    for (const id of vocabulary.ownTags) if (!tags.has(id)) tags.set(id, true);
    for (const [id, content] of Object.entries(extra)) {
      if (content === null) tags.delete(id);
      else tags.set(id, content);
    }
    const inline = inlineTags === true ? INLINE_TAGS.split(' ') : inlineTags;
    return { tags, inline, midLineTags, hints: new Map<string, string>() };
  },

  check(file, errors, { checks, value: { tags, inline, midLineTags, hints } }) {
    const [checksIds, checksContent] = [checks.has('unknown'), checks.has('content')];
    for (const doc of file.getDocComments()) {
      for (const tag of tagsIn(doc, midLineTags)) {
        const content = tags.get(tag.id);
        if (content === undefined && checksIds) {
          if (!hints.has(tag.id)) hints.set(tag.id, suggest(tag.id, tags.keys()));
          errors.add(`\`@${tag.id}\` is not a known tag${hints.get(tag.id)}`, tag);
        }
        if (content === undefined || content === true || !checksContent) continue;
        const filled =
          tag.end > tag.start + '@'.length + tag.id.length || (!midLineTags && runsOn(tag));
        if (content === 'some') {
          if (!filled) errors.add(`\`@${tag.id}\` needs a value`, tag);
        } else if (filled && (content === false || !tag.type)) {
          errors.add(`\`@${tag.id}\` takes ${content ? 'a type or nothing' : 'no value'}`, tag);
        }
      }
      if (inline && checksIds) checkInlineTags(doc, inline, errors.add);
    }
  },
});

function checkInlineTags(doc: DocComment, known: readonly string[], err: Report): void {
  const { source } = doc;
  if (!source.includes('{@')) return;
  for (const { 1: id = '', index } of source.matchAll(INLINE_TAG)) {
    if (known.includes(id)) continue;
    const start = doc.start + index + 1;
    const limit = doc.tags.find((tag) => tag.start > start)?.start ?? doc.end;
    // With no closing brace, it is not an inline tag.
    if (!source.slice(index, limit - doc.start).includes('}')) continue;
    const place = { start, end: start + 1 + id.length };
    err(`\`{@${id}}\` is not a known inline tag${suggest(id, known)}`, place);
  }
}
