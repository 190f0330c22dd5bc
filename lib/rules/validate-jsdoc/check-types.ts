import { defineRule, resolveName, TYPED_TAGS } from '../../rule.ts';

const MAX_SHOWN = 200;
const NATIVES = ['boolean', 'number', 'string', 'Array', 'Date', 'Function', 'Object', 'RegExp'];

export default defineRule({
  summary: 'Types are well formed, and if asked, native ones are spelt in one case.',
  fixable: 'both',
  tags: TYPED_TAGS,
  options: { checkTypes: { allowedValues: [true, 'strictNativeCase', 'capitalizedNativeCase'] } },

  /** Gives the right spelling of each native name, by its lower case. */
  configure(mode) {
    const spell = (name: string): string =>
      mode === 'strictNativeCase' ? name : name[0]!.toUpperCase() + name.slice(1);
    return new Map(mode === true ? [] : NATIVES.map((name) => [name.toLowerCase(), spell(name)]));
  },

  check(_node, { type, doc }, err, { value: spellings }) {
    if (!type) return;
    if (!type.closed) {
      err('This type has no closing brace', type);
    } else if (!type.valid) {
      const text = type.value.replace(/\s+/g, ' ');
      const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
      err(`\`${shown}\` is not a valid type`, type);
    } else if (spellings.size > 0) {
      type.iterate((name) => {
        const text = spellings.get(name.value.toLowerCase()) ?? name.value;
        if (text === name.value) return;
        const title = `Write \`${name.value}\` as \`${text}\``;
        // The file may have a type of its own by that name.
        const safe = resolveName(name.value, doc).length === 0;
        err(title, name, { title, safe, edits: { start: name.start, end: name.end, text } });
      });
    }
  },
});
