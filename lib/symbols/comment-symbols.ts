import type { DocType } from '../jsdoc.ts';
import { symbolDocOf } from './definition-table.ts';
import type { FileSymbols } from './file-symbols.ts';
import { kindInDoc } from './kinds.ts';
import { placeIn } from './namepath.ts';
import type { References } from './references.ts';
import { brief, type SymbolSummary } from './summary.ts';
import { symbolDocsIn } from './symbol-doc.ts';

/** What only comments define: typedefs, events, `@name`, and each `@property` of anything. */
export function symbolsInComments(
  file: FileSymbols,
  references: References,
): SymbolSummary<never>[] {
  const { table, naming } = file;
  const byDoc = new Map(table.definitions.map((it) => [it.doc, it]));
  return table.file.getDocComments().flatMap((doc) =>
    symbolDocsIn(doc).flatMap((symbolDoc) => {
      const definition = byDoc.get(doc);
      const isCodes = definition && symbolDocOf(definition) === symbolDoc;
      // What code defines has its own symbol, and only its properties are added here.
      if (isCodes && !symbolDoc.find('property')) return [];
      const place = isCodes ? naming.placeOf(definition) : naming.placeOfDoc(symbolDoc);
      if (!place) return [];
      const common = { line: doc.loc.start.line, documented: true, isClosed: false, bases: [] };
      const written = isCodes ? undefined : symbolDoc.find('typedef')?.type;
      const keys = keysOf(written);
      const names = symbolDoc
        .findAll('property')
        .flatMap(({ name }) => name?.value.split(/[.[]/, 1) ?? []);
      const properties = [...names, ...(keys ?? [])].flatMap((name) =>
        (['static', 'instance'] as const).map((scope) => ({
          ...common,
          ...placeIn({ longname: place.longname, scope }, name),
          kind: 'member' as const,
        })),
      );
      if (isCodes) return properties;

      const type = written?.value;
      const isClosed =
        properties.length > 0 && (keys !== undefined || /^object$/i.test(type ?? ''));
      const forward = type?.startsWith('import(') ? references.ofName(type, doc) : undefined;
      const kind = kindInDoc(symbolDoc) ?? 'member';
      // With no more than `toString` or `length`, `{object}` understates what fits the type.
      const fitsString =
        properties.length > 0 && properties.every((it) => it.name in String.prototype);
      return [
        {
          ...common,
          ...place,
          kind,
          type: fitsString ? undefined : brief(type),
          isClosed,
          forward,
        },
        ...properties,
      ];
    }),
  );
}

/** The keys of `{ a: number, b?: string }`, and maybe those of records inside it. Undefined if it may have others. */
function keysOf(type: DocType | undefined): string[] | undefined {
  if (type?.tree?.kind !== 'record' || /\[[^\]]|\.\.\./.test(type.value)) return undefined;
  // The tree leaves out the optional ones.
  return [
    ...new Set([...type.tree.keys, ...(type.value.match(/[\w$]+(?=['"]?\??\s*[:(<])/g) ?? [])]),
  ];
}
