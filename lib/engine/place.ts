import { DocTag, type DocComment, type Position, type Span } from '../jsdoc.ts';
import type { LineIndex } from '../jsdoc/location.ts';
import { nameOf } from '../source/holders.ts';
import { attachmentOf } from '../source/js-file.ts';
import type { Region } from './problem.ts';

/** The place of a problem: a node, a comment or any part of one, or a position. */
export type Where = Span | Position;

/** The place of a problem, and a second one that shows why it is a problem. */
export interface Places {
  readonly at?: Where | null;
  /** What it conflicts with in the same file. `null` is for none, in spite of `comparesCode`. */
  readonly related: Where | null | undefined;
}

const TOKEN = /@?[\p{ID_Continue}$]+|\S/uy;

/** A tag stands for its `@id`, and a position for the word that starts there. */
export function spanOf(where: Where, lines: LineIndex): Span {
  if (where instanceof DocTag) return where.idPart;
  if ('start' in where && typeof where.start === 'number') return where;

  // A node's `loc`, which has two positions, is a natural thing to pass as well.
  const position = ('start' in where ? where.start : where) as Position;
  if (!Number.isInteger(position?.line)) {
    throw new TypeError('a location must be a node, a part of a comment, or a line and a column');
  }
  const start = lines.offsetOf({ line: position.line, column: position.column ?? 0 });
  TOKEN.lastIndex = start;
  return { start, end: TOKEN.test(lines.text) ? TOKEN.lastIndex : start };
}

export function placesOf(where: Where | Places | null | undefined): Places {
  const isPair = typeof where === 'object' && where && ('related' in where || 'at' in where);
  return isPair ? where : { at: where, related: undefined };
}

export function regionOf({ start, end }: Span, lines: LineIndex): Region {
  const { line, column } = lines.locate(start);
  const last = lines.locate(Math.max(start, end));
  return { line, column, endLine: last.line, endColumn: last.column };
}

/** A point on the line that declares what a comment documents, which is below any decorators. */
export function declarationOf(doc: DocComment): Span | undefined {
  const node = attachmentOf(doc).nodes.at(-1);
  if (!node) return undefined;
  const name = nameOf(node)?.node;
  const { start } = name && name.start >= doc.end ? name : node;
  return { start, end: start };
}
