import type { DocComment } from '../jsdoc.ts';
import { readType } from '../jsdoc/types/read.ts';
import { namesAnother } from './declared-name.ts';
import { isClass, isFunction, isTypeWrapper, type Node } from './nodes.ts';

interface Stance {
  doc: DocComment;
  host: Node | null;
  adjacent: boolean;
}

/** Tags that make a comment about the file, or about something that has no code. */
const STANDALONE = new Set(['callback', 'event', 'external', 'file', 'import', 'typedef']);
/** Tags that do the same, unless the comment goes on to describe a signature. */
const HEADER = new Set(['license', 'module', 'preserve']);

/**
 * Follows a comment from the node after it inward to what it is about: through exports,
 * declarations, assignments and members, but never into the arguments of a call.
 * @param stance The comment, and the node after it.
 * @param nextChar The first character of the code after the comment.
 */
export function documentedNodes({ doc, host, adjacent }: Stance, nextChar?: string): Node[] {
  if (!host) return [];
  // An arrow that starts with a parenthesis has its parameters there.
  if (nextChar === '(' && host.type !== 'ArrowFunctionExpression' && castsCode(doc)) return [];
  if (host.type === 'ArrowFunctionExpression' && isInlineHint(doc, host)) {
    return [linked(host.params[0]!, host)];
  }
  const standalone = isStandalone(doc, adjacent);
  // Closure names a typedef by the declaration after it: `/** @typedef {number} */ ns.Id;`.
  if (standalone && !doc.tags.some((tag) => tag.id === 'typedef' && !tag.name)) return [];

  const nodes: Node[] = [];
  for (let node: Node | undefined = host; node && !node.jsdoc;) {
    if (standalone && isFunction(node)) break;
    if (node === host || !isPassage(node)) nodes.push(node);
    const inner: Node | null | undefined = innerOf(node, adjacent);
    node = inner ? linked(inner, node) : undefined;
  }
  // `@method resolve`, set apart from a function of another name, declares a method with no code.
  const last = nodes.at(-1);
  if (!adjacent && isFunction(last) && namesAnother(doc, last)) return [];
  return nodes;
}

function linked(node: Node, parent: Node): Node {
  node.parent = parent;
  return node;
}

function isStandalone(doc: DocComment, adjacent: boolean): boolean {
  let isHeader = false;
  for (const { id, kind } of doc.tags) {
    if (STANDALONE.has(kind) || (id === 'name' && !adjacent)) return true;
    isHeader ||= HEADER.has(id) || (id === 'copyright' && !adjacent);
  }
  return isHeader && !doc.find('param', 'returns');
}

/** Whether a comment that stands before parentheses casts what is in them. */
export function castsCode(doc: DocComment): boolean {
  return doc.has('type', 'satisfies');
}

/** A bare type before an arrow's lone parameter is that parameter's. */
function isInlineHint(doc: DocComment, arrow: Node & { params: Node[] }): boolean {
  if (arrow.params[0]?.start !== arrow.start || doc.tags.length > 0) return false;
  return arrow.start - doc.end <= 1 && readType(doc.description) !== null;
}

function isPassage(node: Node): boolean {
  return (
    isTypeWrapper(node) ||
    node.type === 'TSTypeAnnotation' ||
    node.type === 'LogicalExpression' ||
    node.type === 'ConditionalExpression' ||
    node.type === 'CallExpression'
  );
}

function innerOf(node: Node, adjacent: boolean): Node | null | undefined {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration;
    case 'ExportDefaultDeclaration':
      return node.declaration.type.includes('Decl') ? node.declaration : value(node.declaration);
    case 'VariableDeclaration':
      return node.declarations[0];
    case 'VariableDeclarator':
      return node.init ? value(node.init) : node.id.typeAnnotation;
    case 'ExpressionStatement':
      return adjacent && node.expression.type === 'CallExpression'
        ? node.expression
        : value(node.expression);
    case 'CallExpression':
      // Reached only as a statement: the comment on `(function ($) {})(jQuery);` is the function's.
      return node.parent?.type === 'ExpressionStatement' && isFunction(node.callee)
        ? node.callee
        : undefined;
    case 'AssignmentExpression':
    case 'LogicalExpression':
      return value(node.right);
    case 'ConditionalExpression':
      // With a function in each branch there is no telling which one is meant.
      if (isFunction(node.consequent) === isFunction(node.alternate)) return undefined;
      return isFunction(node.consequent) ? node.consequent : node.alternate;
    case 'ReturnStatement':
      return value(node.argument);
    case 'Property':
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      return value(node.value);
    case 'PropertyDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'AccessorProperty':
    case 'TSAbstractAccessorProperty':
      return node.value ? value(node.value) : node.typeAnnotation;
    case 'TSPropertySignature':
      return node.typeAnnotation;
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
      return value(node.typeAnnotation);
    case 'TSExportAssignment':
      return value(node.expression);
    default:
      return isTypeWrapper(node) ? value(node.expression) : undefined;
  }
}

/** The node, if it is a function or a class or may lead to one. */
function value(node: Node | null): Node | undefined {
  if (!node || node.type === 'CallExpression') return undefined;
  const leadsOn = node.type === 'AssignmentExpression' || isPassage(node);
  return leadsOn || isFunction(node) || isClass(node) ? node : undefined;
}
