import { defineRule, describeFunction, type DocComment } from '../../rule.ts';
import { FLAG, isExempt, optionsIn, schemaWith, tagsOf } from './function-options.ts';

const OWN_OPTIONS = { always: FLAG, generatorTag: FLAG, evenWithReturns: FLAG, unique: FLAG };

export default defineRule({
  summary: 'Requires `@yields` on documented generators that yield a value.',
  scopes: ['function'],
  documented: true,
  options: { requireYields: { allowedValues: [true], schema: schemaWith(OWN_OPTIONS) } },

  check(node, err, { value }) {
    const doc = node.jsdoc;
    const options = optionsIn(value);
    const fn = describeFunction(node);
    const isTagged = options.generatorTag && doc.has('generator');
    if (!fn.generator && !isTagged) return;
    if (!options.exemptedBy && doc.delegatesSignature) return;
    if (isExempt(fn, options, ['otherSymbols'])) return;

    const [first, second] = tagsOf(doc, 'yields', options);
    if (second && options.unique) err(`${fn.label} has more than one \`@${second.id}\``, second);
    if (first || (!options.evenWithReturns && returnsIterator(doc))) return;
    if (options.always || isTagged || fn.yieldsExpression) {
      err(
        `There is no \`@${options.tag ?? 'yields'}\` for the values that ${fn.label} yields`,
        doc,
      );
    }
  },
});

/** `@returns {Generator<T>}` says the same, and is all that the compilers read. */
function returnsIterator(doc: DocComment): boolean {
  return doc.findAll('returns').some(({ type }) => /Generator|Itera/.test(type?.value ?? ''));
}
