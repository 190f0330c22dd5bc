import { defineRule } from '../../rule.ts';

/** One comment may define several types, each with properties of its own. */
const OPENS_DEFINITION = ['typedef', 'callback', 'event', 'name'];

export default defineRule({
  summary: 'No `@property` is documented twice.',
  scopes: ['comment'],
  options: { checkPropertyNames: { allowedValues: [true] } },

  check(doc, err) {
    if (!doc.find('property')) return;
    const seen = new Set<string>();
    for (const { kind, name, type } of doc.tags) {
      if (OPENS_DEFINITION.includes(kind)) seen.clear();
      if (!name || kind !== 'property') continue;
      // With no type, a capitalised word is more likely to open a description than to be a name.
      if (!type && /^(?:The|An?|Whether|If)$/.test(name.value)) continue;
      if (seen.has(name.value)) err(`\`${name.value}\` is documented twice`, name);
      seen.add(name.value);
    }
  },
});
