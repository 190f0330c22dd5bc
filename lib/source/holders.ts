import { isTypeWrapper, keyName, linkChildren, type Node } from './nodes.ts';

export interface Name {
  readonly value: string;
  /** The identifier or key that spells it. */
  readonly node: Node;
}

/** The declarator, member, assignment or export that holds a function or a class. */
export function holderOf(node: Node): Node | undefined {
  let parent = node.parent ?? undefined;
  while (isTypeWrapper(parent) || parent?.type === 'TSTypeAnnotation') parent = parent.parent;
  return parent;
}

/** The name that a function or class goes by: its variable's or member's, or else its own. */
export function nameOf(node: Node): Name | undefined {
  if ('key' in node && 'computed' in node) return named(node.key, node.computed);
  if (node.type === 'AssignmentExpression') return holderName(node);
  let holder = holderOf(node);
  // In `const parse = native || function () {}` the function is what `parse` may hold.
  while (holder?.type === 'LogicalExpression' || holder?.type === 'ConditionalExpression') {
    holder = holderOf(holder);
  }
  const own = 'id' in node && node.id ? named(node.id) : undefined;
  return (holder && holderName(holder)) ?? own;
}

function holderName(holder: Node): Name | undefined {
  if ('key' in holder && 'computed' in holder) return named(holder.key, holder.computed);
  if (holder.type === 'VariableDeclarator' || holder.type === 'TSTypeAliasDeclaration') {
    return named(holder.id);
  }
  if (holder.type !== 'AssignmentExpression') return undefined;
  const { left } = holder;
  if (left.type !== 'MemberExpression') return named(left);
  return isModuleExports(left) ? undefined : named(left.property, left.computed);
}

export function isModuleExports(node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === 'module' && keyName(node.property, node.computed) === 'exports';
}

function named(node: Node, computed?: boolean): Name | undefined {
  const value = keyName(node, computed);
  return value === undefined ? undefined : { value, node };
}

/** What a variable, a member, an assignment or a default export holds. */
export function valueIn(holder: Node): Node | undefined {
  linkChildren(holder);
  switch (holder.type) {
    case 'VariableDeclarator':
      return holder.id.type === 'Identifier' ? withoutCasts(holder.init) : undefined;
    case 'AssignmentExpression':
      return holder.operator === '=' ? withoutCasts(holder.right) : undefined;
    case 'ExportDefaultDeclaration':
      return withoutCasts(holder.declaration);
    case 'Property':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return withoutCasts(holder.value);
    default:
      return undefined;
  }
}

export function withoutCasts(node: Node | null | undefined): Node | undefined {
  if (!isTypeWrapper(node)) return node ?? undefined;
  node.expression.parent = node;
  return withoutCasts(node.expression);
}
