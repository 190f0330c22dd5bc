/**
 * Finds the code to show beside a report.
 * @module
 */
import type { FunctionInfo, Node, Span } from '../../rule.ts';

/** The first node of a function's own code that passes a test. */
export function findIn(fn: FunctionInfo, test: (node: Node) => boolean): Node | undefined {
  let last: Node | undefined;
  const found = fn.contains((node) => {
    last = node;
    return test(node);
  });
  return found ? last : undefined;
}

/** From the first of some nodes to the last; undefined if there are none. */
export function spanOver(nodes: readonly Node[]): Span | undefined {
  return nodes[0] && { start: nodes[0].start, end: nodes.at(-1)!.end };
}
