import { dottedName } from '../../jsdoc/types/values.ts';
import {
  enclosing,
  isClass,
  isFunction,
  isTypeWrapper,
  keyName,
  type FunctionNode,
  type Node,
  type NodeOfType,
} from '../../source/nodes.ts';

type Call = NodeOfType<'CallExpression'>;
type Callee = NodeOfType<'Identifier' | 'MemberExpression'>;

export function isCallOf(
  node: Node | null | undefined,
  ...names: readonly string[]
): node is Call & { callee: Callee } {
  return node?.type === 'CallExpression' && names.includes(dottedName(node.callee) ?? '');
}

/** The expression whose value this one hands on unchanged, if it does nothing else. */
function handedOn(node: Node): Node | undefined {
  if (isTypeWrapper(node)) return node.expression;
  if (node.type === 'AssignmentExpression' && node.operator === '=') return node.right;
  // As in `ns = ns || {}` and `isArray = Array.isArray || function () {}`.
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return node.right;
  if (node.type === 'TSTypeAnnotation') return node.typeAnnotation;
  return isCallOf(node, 'Object.freeze', 'Object.seal') ? node.arguments[0] : undefined;
}

/** An expression and those inside it that have the same value: `a = b`, `b`. */
export function layersOf(node: Node): Node[] {
  const layers = [node];
  for (let inner = handedOn(node); inner; inner = handedOn(inner)) layers.push(inner);
  return layers;
}

/** A value, followed by the nodes that hand it on, and last by the one that keeps it. */
export function holdersOf(value: Node): Node[] {
  const holders = [value];
  for (let node = value; node.parent; node = node.parent) {
    holders.push(node.parent);
    if (handedOn(node.parent) !== node) break;
  }
  return holders;
}

/** The name after the dot, or the string in the brackets. */
export function propertyOf(node: Node): string | undefined {
  return node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
}

export function stringIn(node: Node | null | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The function, field or static block that gives `this` its meaning at a node. */
export function thisHolderOf(node: Node): Node | undefined {
  return enclosing(node, (outer) =>
    isFunction(outer)
      ? outer.type !== 'ArrowFunctionExpression'
      : outer.parent?.type === 'ClassBody',
  );
}

/** The keys and values of an object literal, where the keys are spelt out. */
export function propertiesOf(node: Node | undefined): Map<string, NodeOfType<'Property'>> {
  const properties = new Map<string, NodeOfType<'Property'>>();
  for (const property of node?.type === 'ObjectExpression' ? node.properties : []) {
    if (property.type !== 'Property') continue;
    const name = keyName(property.key, property.computed);
    if (name !== undefined) properties.set(name, property);
  }
  return properties;
}

export function isConstructor(fn: Node): boolean {
  return fn.parent?.type === 'MethodDefinition' && fn.parent.kind === 'constructor';
}

/** Of a class's constructor and its overloads, the first that has a comment. */
export function constructorOf(node: Node | undefined): FunctionNode | undefined {
  const all = (isClass(node) ? node.body.body : []).flatMap((member) =>
    member.type === 'MethodDefinition' && member.kind === 'constructor' ? member.value : [],
  );
  return all.find(({ jsdoc }) => jsdoc?.valid) ?? all.at(-1);
}
