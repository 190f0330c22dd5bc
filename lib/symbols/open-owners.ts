/**
 * Tells the things whose members can all be listed from those that may have more.
 * @module
 */
import { dottedName } from '../jsdoc/types/values.ts';
import { annotationOf } from '../semantics/functions/parameters.ts';
import { initialValueOf } from '../semantics/names/resolve.ts';
import { isCallOf, propertyOf, stringIn } from '../semantics/values/expressions.ts';
import { isClass, isFunction, isTypeWrapper, keyName, type Node } from '../source/nodes.ts';
import { isOutermost, type Definition } from './definitions.ts';
import type { FileSymbols } from './file-symbols.ts';
import { bare } from './imports.ts';
import { parsePlace } from './namepath.ts';

/** The names of functions that copy members into their first argument. */
const MIXER =
  /mix|assign|extend|inherit|merge|defaults|define|include|implement|augment|decorate|setPrototypeOf|copy/i;

/** Whether a definition's own code or comment shows every member that it has. */
export function isClosed({ node, value, doc }: Definition): boolean {
  if (doc?.find('mixes', 'mixins', 'borrows', 'mixin')) return false;
  if (isClass(value)) return !value.decorators?.length && value.body.body.every(isNamedMember);
  if (node.type === 'TSTypeAliasDeclaration') {
    return partsOfType(node.typeAnnotation).every(
      (it) =>
        it.type === 'TSTypeReference' ||
        (it.type === 'TSTypeLiteral' && it.members.every(isNamedMember)),
    );
  }
  switch (value?.type) {
    case 'TSInterfaceDeclaration':
      return value.body.body.every(isNamedMember);
    case 'TSTypeLiteral':
      return value.members.every(isNamedMember) && node.type === 'TSPropertySignature';
    case 'ObjectExpression':
      // An annotation may promise more, and an empty object, unless it is a namespace, holds data.
      return (
        !annotationOf('id' in node && node.id ? node.id : node) &&
        !doc?.has('type') &&
        (value.properties.length > 0 || doc?.has('namespace') === true) &&
        value.properties.every(isNamedMember)
      );
    case 'TSEnumDeclaration':
      return true;
    case 'TSModuleDeclaration':
      return value.id.type === 'Identifier';
    default:
      // After the name of any other function come its options, or whatever its generator takes.
      return isFunction(value) && doc?.find('class', 'interface') !== undefined;
  }
}

/** The types whose members a union or an intersection has. */
export function partsOfType(type: Node): Node[] {
  const isCompound = type.type === 'TSUnionType' || type.type === 'TSIntersectionType';
  return isCompound ? type.types.flatMap(partsOfType) : [type];
}

/** `[Symbol.iterator]` and `[disposeSymbol]` have no name that a link could use, but `[key]` may have any. */
function isNamedMember(member: Node): boolean {
  if (member.type === 'TSIndexSignature' || member.type === 'SpreadElement') return false;
  if (member.type === 'Property' && keyName(member.key) === '__proto__') return false;
  if (!('key' in member && 'computed' in member && member.computed)) return true;
  const key = initialValueOf(member.key);
  const origin = dottedName(key.type === 'CallExpression' ? key.callee : key);
  return member.key.type === 'Literal' || /^Symbol\b|[a-z]Symbol$/.test(origin ?? '');
}

/** The names of the things to which a file adds members that cannot be listed. */
export function mixedInto({ table, naming }: FileSymbols): string[] {
  const names = new Set<string>();
  for (const node of table.file.getNodes()) {
    const target = targetOfMixing(node);
    const owner =
      target?.type === 'ThisExpression'
        ? naming.thisAt(target)?.longname
        : target && dottedName(target);
    if (owner) names.add(parsePlace(owner).name);
  }
  return [...names];
}

function targetOfMixing(node: Node): Node | undefined {
  if (node.type === 'CallExpression') {
    const [first, second] = node.arguments;
    if (isCallOf(node, 'Object.defineProperty') && stringIn(second) !== undefined) return undefined;
    if (isCallOf(node, 'Object.create')) return undefined;
    const prototype = node.arguments.find((it) => propertyOf(it) === 'prototype');
    const isListed =
      isCallOf(node, 'Object.defineProperties') &&
      second?.type === 'ObjectExpression' &&
      second.properties.every(isNamedMember);
    if (isListed && prototype && isOutermost(node)) return undefined;
    const callee = dottedName(node.callee) ?? '';
    // As in `Map.include({ … })`, and in `Base.call(this)` for a constructor.
    if (node.callee.type === 'MemberExpression' && /\.(?:include|mixin|implement)$/.test(callee))
      return node.callee.object;
    const isSuperCall =
      first?.type === 'ThisExpression' && /(?:^|\.)[A-Z]\w*\.(?:call|apply)$/.test(callee);
    return prototype ?? (isSuperCall || MIXER.test(callee) ? first : undefined);
  }
  if (node.type === 'VariableDeclarator') {
    // `const proto = Point.prototype` is followed, but not once it is cast.
    return isTypeWrapper(node.init) && propertyOf(bare(node.init)) === 'prototype'
      ? bare(node.init)
      : undefined;
  }
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression')
    return undefined;
  const key = propertyOf(node.left);
  if (key === 'prototype') {
    const isListed =
      node.right.type === 'ObjectExpression' && node.right.properties.every(isNamedMember);
    return isListed ? undefined : node.left;
  }
  return key === undefined || key === '__proto__' ? bare(node.left.object) : undefined;
}
