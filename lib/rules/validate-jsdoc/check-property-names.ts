import { defineRule } from '../../engine/rule.ts';
import { PROPERTY_TAGS } from '../../jsdoc/dictionaries.ts';

/** One comment may define several types, each with properties of its own. */
const OPENS_DEFINITION = ['typedef', 'callback', 'event', 'name'];

export default defineRule({
  summary: 'No `@property` is documented twice.',
  scopes: ['file'],
  options: { checkPropertyNames: { allowedValues: [true] } },

  check(file, errors) {
    const seen = new Set<string>();
    for (const { doc } of file.getAttachments()) {
      if (seen.size > 0) seen.clear();
      for (const { id, name, type } of doc.tags) {
        if (OPENS_DEFINITION.includes(id)) seen.clear();
        if (!name || !PROPERTY_TAGS.includes(id)) continue;
        // With no type, a capitalised word is more likely to open a description than to be a name.
        if (!type && /^(?:The|An?|Whether|If)$/.test(name.value)) continue;
        if (seen.has(name.value)) errors.add(`\`${name.value}\` is documented twice`, name);
        seen.add(name.value);
      }
    }
  },
});
