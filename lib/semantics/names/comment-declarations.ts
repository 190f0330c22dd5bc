/**
 * The names that doc comments declare.
 * @module
 */
import type { DocComment, DocTag, Span } from '../../jsdoc.ts';
import { groupBy } from '../../source/group-by.ts';
import type { JsFile } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import type { Declaration } from './declarations.ts';

/** Tags whose name holds in the whole file. */
const DECLARING = ['typedef', 'callback', 'external'];
const IMPORT = /^(?:type\s+)?(.*?)\s*\bfrom\s*(['"])(.*?)\2/ds;
const SPECIFIER = /(?:\btype\s+(?!as\b))?([\w$]+|\*)(?:\s+as\s+([\w$]+))?/dg;

/** One name that an `@import` tag brings in. */
interface ImportedName {
  readonly local: string;
  /** Its name in the module. A namespace import has none. */
  readonly name: string | undefined;
  readonly span: Span;
}

/** Reads `@import Bell, { Tone as Note } from './bell.js'`. Undefined if it has another form. */
export function readImportTag(
  tag: DocTag,
): { specifier: string; span: Span; names: ImportedName[] } | undefined {
  const { text, start } = tag.descriptionPart;
  const match = IMPORT.exec(text);
  if (!match) return undefined;
  const spanOf = ([from, to]: [number, number], base = start): Span => ({
    start: base + from,
    end: base + to,
  });
  const clause = match[1]!;
  const names = [...clause.matchAll(SPECIFIER)].map(
    ({ 1: name, 2: local = name!, index, indices }) => ({
      local,
      name: name === '*' ? undefined : clause.lastIndexOf('{', index) === -1 ? 'default' : name,
      span: spanOf(indices![1]!, start + match.indices![1]![0]),
    }),
  );
  return { specifier: match[3]!, span: spanOf(match.indices![3]!), names };
}

/** What the comments of a file declare for all of it. */
export const declaredInComments = memo((file: JsFile) => {
  const found: Declaration[] = [];
  for (const { doc, nodes } of file.getAttachments()) {
    if (!doc.find(...DECLARING, 'import', 'template')) continue;
    for (const tag of doc.tags) {
      if (tag.id === 'import') {
        const { specifier = '', names = [] } = readImportTag(tag) ?? {};
        for (const { local, name } of names) {
          found.push({ name: local, kind: 'import', tag, from: { specifier, name } });
        }
      } else if (tag.name && DECLARING.includes(tag.kind)) {
        // TypeScript passes over what follows the name, as in `@typedef {T[]} List<T>`.
        found.push({ name: tag.name.value.replace(/[<},;].*/s, ''), kind: 'type', tag });
      }
    }
    // There is no telling what the template of a comment that is about nothing is for.
    if (nodes.length === 0 && !doc.find(...DECLARING, 'overload')) found.push(...templatesOf(doc));
  }
  return groupBy(found, ({ name }) => name);
});

/** The type parameters that a comment declares. */
export const templatesOf = memo((doc: DocComment): Declaration[] =>
  doc
    .getTags('template')
    .flatMap((tag) => tag.names.map(({ value }) => ({ name: value, kind: 'template', tag }))),
);
