/**
 * Finds a node's comment by where it stands, for any node that a selector can pick. `node.jsdoc`
 * goes by what a comment says as well, and only some kinds of node have one.
 * @module
 */
import type { DocComment } from '../jsdoc.ts';
import { fileOf, type JsFile } from './js-file.ts';
import { isExport, isFunction, type Comment, type Node } from './nodes.ts';

const DECLARATION =
  /^(?:(?:Function|Class|TSInterface|TSTypeAlias|TSEnum)Declaration|TSDeclareFunction)$/;
const VALUE = /(?:Function|^Class|^Object)Expression$/;
/** A value's comment is never further out than one of these. */
const BOUNDARY = /(?:Statement|Declaration|Definition)$|^(?:Accessor)?Property$/;
const GAP = /[\s(]*/y;
const BLANK_LINE = /\n[^]*\n/;

/**
 * The doc comment directly above a node, above its `export`, or for a function, class or object,
 * above the statement or member that it is the value of. One above an overload serves those that
 * follow. Only line comments may lie between.
 */
export function commentAbove(node: Node): DocComment | undefined {
  const file = fileOf(node);
  const doc = docBefore(anchorOf(node, file), file);
  const overload = doc ? undefined : previousOverloadOf(node);
  return overload ? commentAbove(overload) : doc;
}

/** Whether it opens with two asterisks and white space, which a banner of asterisks does not. */
export function hasPlainOpener(doc: DocComment): boolean {
  return /^\/\*\*\s/.test(doc.source);
}

function anchorOf(node: Node, file: JsFile): Node {
  const parent = node.parent;
  if (!parent) return node;
  if (DECLARATION.test(node.type)) return isExport(parent) ? parent : node;
  if (node.type === 'TSFunctionType' && parent.parent?.type === 'TSPropertySignature')
    return parent.parent;
  // The comment above a call is not about the function that it is given, or that it runs.
  if (!VALUE.test(node.type) || /^(?:Call|New)Expression$/.test(parent.type)) return node;

  let outer: Node = node;
  while (!commentBefore(outer.start, file) && !BOUNDARY.test(outer.type)) {
    if (isFunction(outer.parent)) return outer;
    outer = outer.parent!;
  }
  return isExport(outer.parent) && outer.type === 'VariableDeclaration' ? outer.parent : outer;
}

function docBefore(node: Node, file: JsFile): DocComment | undefined {
  const decorated = (isExport(node) && node.declaration) || node;
  const decorator = 'decorators' in decorated ? decorated.decorators?.[0] : undefined;
  let next = Math.min(node.start, decorator?.start ?? node.start);
  let comment = commentBefore(next, file);
  while (comment?.type === 'Line') {
    next = comment.start;
    comment = commentBefore(next, file);
  }
  if (!comment?.jsdoc || !hasPlainOpener(comment.jsdoc)) return undefined;
  return BLANK_LINE.test(file.getSource().slice(comment.end, next)) ? undefined : comment.jsdoc;
}

/** The comment that only white space and opening parentheses part from an offset. */
function commentBefore(offset: number, file: JsFile): Comment | undefined {
  const comment = file.getCommentBefore(offset);
  if (!comment) return undefined;
  GAP.lastIndex = comment.end;
  GAP.test(file.getSource());
  return GAP.lastIndex >= offset ? comment : undefined;
}

function previousOverloadOf(node: Node): Node | undefined {
  if (node.type !== 'FunctionDeclaration' && node.type !== 'TSDeclareFunction') return undefined;
  const statement = isExport(node.parent) ? node.parent : node;
  const block = statement.parent!;
  const statements: readonly Node[] =
    'body' in block && Array.isArray(block.body) ? block.body : [];
  const previous = statements[statements.indexOf(statement) - 1];
  const overload = isExport(previous) ? previous.declaration : previous;
  if (overload?.type !== 'TSDeclareFunction' || overload.id?.name !== node.id?.name)
    return undefined;
  previous!.parent = block;
  if (overload !== previous) overload.parent = previous;
  return overload;
}
