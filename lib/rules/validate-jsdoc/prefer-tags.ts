import { defineRule } from '../../engine/rule.ts';

/** Each of JSDoc's synonyms, with the name that its manual files it under. */
const PRIMARY = {
  arg: 'param',
  argument: 'param',
  const: 'constant',
  constructor: 'class',
  defaultvalue: 'default',
  desc: 'description',
  emits: 'fires',
  exception: 'throws',
  fileoverview: 'file',
  func: 'function',
  host: 'external',
  method: 'function',
  overview: 'file',
  prop: 'property',
  return: 'returns',
  var: 'member',
  virtual: 'abstract',
  yield: 'yields',
};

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

  configure: (option) => new Map(Object.entries(option === true ? PRIMARY : option)),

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
