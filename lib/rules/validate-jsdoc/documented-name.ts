/**
 * The name that a declaration has in the code, and the declarations beside it.
 * @module
 */
import { dottedName, isExport, keyName, memo, nameOf, type Node } from '../../rule.ts';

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
  return node.parent ? listIn(node.parent).filter((it) => it !== node) : [];
}

/** The first of them that declares this name on this owner. */
export function neighborNamed(node: Node, name: string, owner: string): Node | undefined {
  const declarers = node.parent && declarersIn(node.parent).get(`${owner} ${name}`);
  return declarers?.find((it) => it !== node);
}

const declarersIn = memo((parent: Node) => {
  const byName = new Map<string, Node[]>();
  for (const node of listIn(parent)) {
    const declared = declaredBy(node);
    if (!declared) continue;
    const key = `${declared.owner} ${declared.name}`;
    if (!byName.has(key)) byName.set(key, []);
    byName.get(key)!.push(node);
  }
  return byName;
});

function listIn(parent: Node): readonly Node[] {
  if (parent.type === 'TSEnumBody') return parent.members;
  const list = 'properties' in parent ? parent.properties : 'body' in parent ? parent.body : [];
  return Array.isArray(list) ? list : [];
}
