import { defineRule, describeFunction, type ParamDoc } from '../../rule.ts';
import { exactParams } from './exact-params.ts';
import { paramDocsOf, FLAG, isExempt, optionsIn, schemaWith } from './function-options.ts';

export default defineRule({
  summary: 'Reports extra `@param` tags that match no parameter.',
  scopes: ['function'],
  documented: true,
  options: { checkRedundantParams: { allowedValues: [true], schema: schemaWith({ exact: FLAG }) } },

  check(node, err, { value }) {
    const fn = describeFunction(node);
    const { params } = fn;
    const options = optionsIn(value);
    const docs = paramDocsOf(fn, options);
    if (docs.length <= params.length || isExempt(fn, options, ['otherSymbols'])) return;
    if (options.exact) {
      const roots = exactParams(fn, options).filter(({ isRoot }) => isRoot);
      for (const doc of roots.slice(params.length)) {
        // A name that is documented twice is for checkParamNames.
        if (doc.name !== '' && roots.find(({ name }) => name === doc.name) !== doc) continue;
        err(
          `${nameOf(doc)} is extra: there are more \`@${doc.tag.id}\` tags than parameters of ${fn.label}`,
          doc.tag,
        );
      }
      return;
    }
    // Optional and variadic arguments may be read from `arguments`.
    const required = docs.filter(({ tag, path }) => !path && !tag.optional && !tag.variadic);
    const surplus = required.length - params.length;
    if (surplus <= 0) return;
    // The tags describe, one by one, what a rest parameter gathers.
    if (params.at(-1)?.rest && !docs.some(({ param }) => param === params.at(-1))) return;

    const idle = required.filter(
      (doc) => !doc.param || required.find(({ param }) => param === doc.param) !== doc,
    );
    for (const doc of idle.slice(-surplus)) {
      const { tag, root, param } = doc;
      // As in jscs, a function that is curried with no type to say so has only its own parameters.
      const isTyped = fn.returnAnnotation ?? fn.overloads[0];
      if (!param && isTyped && fn.takesElsewhere(root)) continue;
      const name = nameOf(doc);
      err(
        param
          ? `${name} is documented twice`
          : `${name} does not match any parameter of ${fn.label}`,
        tag,
      );
    }
  },
});

function nameOf({ tag, root }: ParamDoc): string {
  return tag.name ? `\`${root}\`` : `This \`@${tag.id}\``;
}
