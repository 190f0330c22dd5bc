import {
  defineRule,
  readImportTag,
  TYPED_TAGS,
  type DocTag,
  type LookupOptions,
  type Span,
} from '../../rule.ts';
import { configureNames, explain, NAMES_OPTION } from './missing-names.ts';

/** The type model keeps no import types, as they name nothing in this file. */
const IMPORT_TYPE = /\bimport\(\s*(['"])[^'"\n]*\1\s*\)(?:\.[\w$]+)*/g;
/** Nor does it keep the value after `typeof`. Strings and comments are matched first, and so passed over. */
const TYPEOF =
  /'[^']*'|"[^"]*"|`[^`]*`|\/\/.*|(?<![\w$.])typeof\s+(?!import\b)([\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*)/dgu;

export default defineRule({
  summary: 'Each name in a type exists, in this file, in the project or as a global.',
  tags: [...TYPED_TAGS, 'import'],
  options: { checkTypeNames: NAMES_OPTION },
  configure: configureNames,

  check(_node, tag, err, { value: findBroken, index }) {
    function check(name: string, place: Span, options?: LookupOptions): boolean {
      const missing = findBroken(index, name, tag.doc, options);
      if (missing && !isDefinedBeside(name, tag))
        err(
          `${missing.what === 'name' && !options ? 'The type' : 'Unknown type:'} ${explain(missing)}`,
          place,
        );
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
    const values = type.source.includes('typeof') ? type.text.matchAll(TYPEOF) : [];
    for (const { 1: name, indices } of values) {
      if (!name || isBoundBeside(name, tag)) continue;
      const start = type.start + indices![1]![0];
      // Like a link, it may name any value.
      check(name, { start, end: start + name.length }, { link: true });
    }
    if (!type.source.includes('import(')) return;
    for (const { index: at, 0: name } of type.text.matchAll(IMPORT_TYPE)) {
      check(name, { start: type.start + at, end: type.start + at + name.length });
    }
  },
});

/** A project may define its types with a tag of its own: `@typedefn`, or a constraint in `@sig Functor f => …`. */
function isDefinedBeside(name: string, { doc }: DocTag): boolean {
  return doc.tags.some(({ id, value }) =>
    id === 'sig'
      ? value.match(/\w+(?= [a-z]\)?(?:,.*)? =>)/g)?.includes(name)
      : /^typedef./.test(id) && value.startsWith(`${name} `),
  );
}

/** Whether a value is a parameter that only the comment declares, in a function type or a tag. */
function isBoundBeside(path: string, { doc, type }: DocTag): boolean {
  const [name] = path.split('.', 1) as [string];
  return (
    /^(?:this|arguments)$/.test(name) ||
    doc.findAll('param').some((it) => it.name?.value === name) ||
    (type!.text.includes('(') &&
      type!.text
        .replace(TYPEOF, '')
        .split(/[^\w$]+/)
        .includes(name))
  );
}
