import type { DocTag } from '../jsdoc.ts';
import { dottedName } from '../jsdoc/types/values.ts';
import { describeFunction } from '../semantics/functions/function-info.ts';
import { declaredInComments } from '../semantics/names/comment-declarations.ts';
import { declaredBy } from '../semantics/names/declarations.ts';
import { resolveName } from '../semantics/names/resolve.ts';
import { constructorOf, propertiesOf, propertyOf } from '../semantics/values/expressions.ts';
import type { JsFile } from '../source/js-file.ts';
import { isClass, isFunction, type FunctionNode, type Node } from '../source/nodes.ts';
import { symbolsInComments } from './comment-symbols.ts';
import type { DefinitionTable } from './definition-table.ts';
import { containerOf, isMember, isOutermost, type Definition } from './definitions.ts';
import { exportTableOf } from './export-table.ts';
import type { FileSymbols } from './file-symbols.ts';
import { isClosed, mixedInto, partsOfType } from './open-owners.ts';
import { References } from './references.ts';
import {
  brief,
  type Arity,
  type Reference,
  type Star,
  type Summary,
  type SymbolSummary,
} from './summary.ts';

/** Adds to a symbol what one user of summaries needs, such as coverage. */
export type Viewer<View> = (definition: Definition, references: References) => View;

/** Boils a file down to what other files may ask about it. */
export function summarize<View = undefined>(
  file: FileSymbols,
  viewOf?: Viewer<View>,
): Summary<View> {
  // The copy has no undefined fields, and no slices that would keep the file's text in memory.
  return JSON.parse(JSON.stringify(draftSummary(file, viewOf))) as Summary<View>;
}

/** The same for use while the file is in memory anyway, which needs no copy. */
export function draftSummary<View = undefined>(
  file: FileSymbols,
  viewOf?: Viewer<View>,
): Summary<View> {
  const { table } = file;
  const indexes = new Map<Definition, number>();
  const references = new References(table, (definition) => {
    const kept = table.outermost(definition);
    if (!indexes.has(kept)) indexes.set(kept, indexes.size);
    return indexes.get(kept)!;
  });
  for (const definition of table.definitions) {
    if (!isLocal(definition) && !indexes.has(definition)) indexes.set(definition, indexes.size);
  }
  const interfaceOf = interfaceSummaryOf(table, references);
  const inComments = symbolsInComments(file, references);

  // The loop also reaches a local definition, once a symbol before it has referred to that.
  const symbols: SymbolSummary<View>[] = [];
  for (const definition of indexes.keys()) {
    const symbol = symbolOf(definition, file, references);
    symbols.push(viewOf ? { ...symbol, view: viewOf(definition, references) } : symbol);
  }
  const mixed = mixedInto(file);
  const isOpen = /\.d\.[cm]?ts$/.test(file.name) || mixed.includes('exports');
  return { ...interfaceOf, isOpen, mixedInto: mixed, symbols: [...symbols, ...inComments] };
}

/** A variable inside a function, or a key of an object that nothing names. */
function isLocal(definition: Definition): boolean {
  const { node, target, doc } = definition;
  if (doc || target?.type === 'ThisExpression') return false;
  if (target)
    return (
      propertyOf(target) !== 'prototype' &&
      !isOutermost(node) &&
      !/^[A-Z]|^(?:self|that|_this)$/.test(dottedName(target) ?? '') &&
      !standsForOwner(target)
    );
  return !isOutermost(isMember(definition) ? containerOf(definition) : node);
}

/** As after `const me = this` or `const proto = Point.prototype`. */
function standsForOwner(target: Node): boolean {
  const value =
    target.type === 'Identifier' ? resolveName(target.name, target)[0]?.value : undefined;
  return (
    value !== undefined && (value.type === 'ThisExpression' || propertyOf(value) === 'prototype')
  );
}

function interfaceSummaryOf(
  table: DefinitionTable,
  references: References,
): Pick<Summary, 'format' | 'exports' | 'stars' | 'imports'> {
  const { names, spreads } = exportTableOf(table);
  const tree = table.file.getTree();
  const exports = [...names].map(([name, entry]): [string, Reference] => {
    if (!('type' in entry)) return [name, references.to(entry)];
    const commented = Boolean(table.at(entry) ?? entry.jsdoc?.valid);
    return [name, { ...references.ofSpecifier(entry), commented }];
  });
  const stars = spreads.map((node): Star => {
    if (node.type === 'ExportAllDeclaration')
      return { source: references.ofSpecifier(node), form: 'star' };
    return {
      source: references.of(node),
      form: node.parent!.type.includes('Assignment') ? 'whole' : 'spread',
    };
  });
  const imports = [...declaredBy(tree).values(), ...declaredInComments(table.file).values()]
    .flatMap(([first]) => (first!.kind === 'import' ? first! : []))
    .map((declaration): [string, Reference] => [
      declaration.name,
      references.ofDeclaration(declaration),
    ]);
  const isEsm = tree.body.some(({ type }) => type.startsWith('Export'));
  return {
    format: isEsm ? 'esm' : exports.length + stars.length > 0 ? 'commonjs' : 'script',
    exports: Object.fromEntries(exports),
    stars,
    imports: Object.fromEntries(imports),
  };
}

function symbolOf(
  definition: Definition,
  file: FileSymbols,
  references: References,
): SymbolSummary<never> {
  const { table, naming } = file;
  const { node, value, key, doc } = definition;
  const written = bodyOf(definition)
    .flatMap((node) => table.at(node) ?? [])
    .map((it) => references.to(it).symbol!);
  const { name, longname, owner } = naming.placeOf(definition);
  return {
    name,
    localName: name.startsWith('module:') ? localNameOf(definition) : undefined,
    longname,
    owner,
    kind: table.kindOf(definition),
    line: table.file.lines.locate(key.start).line,
    documented: doc !== undefined,
    type:
      node.type === 'TSTypeAliasDeclaration'
        ? brief(table.file.getText(node.typeAnnotation))
        : undefined,
    arity: arityOf(isFunction(value) ? value : constructorOf(value), table.file),
    isClosed: isClosed(definition),
    bases: basesOf(definition, references),
    forward: references.forwardOf(definition),
    written: written.length > 0 ? written : undefined,
  };
}

function localNameOf({ value }: Definition): string | undefined {
  return value && 'id' in value && value.id?.type === 'Identifier' ? value.id.name : undefined;
}

function bodyOf({ node, value }: Definition): Node[] {
  if (isClass(value)) return value.body.body;
  if (node.type !== 'TSTypeAliasDeclaration') return [...propertiesOf(value).values()];
  return partsOfType(node.typeAnnotation).flatMap((it) =>
    it !== value && it.type === 'TSTypeLiteral' ? it.members : [],
  );
}

function arityOf(node: FunctionNode | undefined, file: JsFile): Arity | undefined {
  if (!node) return undefined;
  const fn = describeFunction(node);
  // Callers see the overloads, and not their implementation.
  const declared = [fn, ...fn.overloads].filter(({ body }) => !body);
  const lists = (declared.length > 0 ? declared : [fn]).map(({ params }) => params);
  const isEndless =
    lists.some((params) => params.at(-1)?.rest) ||
    (declared.length === 0 && file.getText(node).includes('arguments') && fn.readsArguments);
  const min = Math.min(
    ...lists.map((params) => params.findLastIndex((it) => !it.optional && !it.rest) + 1),
  );
  return isEndless ? { min } : { min, max: Math.max(...lists.map((params) => params.length)) };
}

/** The superclass comes first. */
function basesOf({ node, value, doc }: Definition, references: References): Reference[] {
  if (node.type === 'TSTypeAliasDeclaration') {
    return partsOfType(node.typeAnnotation).flatMap((it) =>
      it.type === 'TSTypeReference' ? references.of(it.typeName) : [],
    );
  }
  const inCode = isClass(value)
    ? [value.superClass ?? [], (value.implements ?? []).map((it) => it.expression)].flat()
    : value?.type === 'TSInterfaceDeclaration'
      ? value.extends.map((it) => it.expression)
      : [];
  const tags = [doc, constructorOf(value)?.jsdoc].flatMap(
    (it) => it?.findAll('extends', 'implements') ?? [],
  );
  return [...inCode.map((it) => references.of(it)), ...tags.map((tag) => baseIn(tag, references))];
}

function baseIn(tag: DocTag, references: References): Reference {
  return references.ofName(tag.type?.value ?? tag.name?.value ?? '', tag.doc);
}
