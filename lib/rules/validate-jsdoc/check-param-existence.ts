import { defineRule, describeFunction } from '../../rule.ts';

const NO_SIGNATURE = /^[?!]?(?:function|object|any|unknown|\*|)$/i;

export default defineRule({
  summary: 'A documented function has a `@param` for each parameter.',
  scopes: ['function'],
  documented: true,
  options: { checkParamExistence: { allowedValues: [true] } },

  check(node, err) {
    const fn = describeFunction(node);
    const { params } = fn;
    const doc = node.jsdoc;
    const docs = fn.paramDocs;
    // With one tag for each parameter, none is missing. A wrong name is for checkParamNames.
    if (docs.length === params.length && docs.every(({ path }) => path === '')) return;
    // The parameters are documented elsewhere: on the overridden method, or on the base class.
    if (doc.find('inheritdoc') || doc.has('class', 'extends')) return;
    // `@type` gives the whole signature, unless it says no more than `Function`.
    const typeTags = doc.findAll('type', 'satisfies');
    if (typeTags.some((tag) => !NO_SIGNATURE.test(tag.type?.value ?? tag.value))) return;
    if (/\{@inheritdoc\b/i.test(doc.descriptionPart.source)) return;
    // An implementation's parameters are its own affair: callers see those of the overloads.
    if (
      !fn.ownsComment ||
      (fn.body && fn.overloads.some(({ node }) => node.type !== 'TSFunctionType'))
    )
      return;

    for (const [index, param] of params.entries()) {
      if (docs.some((it) => it.param === param && (it.path === '' || !param.name))) continue;
      const name = param.name ? `\`${param.name}\`` : `${index + 1}`;
      err(`Parameter ${name} of ${fn.label} has no \`@param\``, param.binding);
    }
  },
});
