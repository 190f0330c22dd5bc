import { defineRule, describeFunction } from '../../rule.ts';
import { isExempt, optionsIn, schemaWith, tagsOf } from './function-options.ts';

export default defineRule({
  summary: 'Requires `@throws` on documented functions that throw.',
  scopes: ['function'],
  documented: true,
  options: { requireThrows: { allowedValues: [true], schema: schemaWith({}) } },

  check(node, err, { value }) {
    const doc = node.jsdoc;
    const options = optionsIn(value);
    if (tagsOf(doc, 'throws', options).length > 0) return;
    // An abstract method throws only to say that it must be overridden.
    if (!options.exemptedBy && (doc.abstract || doc.delegatesSignature)) return;
    const fn = describeFunction(node);
    // An async function never throws: its promise rejects.
    if (fn.async || fn.thrown.length === 0 || isExempt(fn, options, ['otherSymbols'])) return;
    err(`There is no \`@${options.tag ?? 'throws'}\` for what ${fn.label} throws`, doc);
  },
});
