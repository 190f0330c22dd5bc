import type { DocComment } from '../jsdoc.ts';
import { dottedName } from '../jsdoc/types/values.ts';
import { boundBy } from '../semantics/names/declarations.ts';
import { isCallOf, layersOf, propertiesOf, stringIn } from '../semantics/values/expressions.ts';
import {
  enclosing,
  isClass,
  isExport,
  isFunction,
  keyName,
  type Node,
  type NodeOfType,
} from '../source/nodes.ts';

/** One place where the code gives something a name, whether it has a comment or not. */
export interface Definition {
  /** A declaration, a declarator, a member, an assignment or a default export. */
  readonly node: Node;
  /** What spells the name, and gives the symbol its line. */
  readonly key: Node;
  /** The last part of the name. */
  readonly name: string;
  /** What it is set on: `a.b` in `a.b.c = 1`. */
  readonly target?: Node;
  /** What it is set to, past casts and further assignments. A declaration is its own value. */
  readonly value: Node | undefined;
  /** Undefined for an empty comment too. */
  readonly doc: DocComment | undefined;
}

/** What a node defines. Only a declarator with a pattern defines more than one thing. */
export function definitionsAt(node: Node): Definition[] {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
      return [define(node, node.id ?? node, node.id?.name ?? 'default', node)];
    case 'TSModuleDeclaration': {
      const name = stringIn(node.id) ?? qualifiedName(node.id);
      return node.kind === 'global' ? [] : [define(node, node.id, name, node)];
    }
    case 'TSTypeAliasDeclaration':
      return [define(node, node.id, node.id.name, node.typeAnnotation)];
    case 'VariableDeclarator':
      if (node.id.type === 'Identifier') {
        return [define(node, node.id, node.id.name, node.init ?? node.id.typeAnnotation)];
      }
      return boundBy(node.id).map((id) => ({
        ...define(node, id, id.name),
        doc: docOn(id, id.parent, node),
      }));
    case 'ExportDefaultDeclaration':
      if (/Declar/.test(node.declaration.type)) return [];
      return [define(node, node, 'default', node.declaration)];
    case 'TSExportAssignment':
      return [define(node, node, 'default', node.expression)];
    case 'ExportSpecifier':
      return commentedExport(node);
    case 'AssignmentExpression':
      return /^(?:\|\||\?\?)?=$/.test(node.operator) ? assigned(node, node.left, node.right) : [];
    case 'ExpressionStatement':
      // Closure declares a member by mentioning it: `Point.prototype.x;`.
      return node.jsdoc && node.expression.type === 'MemberExpression'
        ? assigned(node, node.expression)
        : [];
    case 'CallExpression':
      return definedProperty(node);
    case 'Property':
      return node.parent?.type === 'ObjectExpression' ? member(node, node.value) : [];
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      return node.kind === 'constructor' ? [] : member(node, node.value);
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'TSAbstractPropertyDefinition':
    case 'TSAbstractAccessorProperty':
      return member(node, node.value ?? node.typeAnnotation);
    case 'TSPropertySignature':
      return member(node, node.typeAnnotation);
    case 'TSMethodSignature':
      return member(node, node);
    case 'TSEnumMember':
      return [define(node, node.id, keyName(node.id) ?? '')];
    case 'TSParameterProperty':
      return boundBy(node).map((id) => define(node, id, id.name));
    default:
      return [];
  }
}

function define(node: Node, key: Node, name: string, written?: Node | null): Definition {
  const value = written ? innermost(written) : undefined;
  const held = isFunction(value) || isClass(value) ? value : undefined;
  const statement = node.parent?.type === 'ExpressionStatement' ? node.parent : undefined;
  return { node, key, name, value, doc: docOn(node, statement, held) };
}

/** Of the branches of `a ? b : function () {}`, the one that the comment is attached to. */
function innermost(written: Node): Node {
  const value = layersOf(written).at(-1)!;
  if (value.type !== 'ConditionalExpression') return value;
  return [value.consequent, value.alternate].find((branch) => branch.jsdoc) ?? value;
}

function docOn(...nodes: (Node | null | undefined)[]): DocComment | undefined {
  return nodes.find((node) => node?.jsdoc?.valid)?.jsdoc ?? undefined;
}

function member(node: Node & { key: Node; computed: boolean }, value?: Node | null): Definition[] {
  const name = memberName(node.key, node.computed);
  return name === undefined ? [] : [define(node, node.key, name, value)];
}

/** A computed key has a name if it is a constant's: `[Symbol.iterator]`. */
function memberName(key: Node, computed: boolean): string | undefined {
  const dotted = dottedName(key);
  return keyName(key, computed) ?? (dotted && `[${dotted}]`);
}

function assigned(node: Node, left: Node, right?: Node): Definition[] {
  if (left.type === 'Identifier') return [define(node, left, left.name, right)];
  if (left.type !== 'MemberExpression') return [];
  // `list[i] = x` stores a value, where `this[kState] = x` may define a member.
  const isSlot = left.computed && left.property.type === 'Identifier' && !node.jsdoc;
  const name = isSlot ? undefined : memberName(left.property, left.computed);
  return name === undefined ? [] : [{ ...define(node, left, name, right), target: left.object }];
}

function definedProperty(node: Node): Definition[] {
  if (!isCallOf(node, 'Object.defineProperty')) return [];
  const [target, key, descriptor] = node.arguments;
  const name = key && memberName(key, true);
  if (!target || name === undefined || key?.type === 'Identifier') return [];
  const parts = propertiesOf(descriptor);
  const definition = define(node, key!, name, parts.get('value')?.value);
  return [{ ...definition, target, doc: definition.doc ?? docOn(descriptor, ...parts.values()) }];
}

/** `export { a as b }` is a symbol of its own if it has a comment, or is all of a statement that has. */
function commentedExport(node: NodeOfType<'ExportSpecifier'>): Definition[] {
  const statement = node.parent as NodeOfType<'ExportNamedDeclaration'>;
  const doc = docOn(node, statement.specifiers.length === 1 ? statement : undefined);
  if (!doc) return [];
  const value = statement.source ? undefined : node.local;
  return [{ node, key: node.exported, name: keyName(node.exported)!, value, doc }];
}

function qualifiedName(node: Node): string {
  if (node.type === 'TSQualifiedName') return `${qualifiedName(node.left)}.${node.right.name}`;
  return keyName(node) ?? '';
}

/** The `export` statement that a definition is part of. */
export function exportOf({ node }: Definition): Node | undefined {
  if (node.type === 'ExportDefaultDeclaration' || node.type === 'TSExportAssignment') return node;
  const statement = node.type === 'VariableDeclarator' ? node.parent?.parent : node.parent;
  return isExport(statement) && node.type !== 'AssignmentExpression' ? statement : undefined;
}

/** Whether it is written in a class, an interface, an object or an enum. */
export function isMember({ node }: Definition): boolean {
  return 'key' in node || node.type === 'TSEnumMember' || node.type === 'TSParameterProperty';
}

/** The class, interface, object or enum that a member is written in. */
export function containerOf({ node }: Definition): Node {
  if (node.type === 'TSParameterProperty') return enclosing(node, isClass)!;
  return node.parent!.type.endsWith('Body') ? node.parent!.parent! : node.parent!;
}

/** Functions that take the whole of a file as a callback. */
const WRAPPERS = ['define', 'goog.scope', 'goog.loadModule'];

/** Whether it is outside all functions, but for those that only wrap a file, as an IIFE does. */
export function isOutermost(node: Node): boolean {
  const fn = enclosing(node, isFunction);
  if (!fn) return true;
  const call = fn.parent?.type === 'MemberExpression' ? fn.parent.parent : fn.parent;
  if (call?.type !== 'CallExpression') return false;
  const isCalled = !call.arguments.some((argument) => argument === fn);
  const isFactory = isFunction(call.callee) || WRAPPERS.includes(dottedName(call.callee) ?? '');
  return (isCalled || isFactory) && isOutermost(call);
}
