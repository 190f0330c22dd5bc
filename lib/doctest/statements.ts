/**
 * What the runner asks about a statement.
 * @module
 */
import { isExport, linkedChildrenOf, type Node } from '../source/nodes.ts';

export function withoutExport(statement: Node): Node {
  return (isExport(statement) && statement.declaration) || statement;
}

/** The expression whose value a comment after the statement would show. */
export function valueOf(statement: Node): Node | undefined {
  const node = withoutExport(statement);
  if (node.type === 'VariableDeclaration') return node.declarations.at(-1)?.init ?? undefined;
  return node.type === 'ExpressionStatement' ? node.expression : undefined;
}

/** The variables, functions, classes and imports that it declares. */
export function namesDeclaredBy(statement: Node): string[] {
  const node = withoutExport(statement);
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => namesIn(id));
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

function namesIn(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'Property') return namesIn(pattern.value);
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern.type.startsWith('TS') ? [] : linkedChildrenOf(pattern).flatMap(namesIn);
}

/** The names along a chain: `expect`, `to` and `equal` in `await expect(a).to.equal(b)`. */
export function chainOf(node: Node | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'MemberExpression':
      return [...chainOf(node.object), ...(node.computed ? [] : chainOf(node.property))];
    case 'CallExpression':
      return chainOf(node.callee);
    case 'AwaitExpression':
      return chainOf(node.argument);
    case 'AssignmentExpression':
      return chainOf(node.left);
    default:
      return [];
  }
}

export function isTypeOrImport(statement: Node): boolean {
  return /^(?:Import|TSInterface|TSTypeAlias)Declaration$/.test(withoutExport(statement).type);
}

export function isPrint(statement: Node): boolean {
  return /^console\.(?:log|info|debug|warn|error|dir)$/.test(chainOf(valueOf(statement)).join('.'));
}

export function isAssertion(statement: Node): boolean {
  const chain = statement.type === 'ExpressionStatement' ? chainOf(statement.expression) : [];
  return /^(?:(?:console\.|chai\.)?assert(?:\.|$)|assert\w*Equals?$|expect\.)|\.should\./.test(
    chain.join('.'),
  );
}

/** The variables that a call may change: its receiver, and its first argument. */
export function operandsOf(statement: Node): string[] {
  const call = valueOf(statement);
  if (call?.type !== 'CallExpression') return [];
  const receiver = call.callee.type === 'MemberExpression' ? call.callee.object : undefined;
  return [receiver, call.arguments[0]].flatMap((it) => (it?.type === 'Identifier' ? it.name : []));
}
