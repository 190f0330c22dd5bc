import { defineRule } from '../../rule.ts';
import { commentsIn, STRINGS } from './contexts.ts';
import { ALL_EXCEPT, isExcepted } from './exceptions.ts';

const ACCESSORS = ['getters', 'setters'] as const;

export default defineRule({
  summary: 'Requires an `@example` for functions, or for the code that you select.',
  scopes: ['file'],
  options: {
    requireExample: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { contexts: STRINGS, allExcept: ALL_EXCEPT, exemptedBy: STRINGS },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const { contexts, allExcept = ACCESSORS, exemptedBy } = option === true ? {} : option;
    return { pick: commentsIn(contexts), allExcept, exemptedBy };
  },

  check(file, errors, { value }) {
    for (const [doc, node] of value.pick(file)) {
      if (isExcepted(doc, node, value)) continue;
      const examples = doc.findAll('example');
      if (examples.length === 0) errors.add('This comment has no `@example`', doc);
      for (const tag of examples) if (tag.value === '') errors.add('`@example` is empty', tag);
    }
  },
});
