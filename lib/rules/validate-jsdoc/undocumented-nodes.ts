/**
 * Which of the nodes that selectors pick have no doc comment.
 * @module
 */
import {
  attachmentOf,
  commentAbove,
  hasPlainOpener,
  isClass,
  isFunction,
  nameOf,
  parseSelector,
  resolveName,
  type JsFile,
  type Node,
  type Selector,
} from '../../rule.ts';

type Context = string | { readonly context: string; readonly minLineCount?: number };

/** Reads a list of contexts, and gives what finds their undocumented nodes. */
export function undocumentedIn(contexts: readonly Context[]): Selector {
  const selectors = contexts.map((it): Selector => {
    const { context, minLineCount } = typeof it === 'string' ? { context: it } : it;
    const select = selectorFor(context);
    if (!minLineCount) return select;
    return (file) => select(file).filter((node) => lineCountOf(node, file) >= minLineCount);
  });
  return (file) => [...new Set(selectors.flatMap((select) => select(file)))].filter(lacksComment);
}

export function lineCountOf(node: Node, file: JsFile): number {
  return file.getText(node).split('\n').length;
}

/** A bare type of function or method means those that someone can call by a name. */
function selectorFor(context: string): Selector {
  const select = parseSelector(context);
  if (context === 'MethodDefinition')
    return (file) => file.getNodesByType(context).map(({ value }) => value);
  const isExpression = context === 'FunctionExpression' || context === 'ArrowFunctionExpression';
  return isExpression ? (file) => select(file).filter(isNamedValue) : select;
}

function isNamedValue(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'Property' || parent.type === 'PropertyDefinition')
    return parent.value === node;
  return /^(?:VariableDeclarator|AssignmentExpression|ExportDefaultDeclaration)$/.test(parent.type);
}

function lacksComment(node: Node): boolean {
  // It may also stand after a decorator, or above the `export` of a variable.
  const { jsdoc } = node;
  if (jsdoc && attachmentOf(jsdoc).adjacent && hasPlainOpener(jsdoc)) return false;
  return commentAbove(node) === undefined && !interfaceMembersOf(node).some(commentAbove);
}

/** For a method's function, the members of its name in the file's interfaces that its class implements. */
function interfaceMembersOf(node: Node): Node[] {
  const method = node.parent;
  const owner = method?.parent?.parent;
  if (method?.type !== 'MethodDefinition' || !isFunction(node) || !isClass(owner)) return [];
  const name = nameOf(method)?.value;
  return (owner.implements ?? [])
    .flatMap(({ expression }) =>
      expression.type === 'Identifier' ? resolveName(expression.name, owner) : [],
    )
    .flatMap(({ value }) => (value?.type === 'TSInterfaceDeclaration' ? value.body.body : []))
    .filter((member) => name !== undefined && nameOf(member)?.value === name);
}
