import { dottedName } from '../jsdoc/types/values.ts';
import { nameOf } from './function-name.ts';
import { memo } from './memo.ts';
import { forEachChild, isExport, isFunction, type FunctionNode, type Node } from './nodes.ts';

const groupsIn = memo(groupByName);

/**
 * The functions that are declared beside this one under the same name, itself included: its
 * overloads and their implementation, or a getter and its setter.
 */
export function namesakesOf(node: FunctionNode): readonly FunctionNode[] {
  const { parent } = node;
  const container = parent && functionOf(parent) === node ? parent.parent : parent;
  const key = keyOf(node, parent ?? node);
  if (!container || key === undefined) return [node];

  const group = groupsIn(container).get(key);
  return group?.includes(node) ? group : [node];
}

function groupByName(container: Node): Map<string, FunctionNode[]> {
  const groups = new Map<string, FunctionNode[]>();
  forEachChild(container, (member) => {
    const node = functionOf(member);
    if (!node) return;
    member.parent = container;
    if (node !== member) node.parent = member;
    const key = keyOf(node, member);
    if (key === undefined) return;
    if (!groups.get(key)?.push(node)) groups.set(key, [node]);
  });
  return groups;
}

/** The function that a statement or a member declares. */
function functionOf(member: Node): FunctionNode | undefined {
  const inner = isExport(member)
    ? member.declaration
    : 'key' in member && 'value' in member
      ? member.value
      : member;
  return isFunction(inner) ? inner : undefined;
}

function keyOf(node: FunctionNode, member: Node): string | undefined {
  if (member.type === 'ExportDefaultDeclaration') return 'default';
  const name = nameOf(node)?.value ?? computedName(member);
  return name !== undefined && 'static' in member && member.static ? `static ${name}` : name;
}

/** A key such as `[Symbol.iterator]`, which is the same wherever it is written. */
function computedName(member: Node): string | undefined {
  const path = 'key' in member ? dottedName(member.key) : undefined;
  return path && `[${path}]`;
}
