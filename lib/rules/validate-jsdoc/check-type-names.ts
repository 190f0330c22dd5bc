import { defineRule, readImportTag, TYPED_TAGS, type DocTag, type Span } from '../../rule.ts';
import { configureNames, explain, NAMES_OPTION } from './missing-names.ts';

/** The type model keeps no import types, as they name nothing in this file. */
const IMPORT_TYPE = /\bimport\(\s*(['"])[^'"\n]*\1\s*\)(?:\.[\w$]+)*/g;

export default defineRule({
  summary: 'Each name in a type exists, in this file, in the project or as a global.',
  tags: [...TYPED_TAGS, 'import'],
  options: { checkTypeNames: NAMES_OPTION },
  configure: configureNames,

  check(_node, tag, err, { value: findBroken, index }) {
    function check(name: string, place: Span): boolean {
      const missing = findBroken(index, name, tag.doc);
      if (missing && !isDefinedBeside(name, tag))
        err(`${missing.what === 'name' ? 'The type' : 'Unknown type:'} ${explain(missing)}`, place);
      return !missing;
    }

    const { type } = tag;
    const imported = tag.id === 'import' && readImportTag(tag);
    if (imported) {
      const module = `import('${imported.specifier}')`;
      if (!check(module, imported.span)) return;
      for (const { name, span } of imported.names) if (name) check(`${module}.${name}`, span);
    }
    if (!type?.valid) return;
    // `@type {const}` asks TypeScript for the narrowest type.
    type.iterate((name) => name.value === 'const' || check(name.value, name));
    if (!type.source.includes('import(')) return;
    for (const { index: at, 0: name } of type.text.matchAll(IMPORT_TYPE)) {
      check(name, { start: type.start + at, end: type.start + at + name.length });
    }
  },
});

/** A project may define its types with a tag of its own, such as `@typedefn`. */
function isDefinedBeside(name: string, { doc }: DocTag): boolean {
  return doc.tags.some(({ id, value }) => /^typedef./.test(id) && value.startsWith(`${name} `));
}
