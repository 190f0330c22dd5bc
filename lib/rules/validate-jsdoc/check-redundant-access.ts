import { ACCESS_TAGS, defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary:
    'Disallows more than one access tag on a function, and can require `_` in private names.',
  scopes: ['function'],
  documented: true,
  options: {
    checkRedundantAccess: {
      allowedValues: [true, 'enforceLeadingUnderscore', 'enforceTrailingUnderscore'],
    },
  },

  check(node, err, { value }) {
    const [first, ...others] = node.jsdoc.getTags(ACCESS_TAGS);
    if (!first) return;
    const access = first.access;
    if (access === undefined) err('`@access` needs a level, such as `private`', first);
    for (const tag of others) err(`Access is already set by \`@${first.id}\``, tag);

    if (value === true || (access !== 'private' && access !== 'protected')) return;
    const { name, kind } = describeFunction(node);
    // A constructor cannot be renamed, and `#name` is private by itself.
    if (!name || kind === 'constructor' || name.value.startsWith('#')) return;
    const leading = value === 'enforceLeadingUnderscore';
    if (name.value.at(leading ? 0 : -1) === '_') return;
    err(
      `\`${name.value}\` is ${access}, so it must ${leading ? 'start' : 'end'} with \`_\``,
      name.node,
    );
  },
});
