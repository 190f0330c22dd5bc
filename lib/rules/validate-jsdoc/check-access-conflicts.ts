import { defineRule } from '../../engine/rule.ts';
import { accessOf } from '../../jsdoc/access.ts';
import { ACCESS_TAGS } from '../../jsdoc/dictionaries.ts';

export default defineRule({
  summary: 'The access tags of a comment agree.',
  scopes: ['file'],
  options: { checkAccessConflicts: { allowedValues: [true] } },

  check(file, errors) {
    for (const { doc } of file.getAttachments()) {
      let first: string | undefined;
      for (const tag of doc.getTags(ACCESS_TAGS)) {
        const access = accessOf(tag);
        // `@package billing` names a package, as in PHPDoc.
        if (access === undefined || (tag.id === 'package' && tag.description !== '')) continue;
        first ??= access;
        if (access !== first) errors.add(`This comment says both ${first} and ${access}`, tag);
      }
    }
  },
});
