import { forEachChild, type Comment, type Node, type Parsed } from './nodes.ts';

interface ForeignComment {
  readonly type: string;
  readonly value: string;
  readonly range?: readonly number[];
}

/**
 * Fits any ESTree with ranges to our use. The fields that it adds are not enumerable, as the tree
 * may be ESLint's, which other rules share.
 */
export function adoptTree(tree: Parsed['tree'], comments: readonly ForeignComment[]): Parsed {
  adopt(tree);
  return {
    tree,
    comments: comments.map(({ type, value, range }): Comment => {
      return { type: type === 'Block' ? type : 'Line', value, start: range![0]!, end: range![1]! };
    }),
  };
}

function adopt(node: Node): void {
  const [start, end] = node.range!;
  const field = (value: unknown): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  });
  Object.defineProperties(node, { start: field(start), end: field(end), jsdoc: field(null) });
  forEachChild(node, adopt);
}
