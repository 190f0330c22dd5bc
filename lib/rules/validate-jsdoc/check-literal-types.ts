import { defineRule } from '../../engine/rule.ts';
import type { DocType } from '../../jsdoc.ts';
import { RETURN_TAGS } from '../../jsdoc/dictionaries.ts';
import { parseExpression } from '../../source/constants.ts';
import { declarationsOf } from '../../source/declarations.ts';
import { describeFunction } from '../../source/function-info.ts';
import type { Node } from '../../source/nodes.ts';
import { bindingOf } from '../../source/param-bindings.ts';
import { paramDocsOf } from '../../source/param-docs.ts';
import { isCastInComment } from '../../source/returns.ts';

export default defineRule({
  summary: "Defaults and returned literals fit their types, in Closure's meaning.",
  scopes: ['function'],
  documented: true,
  options: { checkLiteralTypes: { allowedValues: [true] } },

  check(node, err, { file }) {
    const fn = describeFunction(node);
    if (!fn.ownsComment) return;
    const isPlainClass = (name: string): boolean => declarationsOf(file).isPlainClass(name);
    const fits = (value: Node | undefined, type: DocType, awaited = false): boolean =>
      !value || type.match(value, { awaited, isPlainClass });

    for (const doc of paramDocsOf(node)) {
      const { type, name, defaultPart, default: written } = doc.tag;
      if (!type || !name) continue;
      const binding = bindingOf(doc);
      const actual = binding?.found ? binding.default : undefined;
      const message = `The default of \`${name.value}\` is not of its type \`${type.value}\``;
      if (!fits(actual, type) && !isCastInComment(actual!, file)) err(message, actual);
      else if (written !== undefined && !fits(parseExpression(written), type))
        err(message, defaultPart);
    }

    const type = node.jsdoc.getTags(RETURN_TAGS)[0]?.type;
    // What a generator returns is not what its caller gets.
    if (!type || fn.generator) return;
    for (const value of fn.returned) {
      if (fits(value, type, fn.async) || isCastInComment(value, file)) continue;
      err(`The value that ${fn.label} returns here is not of its type \`${type.value}\``, value);
    }
  },
});
