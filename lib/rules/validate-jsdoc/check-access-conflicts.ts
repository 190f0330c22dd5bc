import { defineRule } from '../../rule.ts';

export default defineRule({
  summary: 'The access tags of a comment agree.',
  scopes: ['comment'],
  options: { checkAccessConflicts: { allowedValues: [true] } },

  check(doc, err) {
    let first: string | undefined;
    for (const tag of doc.tags) {
      // `@package billing` names a package, as in PHPDoc.
      if (!tag.access || (tag.id === 'package' && tag.description !== '')) continue;
      first ??= tag.access;
      if (tag.access !== first) err(`This comment says both ${first} and ${tag.access}`, tag);
    }
  },
});
