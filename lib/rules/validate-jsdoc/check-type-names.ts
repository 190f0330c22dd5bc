import {
  defineRule,
  readImportTag,
  type Context,
  type Dialect,
  type DocTag,
  type LookupOptions,
  type Report,
  type Span,
} from '../../rule.ts';
import { explain, NAMES_OPTION } from './missing-names.ts';
import { wordAfterType, type Word } from './name-syntax.ts';
import { standsAlone } from './tag-forms.ts';
import { configureLookup, isInFile, LOOKUP_CHECKS, type Lookup } from './undeclared-names.ts';
import { DIALECT, holdsType } from './written-types.ts';

interface Settings {
  readonly findBroken: Lookup;
  readonly dialect: Dialect | undefined;
}

const REFERRING = new Set(
  'augments borrows emits extends fires lends listens memberof memberof! mixes requires'.split(' '),
);

/** The type model keeps no import types, as they name nothing in this file. */
const IMPORT_TYPE = /\bimport\(\s*(['"])[^'"\n]*\1\s*\)(?:\.[\w$]+)*/g;
/** Nor does it keep the value after `typeof`. Strings and comments are matched first, and so passed over. */
const TYPEOF =
  /'[^']*'|"[^"]*"|`[^`]*`|\/\/.*|(?<![\w$.])typeof\s+(?!import\b)([\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*)/dgu;

/** A name or a string. Strings and import types are matched whole, and as they are no names, they pass. */
const FIRST_WORD =
  /import\([^)]*\)[\w$.]*|'[^'\n]*'|"[^"\n]*"|[\p{ID_Continue}$][\p{ID_Continue}$.]*(?<!\.)/gu;

export default defineRule({
  summary: 'Reports type names that do not exist.',
  scopes: ['comment'],
  checks: LOOKUP_CHECKS,
  options: {
    checkTypeNames: {
      ...NAMES_OPTION,
      schema: {
        ...NAMES_OPTION.schema,
        properties: { ...NAMES_OPTION.schema.properties, dialect: DIALECT },
      },
    },
  },
  configure: (value) => ({
    findBroken: configureLookup(value),
    dialect: typeof value === 'object' ? value.dialect : undefined,
  }),

  check(doc, err, context) {
    for (const tag of doc.tags) if (mayBeBroken(tag, context)) checkTag(tag, err, context);
  },
});

/** For the check `file`, a type whose every word is declared need not be parsed. */
function mayBeBroken({ id, type, doc }: DocTag, context: Context<Settings>): boolean {
  if (!type) return id === 'import' || id === 'this' || REFERRING.has(id);
  if (!isInFile(context)) return true;
  const { findBroken } = context.value;
  return type.source.match(FIRST_WORD)?.some((word) => findBroken(context, word, doc)) ?? false;
}

function checkTag(tag: DocTag, err: Report, context: Context<Settings>): void {
  const { findBroken, dialect } = context.value;
  const inFile = isInFile(context);
  function check(name: string, place: Span, options?: LookupOptions): boolean {
    const missing = findBroken(context, name, tag.doc, options);
    if (missing && !isDefinedBeside(name, tag))
      err(
        `${missing.what === 'name' && !options ? 'The type' : 'Unknown type:'} ${explain(missing)}`,
        place,
      );
    return !missing;
  }

  const { type } = tag;
  const imported = tag.id === 'import' && !inFile && readImportTag(tag);
  if (imported) {
    const module = `import('${imported.specifier}')`;
    if (!check(module, imported.span)) return;
    for (const { name, span } of imported.names) if (name) check(`${module}.${name}`, span);
  }
  const owner = dialect && nameReferredTo(tag, dialect);
  if (owner) check(owner.text, owner);
  if (!type || !holdsType(tag, dialect)) return;
  // `@type {const}` asks TypeScript for the narrowest type.
  type.iterate((name) => {
    // In `Tones[Key]`, the key is a later part of a name.
    const isKey =
      inFile && /[\w\]>)]\[$/.test(type.source.slice(0, name.start - type.start).slice(-2));
    if (name.value !== 'const' && !isKey) check(name.value, name);
  });
  const values = type.source.includes('typeof') ? type.text.matchAll(TYPEOF) : [];
  for (const { 1: name, indices } of values) {
    if (!name || isBoundBeside(name, tag)) continue;
    const start = type.start + indices![1]![0];
    // Like a link, it may name any value.
    check(name, { start, end: start + name.length }, { link: true });
  }
  if (inFile || !type.source.includes('import(')) return;
  for (const { index: at, 0: name } of type.text.matchAll(IMPORT_TYPE)) {
    check(name, { start: type.start + at, end: type.start + at + name.length });
  }
}

/** The name of something else that a tag gives without braces, as in `@extends Bell` or `@memberof tower`. */
function nameReferredTo(tag: DocTag, dialect: Dialect): Word | undefined {
  if (!REFERRING.has(tag.id) && !(tag.id === 'this' && dialect === 'jsdoc')) return undefined;
  if (tag.type || !standsAlone(tag)) return undefined;
  const word = wordAfterType(tag);
  const [text] = /^[\w$]+(?:\.[\w$]+)*(?=$|\.?<)/.exec(word.text) ?? [];
  return text ? { text, start: word.start, end: word.start + text.length } : undefined;
}

/** A project may define its types with a tag of its own: `@typedefn`, `@generic`, or a constraint in `@sig Functor f => …`. */
function isDefinedBeside(name: string, { doc }: DocTag): boolean {
  return doc.tags.some(({ id, value }) =>
    id === 'sig'
      ? value.match(/\w+(?= [a-z]\)?(?:,.*)? =>)/g)?.includes(name)
      : /^typedef.|^generic$/.test(id) && /^(?:\{.*?\}\s+)?(\S*)/.exec(value)![1] === name,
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
