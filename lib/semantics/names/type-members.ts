/**
 * Reads the object types that a TypeScript file spells out.
 * @module
 */
import { dottedName } from '../../jsdoc/types/values.ts';
import { keyName, linkAll, linkChildren, linkedChildrenOf, type Node } from '../../source/nodes.ts';
import { annotationOf } from '../functions/parameters.ts';
import { resolveName } from './resolve.ts';

/**
 * The members of an object type by name, through optional types, and the file's own aliases and
 * interfaces. Undefined if it may have others.
 */
export function membersOfType(
  type: Node | undefined,
  seen: readonly Node[] = [],
): Map<string, Node> | undefined {
  if (!type || seen.includes(type)) return undefined;
  const inner = (nodes: readonly Node[]): Map<string, Node> | undefined => {
    const parts = nodes.map((node) => membersOfType(node, [...seen, type]));
    const isClosed = parts.length > 0 && parts.every((part) => part !== undefined);
    return isClosed ? new Map(parts.flatMap((part) => [...part])) : undefined;
  };
  linkChildren(type);
  switch (type.type) {
    case 'ClassBody':
    case 'TSTypeLiteral':
    case 'TSInterfaceBody': {
      const members = linkedChildrenOf(type).map(
        (it) =>
          ['computed' in it && 'key' in it ? keyName(it.key, it.computed) : undefined, it] as const,
      );
      const isClosed = members.length > 0 && members.every(([name]) => name !== undefined);
      return isClosed ? new Map(members as [string, Node][]) : undefined;
    }
    case 'TSUnionType':
    case 'TSIntersectionType':
      return inner(type.types.filter((it) => !/^TS(?:Undefined|Null)Keyword$/.test(it.type)));
    case 'TSTypeAliasDeclaration':
      return inner([type.typeAnnotation]);
    case 'ClassDeclaration':
      return type.superClass ? undefined : inner([type.body]);
    case 'TSInterfaceDeclaration':
      return inner([...type.extends, type.body]);
    case 'TSInterfaceHeritage':
    case 'TSTypeReference': {
      const name =
        dottedName(type.type === 'TSTypeReference' ? type.typeName : type.expression) ?? '';
      if (/^(?:Partial|Readonly|Required)$/.test(name))
        return inner(linkedChildrenOf(type.typeArguments ?? type).slice(0, 1));
      const declarations = resolveName(name, type);
      return declarations.every(({ kind }) => kind === 'type')
        ? inner(declarations.flatMap(({ value }) => value ?? []))
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The type of a member, with its parents linked. */
export function typeOfMember(member: Node | undefined): Node | undefined {
  if (member) linkedChildrenOf(member).forEach(linkedChildrenOf);
  return member && annotationOf(member);
}

/** `T` of `T[]` or `Array<T>`. */
export function elementOfType(type: Node | undefined): Node | undefined {
  if (type) linkAll(type);
  if (type?.type === 'TSTypeOperator') return elementOfType(type.typeAnnotation);
  if (type?.type === 'TSArrayType') return type.elementType;
  const isArray =
    type?.type === 'TSTypeReference' &&
    /^(?:Readonly)?Array$/.test(dottedName(type.typeName) ?? '');
  return isArray ? type.typeArguments?.params[0] : undefined;
}
