/**
 * What coverage keeps of each definition, so that it needs no tree once a file has been read.
 * @module
 */
import { isConstructor, thisHolderOf } from '../semantics/values/expressions.ts';
import { enclosing, isClass, isFunction, type Node } from '../source/nodes.ts';
import { symbolDocOf, type DefinitionTable } from '../symbols/definition-table.ts';
import { containerOf, isMember, isOutermost, type Definition } from '../symbols/definitions.ts';
import { exportTableOf, localOf } from '../symbols/export-table.ts';
import type { FileSymbols } from '../symbols/file-symbols.ts';
import { originOf, yieldedBy } from '../symbols/imports.ts';
import { accessIn, accessorOf, kindInCode } from '../symbols/kinds.ts';
import type { Viewer } from '../symbols/summarize.ts';
import { OUT_OF_SIGHT, type Reference } from '../symbols/summary.ts';
import { symbolDocsIn } from '../symbols/symbol-doc.ts';
import { hasComment, isIgnored } from './has-comment.ts';

export interface CoverageView {
  /** Whether it counts among all that its file defines. A field also must not be inherited. */
  readonly counts: boolean;
  /** `declared` in a class or at the top, a `field` that a constructor sets, or neither. */
  readonly role?: 'declared' | 'field';
  /** For a field, the class. */
  readonly holder?: Reference;
  readonly shape?: 'class' | 'function' | 'namespace';
  readonly superClass?: Reference;
  /** What it is set to, if that has a name. */
  readonly value?: Reference;
  readonly isVariable: boolean;
  readonly isPublic: boolean;
  readonly isIgnored: boolean;
  readonly hasComment: boolean;
}

export function coverageViewer(file: FileSymbols): Viewer<CoverageView> {
  const { table } = file;
  const exported = new Set([...exportTableOf(table).names.values()].map((it) => behind(it, table)));

  return (definition, references) => {
    const { node, value, target } = definition;
    const isThis = target?.type === 'ThisExpression';
    const holder = isThis ? classOfField(definition, table) : undefined;
    const superClass =
      isClass(value) && value.superClass ? references.of(value.superClass) : undefined;
    return {
      counts: counts(definition, file, exported.has(definition), holder !== undefined),
      role: isThis ? holder && 'field' : isDeclared(definition) ? 'declared' : undefined,
      holder: holder && references.to(holder),
      shape: isClass(value)
        ? 'class'
        : isFunction(value)
          ? 'function'
          : value?.type === 'TSModuleDeclaration'
            ? 'namespace'
            : undefined,
      superClass: superClass ?? (symbolDocOf(definition)?.find('extends') && OUT_OF_SIGHT),
      value: value && references.of(value),
      isVariable: node.type === 'VariableDeclarator',
      isPublic: isPublic(definition, file),
      isIgnored: isIgnored(definition, file),
      hasComment: hasComment(definition, file),
    };
  };
}

/** Functions, classes and types count, with their members, and all that is exported. */
function counts(
  definition: Definition,
  file: FileSymbols,
  isExported: boolean,
  isField: boolean,
): boolean {
  const { table } = file;
  const { name, value, target } = definition;
  if (name === 'prototype' || table.isDescriptorPart(definition)) return false;
  // What has two names is counted once, where it is written.
  if (table.outermost(definition) !== definition) return false;
  if (isExported) return true;
  if (table.functionBehind(definition)) return false;
  if (target?.type === 'ThisExpression') return isField;
  return !(target && value && originOf(value, table)) && isStructural(definition, file);
}

/** The definition that an export stands for, unless that is in another file. */
function behind(entry: Definition | Node, table: DefinitionTable): Definition | undefined {
  const own = 'type' in entry ? undefined : entry;
  if (own?.node.type === 'VariableDeclarator') return own;
  const value = 'type' in entry ? localOf(entry) : yieldedBy(entry);
  if (value && originOf(value, table)) return undefined;
  return (value?.type === 'Identifier' ? table.named(value) : undefined) ?? own;
}

/** Whether it is a function, a class, a type or a member of a class, and not local to a function. */
function isStructural(definition: Definition, { naming }: FileSymbols): boolean {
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

/** Whether it declares a member, rather than changing one at run time. */
function isDeclared(definition: Definition): boolean {
  const { node, name, target } = definition;
  if (name === 'prototype' || name === 'constructor') return false;
  if (isMember(definition)) return containerOf(definition).type !== 'TSInterfaceDeclaration';
  return !target || isOutermost(node);
}

/** The class whose constructor has this `this.x = …`. */
function classOfField(
  { node, name, doc }: Definition,
  table: DefinitionTable,
): Definition | undefined {
  const fn = thisHolderOf(node);
  if (!fn || (name.startsWith('[') && !doc)) return undefined;
  const body = isConstructor(fn) ? enclosing(fn, isClass)! : fn;
  const holder = table.holding(body);
  return holder && (body !== fn || table.constructs(holder)) && isOutermost(body)
    ? holder
    : undefined;
}

function isPublic(definition: Definition, module: FileSymbols): boolean {
  const same = module.allDefinitionsOf(definition);
  if (same.some((it) => it.doc?.has('internal'))) return false;
  const access = same.map((it) => accessIn(it.doc && symbolDocsIn(it.doc)[0], it)).find(Boolean);
  return access ? access === 'public' : !/^[_#]/.test(definition.name);
}
