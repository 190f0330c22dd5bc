import { ACCESS_TAGS, defineRule, describeFunction, holderOf } from '../../rule.ts';

/** Names that an engine or a well-known library dictates. */
const DICTATED = new Set(
  `_ __base __constructor __count__ __defineGetter__ __defineSetter__ __dirname __filename
   __iterator__ __lookupGetter__ __lookupSetter__ __noSuchMethod__ __parent __parent__ __proto__ __self`.split(
    /\s+/,
  ),
);

export default defineRule({
  summary: 'Requires an access tag on documented functions whose names start with `_`.',
  scopes: ['function'],
  documented: true,
  options: { leadingUnderscoreAccess: { allowedValues: [true, 'private', 'protected'] } },

  check(node, err, { value }) {
    const { name } = describeFunction(node);
    if (!name?.value.startsWith('_') || DICTATED.has(name.value) || !node.jsdoc.valid) return;

    const [tag] = node.jsdoc.getTags(ACCESS_TAGS);
    const member = holderOf(node);
    const modifier = member && 'accessibility' in member ? member.accessibility : undefined;
    const access = tag ? tag.access : modifier;
    if (!access) {
      // An override has the access of what it overrides.
      if (node.jsdoc.has('override')) return;
      err(`\`${name.value}\` starts with \`_\` but has no access tag`, name.node);
    } else if (value !== true && access !== value) {
      err(
        `\`${name.value}\` starts with \`_\`, so it must be ${value}, not ${access}`,
        tag ?? name.node,
      );
    }
  },
});
