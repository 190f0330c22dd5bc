import { defineRule } from '../../rule.ts';
import { commentsIn, STRINGS } from './contexts.ts';
import { ALL_EXCEPT, isExcepted } from './exceptions.ts';

export default defineRule({
  summary: 'Requires a description for functions, or for the code that you select.',
  scopes: ['file'],
  options: {
    requireDescription: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          contexts: STRINGS,
          allExcept: ALL_EXCEPT,
          exemptedBy: STRINGS,
          style: { enum: ['body', 'tag', 'any'] },
        },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const { contexts, allExcept = [], exemptedBy, style = 'body' } = option === true ? {} : option;
    return { pick: commentsIn(contexts), allExcept, exemptedBy, style };
  },

  check(file, errors, { value }) {
    const { pick, style } = value;
    for (const [doc, node] of pick(file)) {
      if ((style !== 'tag' && doc.description !== '') || isExcepted(doc, node, value)) continue;
      const tags = doc.findAll('description');
      if (tags.length === 0) {
        errors.add(
          `This comment has no ${style === 'tag' ? '`@description`' : 'description'}`,
          doc,
        );
      }
      for (const tag of tags) {
        if (style === 'body')
          errors.add(`Write the description before the tags, without \`@${tag.id}\``, tag);
        else if (tag.value === '') errors.add(`\`@${tag.id}\` is empty`, tag);
      }
    }
  },
});
