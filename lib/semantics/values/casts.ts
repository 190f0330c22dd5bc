import { fileOf, type JsFile } from '../../source/js-file.ts';
import { linkedChildrenOf, type Node } from '../../source/nodes.ts';

/** Whether a comment casts the expression with `@type`. */
export function isCast(node: Node): boolean {
  // An expression that is read from a tag has no file.
  const file = fileOf(node) as JsFile | undefined;
  const comment = file?.getCommentBefore(node.start);
  if (comment?.type !== 'Block') return false;
  const gap = file!.getText({ start: comment.end, end: node.start });
  return !/[^\s(]/.test(gap) && /@type\b/.test(comment.value);
}

/** The branches of a conditional expression that no comment casts, or else the expression itself. */
export function branchesOf(node: Node): Node[] {
  if (node.type !== 'ConditionalExpression' || isCast(node)) return [node];
  return linkedChildrenOf(node)
    .filter((child) => child !== node.test)
    .flatMap(branchesOf);
}
