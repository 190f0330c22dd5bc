import { defineRule } from 'tagwright';

export default defineRule({
  summary: 'Each `TODO` comment names its owner, as in `TODO(billing)`.',
  fixable: true,
  scopes: ['file'],
  options: { todoHasOwner: { allowedValues: [true] } },

  check(file, errors) {
    for (const comment of file.getComments()) {
      for (const match of comment.value.matchAll(/\bTODO\b(?!\(\w)(?::? @(\w+))?/g)) {
        // A comment's value starts after its two opening characters.
        const start = comment.start + 2 + match.index;
        const place = { start, end: start + match[0].length };
        const fix = match[1] ? { ...place, text: `TODO(${match[1]})` } : undefined;
        errors.add('Name the owner of this TODO in parentheses', place, fix);
      }
    }
  },
});
