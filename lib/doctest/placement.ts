/**
 * Decides which statement each shown result speaks of.
 * @module
 */
import type { DocExample, Span } from '../jsdoc.ts';
import type { ShownResult } from '../jsdoc/shown-results.ts';
import type { Node } from '../source/nodes.ts';
import type { ParsedExample } from '../source/parse-example.ts';
import { isPrint, valueOf } from './statements.ts';

/** A result with no statement is in the middle of an expression, or stands apart. */
export function placeResults(
  results: readonly ShownResult[],
  example: DocExample,
  { nodes, spanOf }: ParsedExample,
): Map<ShownResult, Node | undefined> {
  const statements = nodes.filter(({ parent }) =>
    /^(?:Program|BlockStatement)$/.test(parent?.type ?? ''),
  );
  const code = example.bareCode;
  const between = (start: number, end: number): string =>
    code.slice(start - example.start, end - example.start);
  /** Infinity if there is code in between. */
  const linesBetween = (first: Span, second: Span): number => {
    const gap = between(first.end, second.start);
    return first.end > second.start || /[^\s;]/.test(gap)
      ? Infinity
      : gap.split(/\r\n?|\n/).length - 1;
  };

  const placed = new Map<ShownResult, Node | undefined>();
  /** The statements that have their result above them. */
  const announced = new Set<Node | undefined>();
  let last: ShownResult | undefined;
  for (const result of results) {
    const { around, marker } = result;
    const before = statements.find((it) => linesBetween(spanOf(it), around) < Infinity);
    const after = statements.find((it) => linesBetween(around, spanOf(it)) === 1);
    const isStacked = last !== undefined && placed.get(last) === before && !announced.has(before);
    const above = isStacked ? last!.around : before && spanOf(before);
    const distance = before && above ? linesBetween(above, around) : Infinity;
    const isTrailing = before !== undefined && linesBetween(spanOf(before), around) === 0;
    const canFollow =
      distance <= 1 &&
      !announced.has(before) &&
      (result.subject !== undefined || !isInert(before!));

    if (marker === 'none' && !isBareResult(result, before, isTrailing, after)) continue;
    // "Returns a copy", above a statement, is a heading.
    const isProse = marker === 'word' && result.kind === 'value' && result.values.length === 0;
    if (isProse && after && !isTrailing) continue;
    if (isTrailing || canFollow || (marker === 'arrow' && before && (!after || distance <= 1))) {
      placed.set(result, before);
    } else if (marker === 'word' && after) {
      // JSDoc's own manual puts "returns 2" above the call. Above several, it may mean any.
      const isAlone = !statements.some((it) => linesBetween(spanOf(after), spanOf(it)) <= 1);
      announced.add(after);
      placed.set(result, isAlone && !isInert(after) && !result.subject ? after : undefined);
    } else if (marker !== 'none') {
      placed.set(result, distance <= 2 && !announced.has(before) ? before : undefined);
    }
    if (placed.has(result)) last = result;
  }
  return placed;
}

/** A comment with no marker counts if it is a literal, an error, or text beside `console.log`. */
function isBareResult(
  { kind, values: [value] }: ShownResult,
  before: Node | undefined,
  isTrailing: boolean,
  after: Node | undefined,
): boolean {
  if (!before || isInert(before)) return false;
  if (value && value.type !== 'code' && value.type !== 'elision') return true;
  return (kind === 'throw' || isPrint(before)) && (isTrailing || !after);
}

/** It only writes a value down, so there is nothing to say of its result. */
function isInert(statement: Node): boolean {
  const isLiteral = /^(?:Literal|(?:Array|Object|Class|(?:Arrow)?Function)Expression)$/;
  return (
    statement.type.endsWith('Declaration') && isLiteral.test(valueOf(statement)?.type ?? 'Literal')
  );
}
