import { defineRule, describeFunction, type FunctionInfo } from '../../rule.ts';
import { FLAG, isExempt, optionsIn, schemaWith, tagsOf } from './function-options.ts';

/** A getter is documented as the property that it stands for, and a generator by what it yields. */
const IGNORED = ['constructors', 'getters', 'setters', 'generators', 'otherSymbols'] as const;

/** Which functions need the tag. */
const NEEDS_TAG = {
  value: (fn) => !fn.givesNoValue,
  expression: (fn) => fn.returnsExpression,
  async: (fn) => fn.async || fn.returned.length > 0 || fn.returnsExpression,
  always: () => true,
} satisfies Record<string, (fn: FunctionInfo) => boolean>;

export default defineRule({
  summary: 'Requires `@returns` on documented functions that return a value.',
  scopes: ['function'],
  documented: true,
  options: {
    requireReturns: {
      allowedValues: [true],
      schema: schemaWith({
        when: { enum: ['value', 'expression', 'async', 'always'] },
        unique: FLAG,
      }),
    },
  },

  check(node, err, { value }) {
    const doc = node.jsdoc;
    const options = optionsIn(value);
    const [first, second] = tagsOf(doc, 'returns', options);
    if (first && !(second && options.unique)) return;
    // A constructor gives its instance, and a chainable method `this`.
    if (!options.exemptedBy && (doc.find('class', 'chainable') || doc.delegatesSignature)) return;
    const fn = describeFunction(node);
    if (!second && !NEEDS_TAG[options.when ?? 'value'](fn)) return;
    if (isExempt(fn, options, IGNORED)) return;

    if (second) return err(`${fn.label} has more than one \`@${second.id}\``, second);
    const what = options.when === 'always' || options.when === 'async' ? 'what' : 'the value that';
    err(`There is no \`@${options.tag ?? 'returns'}\` for ${what} ${fn.label} returns`, doc);
  },
});
