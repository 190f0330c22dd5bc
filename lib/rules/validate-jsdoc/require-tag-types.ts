import { defineRule, spellingsOf } from '../../rule.ts';

const KINDS = ['throws', 'yields', 'next'];

export default defineRule({
  summary: '`@throws`, `@yields` and `@next` have a type.',
  checks: KINDS,
  tags: spellingsOf(...KINDS),
  options: { requireTagTypes: { allowedValues: [true] } },

  check(_node, tag, err, { checks }) {
    // In the middle of a line, it may be prose about the tag.
    if (tag.type || !checks.has(tag.kind) || !tag.opensLine) return;
    err(`\`@${tag.id}\` has no type`, tag);
  },
});
