import { defineRule } from '../../engine/rule.ts';
import { RETURN_TAGS } from '../../jsdoc/dictionaries.ts';
import { valueOf } from '../../jsdoc/types/values.ts';
import { describeFunction } from '../../source/function-info.ts';
import { delegatesSignature } from '../../source/signatures.ts';

export default defineRule({
  summary: 'A documented function that returns a value has `@returns`.',
  scopes: ['function'],
  documented: true,
  options: { requireReturns: { allowedValues: [true] } },

  check(node, err) {
    const doc = node.jsdoc;
    if (doc.has(...RETURN_TAGS, 'constructor', 'class') || delegatesSignature(doc)) return;
    const { kind, generator, returned, label } = describeFunction(node);
    // A getter is documented as the property that it stands for, and a generator by what it yields.
    if (generator || (kind !== 'function' && kind !== 'method')) return;
    if (returned.some((value) => valueOf(value)?.kind !== 'undefined')) {
      err(`There is no \`@returns\` for the value that ${label} returns`, doc);
    }
  },
});
