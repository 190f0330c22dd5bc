import { defineRule, spellingsOf } from '../../rule.ts';

const KINDS = ['throws', 'yields', 'next'];

export default defineRule({
  summary: 'Requires a type for `@throws`, `@yields` and `@next`.',
  checks: KINDS,
  tags: spellingsOf(...KINDS),
  options: { requireTagTypes: { allowedValues: [true, 'valid'] } },

  check(_node, tag, err, { checks, value }) {
    // In the middle of a line, it may be prose about the tag.
    if (!checks.has(tag.kind) || !tag.opensLine) return;
    if (!tag.type) err(`\`@${tag.id}\` has no type`, tag);
    else if (value === 'valid' && !tag.type.valid)
      err(`\`@${tag.id}\` has an invalid type`, tag.type);
  },
});
