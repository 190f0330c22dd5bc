import { defineRule, type DocTag } from '../../rule.ts';

const LEVELS = ['package', 'private', 'protected', 'public'];

export default defineRule({
  summary: 'Reports access tags that conflict, such as `@public` with `@private`.',
  scopes: ['comment'],
  options: {
    checkAccessConflicts: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { repeats: { type: 'boolean' }, levels: { type: 'boolean' } },
        additionalProperties: false,
      },
    },
  },

  configure: (option) => (option === true ? {} : option),

  check(doc, err, { value: { repeats, levels } }) {
    let first: DocTag | undefined;
    for (const tag of doc.tags) {
      if (levels && tag.id === 'access' && !LEVELS.includes(tag.value)) {
        err(`\`@access\` must be one of: ${LEVELS.join(', ')}`, tag);
        continue;
      }
      const { access } = tag;
      // `@package billing` names a package, as in PHPDoc.
      if (!access || (tag.id === 'package' && tag.description !== '')) continue;
      if (!first) first = tag;
      else if (access !== first.access)
        err(`This comment says both ${first.access} and ${access}`, tag);
      else if (repeats) err(`Access is already set by \`@${first.id}\``, tag);
    }
  },
});
