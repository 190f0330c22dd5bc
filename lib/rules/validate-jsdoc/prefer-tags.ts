import { defineRule, JSDOC_SYNONYMS } from '../../rule.ts';

export default defineRule({
  summary: 'Of the synonyms of a tag, the preferred one is used.',
  fixable: 'both',
  scopes: ['file'],
  options: {
    preferTags: {
      allowedValues: [true],
      schema: { type: 'object', additionalProperties: { type: 'string' } },
    },
  },

  configure: (option) => (option === true ? JSDOC_SYNONYMS : new Map(Object.entries(option))),

  check(file, errors, { value: preferred }) {
    for (const tag of file.getDocComments().flatMap((doc) => doc.tags)) {
      const text = preferred.get(tag.id) ?? tag.id;
      if (text === tag.id) continue;
      const title = `Write \`@${tag.id}\` as \`@${text}\``;
      const edits = { start: tag.start + 1, end: tag.idPart.end, text };
      // To TSDoc, a virtual method may be overridden, and need not be.
      errors.add(title, tag, { title, safe: tag.id !== 'virtual', edits });
    }
  },
});
