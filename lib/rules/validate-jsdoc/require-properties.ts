import { defineRule, kindOfTag } from '../../rule.ts';

const PLAIN_OBJECT = ['object', 'Object', 'PlainObject'];

export default defineRule({
  summary: 'Requires `@property` tags on a `@typedef` or `@namespace` of a plain object.',
  tags: ['typedef', 'namespace'],
  options: {
    requireProperties: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { tag: { type: 'string' } },
        additionalProperties: false,
      },
    },
  },

  configure: (option) => (option === true ? {} : option),

  check(_node, tag, err, { value: { tag: id = 'property' } }) {
    const { type, name, doc } = tag;
    // Any other type, such as `Object<string, number>`, says what it holds.
    if (!type || !PLAIN_OBJECT.includes(type.source) || doc.find(kindOfTag(id))) return;
    const subject = name ? `\`${name.value}\`` : `This \`@${tag.id}\``;
    err(`${subject} is a plain object, but has no \`@${id}\``, tag);
  },
});
