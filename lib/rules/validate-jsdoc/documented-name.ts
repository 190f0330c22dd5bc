/**
 * The name that a declaration has in the code, and the declarations beside it.
 * @module
 */
import { dottedName, isExport, keyName, nameOf, type Node } from '../../rule.ts';

export interface Declared {
  readonly name: string;
  /** What it is assigned on, as `Clay.prototype` or `this`; `''` if its place says that. */
  readonly owner: string;
  readonly node: Node;
}

/** What a statement or a member declares. Of a list of variables, the first. */
export function declaredBy(node: Node): Declared | undefined {
  if (isExport(node)) return node.declaration ? declaredBy(node.declaration) : undefined;
  if (node.type === 'VariableDeclaration') return declaredBy(node.declarations[0]!);
  if (node.type === 'ExpressionStatement') {
    const { expression } = node;
    return expression.type === 'AssignmentExpression' ? declaredBy(expression) : undefined;
  }
  if (node.type === 'AssignmentExpression') {
    const name = nameOf(node)?.value;
    const { left } = node;
    const object = left.type === 'MemberExpression' ? left.object : undefined;
    const owner = object?.type === 'ThisExpression' ? 'this' : object ? dottedName(object) : '';
    return name === undefined || owner === undefined ? undefined : { name, owner, node };
  }
  if (node.type === 'TSParameterProperty') {
    const { parameter } = node;
    const name = keyName(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
    return name === undefined ? undefined : { name, owner: '', node };
  }
  if (node.type.endsWith('Expression')) return undefined;
  const id = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
  const name = 'key' in node ? nameOf(node)?.value : id;
  return name === undefined ? undefined : { name, owner: '', node };
}

/** The other statements or members of the list that a node is in. */
export function neighborsOf(node: Node): Node[] {
  const parent = node.parent;
  if (!parent) return [];
  if (parent.type === 'TSEnumBody') return parent.members.filter((it) => it !== node);
  const list = 'properties' in parent ? parent.properties : 'body' in parent ? parent.body : [];
  return Array.isArray(list) ? list.filter((it) => it !== node) : [];
}
