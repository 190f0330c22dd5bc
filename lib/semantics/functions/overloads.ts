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
  const member = parent && functionOf(parent) === node ? parent : node;
  const container = member.parent;
  const key = keyOf(node, member);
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
  const isOverloaded = !siblings.every(hasBody);
  return [
    ...(isOverloaded ? servedBy(node, siblings) : []),
    ...signaturesIn(annotated && annotationOf(annotated)),
  ].filter((it) => it !== node);
}

/** An overload's comment also serves those that have no `@param` of their own. */
function servedBy(node: FunctionNode, siblings: readonly FunctionNode[]): readonly FunctionNode[] {
  if (hasBody(node)) return siblings;
  const served = siblings.filter((it) => it === node || !it.jsdoc?.find('param'));
  // The implementation's names are only of use to a comment that is for the whole set.
  return served.length === siblings.length ? served : served.filter((it) => !hasBody(it));
}

function hasBody(node: FunctionNode): boolean {
  return 'body' in node && Boolean(node.body);
}

/**
 * The signatures that a type spells out for a call of its values.
 * @param expand Gives the declarations that a type's name stands for.
 */
export function signaturesIn(
  type: Node | undefined,
  expand?: (name: Node) => Node[],
): FunctionNode[] {
  const inAll = (types: readonly Node[]): FunctionNode[] =>
    types.flatMap((it) => signaturesIn(it, expand));
  switch (type?.type) {
    case 'TSFunctionType':
    case 'TSCallSignatureDeclaration':
      return [type];
    case 'TSTypeLiteral':
      return inAll(type.members);
    case 'TSInterfaceDeclaration':
      return inAll(type.body.body);
    case 'TSTypeAliasDeclaration':
      return inAll([type.typeAnnotation]);
    case 'TSTypeReference':
      return inAll(expand?.(type.typeName) ?? []);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return inAll(type.types);
    case 'TSConditionalType':
      return inAll([type.trueType, type.falseType]);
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
