import {
  defineRule,
  describeFunction,
  isCast,
  parseExpression,
  typeNamesAt,
  type DocType,
  type Node,
} from '../../rule.ts';

export default defineRule({
  summary: "Defaults and returned literals fit their types, in Closure's meaning.",
  scopes: ['function'],
  documented: true,
  options: { checkLiteralTypes: { allowedValues: [true] } },

  check(node, err) {
    const fn = describeFunction(node);
    if (!fn.ownsComment) return;
    const fits = (value: Node | undefined, type: DocType, awaited = false): boolean =>
      !value || type.match(value, { ...typeNamesAt(node.jsdoc), awaited });

    for (const doc of fn.paramDocs) {
      const { type, name, defaultPart, default: written } = doc.tag;
      if (!type || !name) continue;
      const binding = doc.binding;
      const actual = binding?.found ? binding.default : undefined;
      const message = `The default of \`${name.value}\` is not of its type \`${type.value}\``;
      if (!fits(actual, type) && !isCast(actual!)) err(message, actual);
      else if (written !== undefined && !fits(parseExpression(written), type))
        err(message, defaultPart);
    }

    const type = node.jsdoc.find('returns')?.type;
    // What a generator returns is not what its caller gets.
    if (!type || fn.generator) return;
    for (const value of fn.returned) {
      if (fits(value, type, fn.async) || isCast(value)) continue;
      err(`The value that ${fn.label} returns here is not of its type \`${type.value}\``, value);
    }
  },
});
