import { isExport, isFunction, memo, type DocComment, type JsFile, type Node } from '../rule.ts';

const SPACE = /\s*/y;

const byHostStart = memo(
  (file: JsFile) =>
    new Map(file.getAttachments().flatMap((it) => (it.host ? [[it.host.start, it]] : []))),
);

/**
 * The comment that ESLint 8 credits to a function or a class. Unlike `node.jsdoc`, it must touch
 * the code, it may be a `@typedef`, and it reaches a function expression from the nearest enclosing
 * node that has any comment before it.
 */
export function adjacentDocOf(node: Node, file: JsFile): DocComment | undefined {
  const attachment = byHostStart(file).get(anchorOf(node, file).start);
  if (!attachment?.adjacent) return undefined;
  const isParameterHint = attachment.host === node && attachment.nodes[0]?.parent === node;
  return isParameterHint ? undefined : attachment.doc;
}

/** The node that the comment must stand before. */
function anchorOf(node: Node, file: JsFile): Node {
  const parent = node.parent!;
  if (node.type === 'ClassExpression') return parent.parent ?? node;
  if (node.type.endsWith('Declaration')) return isExport(parent) ? parent : node;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') return node;

  for (let outer: Node = parent; outer.parent; outer = outer.parent) {
    if (outer.type === 'FunctionDeclaration') break;
    // ESLint gave a nested function the comment of the one around it. Here it has its own or none.
    if (isFunction(outer)) return byHostStart(file).has(outer.start) ? node : outer;
    const isMember = outer.type === 'MethodDefinition' || outer.type === 'Property';
    if (isMember || followsComment(outer, file)) return outer;
  }
  return node;
}

function followsComment({ start }: Node, file: JsFile): boolean {
  if (byHostStart(file).has(start)) return true;
  const end = file.getCommentBefore(start)?.end;
  if (end === undefined) return false;
  SPACE.lastIndex = end;
  return SPACE.test(file.getSource()) && SPACE.lastIndex === start;
}
