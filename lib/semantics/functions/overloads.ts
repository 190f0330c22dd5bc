import { dottedName } from '../../jsdoc/types/values.ts';
import { addTo } from '../../source/group-by.ts';
import { holderOf, nameOf } from '../../source/holders.ts';
import { memo } from '../../source/memo.ts';
import {
  forEachChild,
  isExport,
  isFunction,
  type FunctionNode,
  type Node,
} from '../../source/nodes.ts';
import { annotationOf } from './parameters.ts';

const groupsIn = memo(groupByName);

/**
 * The functions that are declared beside this one under the same name, itself included: its
 * overloads and their implementation, or a getter and its setter.
 */
export function siblingsOf(node: FunctionNode): readonly FunctionNode[] {
  const { parent } = node;
  const container = parent && functionOf(parent) === node ? parent.parent : parent;
  const key = keyOf(node, parent ?? node);
  if (!container || key === undefined) return [node];

  const group = groupsIn(container).get(key);
  return group?.includes(node) ? group : [node];
}

/** The other signatures by which a function is called: its overloads, and those of its declared type. */
export function overloadsOf(node: FunctionNode): FunctionNode[] {
  const holder = holderOf(node);
  const annotated = holder?.type === 'VariableDeclarator' ? holder.id : holder;
  const siblings = siblingsOf(node);
  // Siblings that all have bodies are a getter and its setter.
  const isOverloaded = siblings.some((it) => !('body' in it && it.body));
  return [
    ...(isOverloaded ? siblings : []),
    ...signaturesIn(annotated && annotationOf(annotated)),
  ].filter((it) => it !== node);
}

/** The signatures that a type spells out for a call of its values. */
export function signaturesIn(type: Node | undefined): FunctionNode[] {
  switch (type?.type) {
    case 'TSFunctionType':
      return [type];
    case 'TSTypeLiteral':
      return type.members.filter((it) => it.type === 'TSCallSignatureDeclaration');
    case 'TSUnionType':
    case 'TSIntersectionType':
      return type.types.flatMap(signaturesIn);
    case 'TSConditionalType':
      return [type.trueType, type.falseType].flatMap(signaturesIn);
    default:
      return [];
  }
}

function groupByName(container: Node): Map<string, FunctionNode[]> {
  const groups = new Map<string, FunctionNode[]>();
  forEachChild(container, (member) => {
    const node = functionOf(member);
    if (!node) return;
    member.parent = container;
    if (node !== member) node.parent = member;
    const key = keyOf(node, member);
    if (key !== undefined) addTo(groups, key, node);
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
  if (node.type === 'TSCallSignatureDeclaration') return '()';
  if (node.type === 'TSConstructSignatureDeclaration') return 'new ()';
  const name = nameOf(node)?.value ?? computedName(member);
  return name !== undefined && 'static' in member && member.static ? `static ${name}` : name;
}

/** A key such as `[Symbol.iterator]`, which is the same wherever it is written. */
function computedName(member: Node): string | undefined {
  const path = 'key' in member ? dottedName(member.key) : undefined;
  return path && `[${path}]`;
}
