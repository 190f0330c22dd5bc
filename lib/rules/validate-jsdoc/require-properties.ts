import { defineRule } from '../../rule.ts';

const PLAIN_OBJECT = ['object', 'Object', 'PlainObject'];

export default defineRule({
  summary: 'A `@typedef` or a `@namespace` of a plain object has `@property` tags.',
  tags: ['typedef', 'namespace'],
  options: { requireProperties: { allowedValues: [true] } },

  check(_node, tag, err) {
    const { type, name, doc } = tag;
    // Any other type, such as `Object<string, number>`, says what it holds.
    if (!type || !PLAIN_OBJECT.includes(type.source) || doc.find('property')) return;
    const subject = name ? `\`${name.value}\`` : `This \`@${tag.id}\``;
    err(`${subject} is a plain object, but has no \`@property\``, tag);
  },
});
