import { defineRule, JSDOC_SYNONYMS } from '../../rule.ts';
import { tagsIn } from './line-tags.ts';

/** With no replacement, the tag is banned. */
interface Preference {
  readonly replacement?: string;
  readonly message?: string;
}

export default defineRule({
  summary: 'Enforces preferred tag names, and disallows the tags that you list.',
  fixable: 'both',
  scopes: ['file'],
  options: {
    preferTags: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { synonyms: { type: 'boolean' }, midLineTags: { type: 'boolean' } },
        additionalProperties: {
          anyOf: [
            { type: 'string' },
            { enum: [false] },
            {
              type: 'object',
              properties: { replacement: { type: 'string' }, message: { type: 'string' } },
              additionalProperties: false,
            },
          ],
        },
      },
    },
  },

  configure(option) {
    const { synonyms, midLineTags = true, ...own } = option === true ? { synonyms: true } : option;
    const listed = Object.entries<string | false | Preference>(own);
    const preferences = new Map<string, Preference>();
    for (const [id, it] of [...(synonyms ? JSDOC_SYNONYMS : []), ...listed]) {
      preferences.set(id, typeof it === 'string' ? { replacement: it } : it || {});
    }
    return { preferences, midLineTags };
  },

  check(file, errors, { value: { preferences, midLineTags } }) {
    for (const doc of file.getDocComments()) {
      for (const tag of tagsIn(doc, midLineTags)) {
        const preference = preferences.get(tag.id);
        if (!preference || preference.replacement === tag.id) continue;
        const { replacement: text, message } = preference;
        if (text === undefined) {
          errors.add(message ?? `\`@${tag.id}\` is not allowed`, tag);
          continue;
        }
        const title = `Write \`@${tag.id}\` as \`@${text}\``;
        const edits = { start: tag.start + 1, end: tag.idPart.end, text };
        // To TSDoc, a virtual method may be overridden, and need not be.
        errors.add(message ?? title, tag, { title, safe: tag.id !== 'virtual', edits });
      }
    }
  },
});
