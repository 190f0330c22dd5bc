import { defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'A function has no more required `@param` tags than parameters.',
  scopes: ['function'],
  documented: true,
  options: { checkRedundantParams: { allowedValues: [true] } },

  check(node, err) {
    const fn = describeFunction(node);
    const { params, label } = fn;
    const docs = fn.paramDocs;
    // Optional and variadic arguments may be read from `arguments`.
    const required = docs.filter(({ tag, path }) => !path && !tag.optional && !tag.variadic);
    const surplus = required.length - params.length;
    if (surplus <= 0 || !fn.ownsComment) return;
    // The tags describe, one by one, what a rest parameter gathers.
    if (params.at(-1)?.rest && !docs.some(({ param }) => param === params.at(-1))) return;

    const idle = required.filter(
      (doc) => !doc.param || required.find(({ param }) => param === doc.param) !== doc,
    );
    for (const { tag, root, param } of idle.slice(-surplus)) {
      // As in jscs, a function that is curried with no type to say so has only its own parameters.
      const isTyped = fn.returnAnnotation ?? fn.overloads[0];
      if (!param && isTyped && fn.takesElsewhere(root)) continue;
      const name = tag.name ? `\`${root}\`` : `This \`@${tag.id}\``;
      err(param ? `${name} is documented twice` : `${name} matches no parameter of ${label}`, tag);
    }
  },
});
