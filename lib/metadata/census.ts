/**
 * Which definitions coverage counts.
 * @module
 */
import { dottedName } from '../jsdoc/types/values.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { containerOf, isMember, type Definition } from './definitions.ts';
import { exportTableOf, localOf } from './export-table.ts';
import { enclosing, isConstructor, thisHolderOf } from './expressions.ts';
import { originOf, yieldedBy } from './imports.ts';
import { accessIn, accessorOf, kindInCode } from './kinds.ts';
import type { Module } from './module.ts';
import type { ModuleGraph } from './module-graph.ts';
import { notesIn } from './note.ts';
import { noteOf, type Outline } from './outline.ts';

/** A definition, and the file that it is in. */
export interface Found {
  readonly module: Module;
  readonly definition: Definition;
}

/** Functions that take the whole of a file as a callback. */
const WRAPPERS = ['define', 'goog.scope'];

/** All that counts in a file: its functions, classes and types, their members, and its exports. */
export function countedIn(module: Module, graph: ModuleGraph): Definition[] {
  const { outline } = module;
  const exported = new Set(
    [...exportTableOf(outline).names.values()].map((it) => behind(it, outline)),
  );
  return outline.definitions.filter((definition) => {
    const { name, value, target } = definition;
    if (name === 'prototype' || outline.isDescriptorPart(definition)) return false;
    // What has two names is counted once, where it is written.
    if (outline.outermost(definition) !== definition) return false;
    if (exported.has(definition)) return true;
    if (outline.functionBehind(definition)) return false;
    if (target?.type === 'ThisExpression') return isField({ module, definition }, graph);
    return !(target && value && originOf(value, outline)) && isStructural(definition, module);
  });
}

/** The definition that an export stands for, unless that is in another file. */
function behind(entry: Definition | Node, outline: Outline): Definition | undefined {
  const own = 'type' in entry ? undefined : entry;
  if (own?.node.type === 'VariableDeclarator') return own;
  const value = 'type' in entry ? localOf(entry) : yieldedBy(entry);
  if (value && originOf(value, outline)) return undefined;
  return (value?.type === 'Identifier' ? outline.named(value) : undefined) ?? own;
}

/** Whether it is a function, a class, a type or a member of a class, and not local to a function. */
function isStructural(definition: Definition, { naming }: Module): boolean {
  const container = isMember(definition) ? containerOf(definition) : undefined;
  if (!isOutermost(container ?? definition.node)) return false;
  if (isClass(container)) return true;
  if (container && (container.type !== 'ObjectExpression' || !naming.ownerOf(container)))
    return false;
  const kind = kindInCode(definition);
  if (kind !== 'member' && kind !== 'constant') return true;
  if (definition.node.type === 'TSEnumDeclaration' || accessorOf(definition)) return true;
  return naming.placeOf(definition).owner?.scope === 'instance';
}

/** The public members of a class or a namespace, with those that it inherits and does not override. */
export function publicMembersOf(owner: Found, graph: ModuleGraph): Found[] {
  const members: Found[] = [];
  const hidden = new Set<string>();
  for (const { module, definition } of lineageOf(owner, graph).classes) {
    const keyOf = (it: Definition): string =>
      `${module.naming.placeOf(it).owner?.scope} ${it.name}`;
    const own = module
      .membersOf(definition)
      .filter((it) => isDeclared({ module, definition: it }, graph));
    for (const member of own) {
      if (!hidden.has(keyOf(member)) && isPublic(member, module))
        members.push({ module, definition: member });
    }
    for (const member of own) hidden.add(keyOf(member));
  }
  return members;
}

/** Whether it declares a member, rather than changing one at run time. */
function isDeclared(member: Found, graph: ModuleGraph): boolean {
  const { definition } = member;
  const { node, name, target } = definition;
  if (name === 'prototype' || name === 'constructor') return false;
  if (target?.type === 'ThisExpression') return isField(member, graph);
  if (isMember(definition)) return containerOf(definition).type !== 'TSInterfaceDeclaration';
  return !target || isOutermost(node);
}

/** A `this.x` counts if a constructor sets it, unless it may be one that the class inherits. */
function isField({ module, definition }: Found, graph: ModuleGraph): boolean {
  const fn = thisHolderOf(definition.node);
  if (!fn || (definition.name.startsWith('[') && !definition.doc)) return false;
  const body = isConstructor(fn) ? enclosing(fn, isClass)! : fn;
  const holder = module.outline.holding(body);
  if (!holder || (body === fn && !module.outline.constructs(holder)) || !isOutermost(body))
    return false;
  if (definition.doc) return true;
  const { classes, isComplete } = lineageOf({ module, definition: holder }, graph);
  const inherits = ({ module: other, definition: base }: Found): boolean =>
    other.membersOf(base).some(({ name }) => name === definition.name);
  return isComplete && !classes.slice(1).some(inherits);
}

/** A class and those that it extends, as far as they are the project's. */
function lineageOf(first: Found, graph: ModuleGraph): { classes: Found[]; isComplete: boolean } {
  const classes = [first];
  for (;;) {
    const { module, definition } = classes.at(-1)!;
    const { value } = definition;
    if (!isClass(value) || !value.superClass) {
      return { classes, isComplete: !noteOf(definition)?.find('extends') };
    }
    const base = graph.unwrap(graph.evaluate(value.superClass, module));
    const isKnown =
      base?.definition && (isClass(base.definition.value) || isFunction(base.definition.value));
    if (!isKnown || classes.some((it) => it.definition === base.definition)) {
      return { classes, isComplete: false };
    }
    classes.push({ module: base.module, definition: base.definition });
  }
}

/** Whether it is outside all functions, but for those that only wrap a file, as an IIFE does. */
function isOutermost(node: Node): boolean {
  const fn = enclosing(node, isFunction);
  if (!fn) return true;
  const call = fn.parent?.type === 'MemberExpression' ? fn.parent.parent : fn.parent;
  if (call?.type !== 'CallExpression') return false;
  const isCalled = !call.arguments.some((argument) => argument === fn);
  const isFactory = isFunction(call.callee) || WRAPPERS.includes(dottedName(call.callee) ?? '');
  return (isCalled || isFactory) && isOutermost(call);
}

function isPublic(definition: Definition, module: Module): boolean {
  const namesakes = module.namesakesOf(definition);
  if (namesakes.some((it) => it.doc?.has('internal'))) return false;
  const access = namesakes.map((it) => accessIn(it.doc && notesIn(it.doc)[0], it)).find(Boolean);
  return access ? access === 'public' : !/^[_#]/.test(definition.name);
}
