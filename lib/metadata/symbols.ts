import type { DocComment } from '../jsdoc.ts';
import { constructorOf, isConstructor } from '../semantics/values/expressions.ts';
import { groupBy } from '../source/group-by.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { symbolDocOf } from '../symbols/definition-table.ts';
import { containerOf, isMember, type Definition } from '../symbols/definitions.ts';
import type { FileSymbols } from '../symbols/file-symbols.ts';
import { isCallable, kindInDoc } from '../symbols/kinds.ts';
import type { Place } from '../symbols/namepath.ts';
import { symbolDocsIn, type SymbolDoc } from '../symbols/symbol-doc.ts';
import { isVirtual, placesItself } from '../symbols/tag-naming.ts';
import { detailsOf, type Evidence } from './details.ts';
import type { ApiSymbol } from './symbol.ts';

interface Draft extends Evidence {
  readonly place: Place;
  readonly offset: number;
}

/** The symbols of one file, in the order of its text. */
export function symbolsOf(module: FileSymbols): ApiSymbol[] {
  const { file, definitions } = module.table;
  const inCode = definitions.flatMap((definition) => draftsOf(definition, module));
  const drafts = merge([...inCode, ...draftsInComments(module)]).filter(
    ({ place, symbolDoc }) => !symbolDoc?.find('ignore') && !module.isIgnored(place),
  );
  return [...drafts, ...ownersOf(drafts, module)]
    .sort((a, b) => a.offset - b.offset)
    .map((draft) => ({
      name: draft.place.name,
      longname: draft.place.longname,
      kind: draft.kind,
      scope: draft.place.owner?.scope ?? 'global',
      memberof: draft.place.owner?.longname,
      file: module.name,
      line: file.lines.locate(draft.offset).line,
      undocumented: draft.symbolDoc || draft.constructorDoc ? undefined : true,
      ...detailsOf(draft, file.getSource()),
    }));
}

/** The classes and the like that have no comment themselves, but have members among the drafts. */
function ownersOf(drafts: Draft[], module: FileSymbols): Draft[] {
  const owners = drafts.flatMap(({ place: { owner } }) =>
    owner && !owner.isModule && owner.scope !== 'inner' ? owner.longname : [],
  );
  const wanted = new Set(owners);
  for (const { place } of drafts) wanted.delete(place.longname);
  return module.table.definitions
    .filter(
      ({ value }) =>
        isClass(value) ||
        isFunction(value) ||
        /^TS(?:Interface|Module|Enum)/.test(value?.type ?? ''),
    )
    .filter((definition) => wanted.delete(module.naming.placeOf(definition).longname))
    .map((definition) => draftOf(definition, module));
}

function draftOf(definition: Definition, { naming, table }: FileSymbols): Draft {
  const kind = table.kindOf(definition);
  // `const b = a` with `@function` takes what `a` takes.
  const value = (isCallable(kind) && table.aliasedBy(definition)?.value) || definition.value;
  const fn = isFunction(value) ? value : constructorOf(value);
  return {
    place: naming.placeOf(definition),
    offset: definition.key.start,
    kind,
    symbolDoc: symbolDocOf(definition),
    definition,
    fn,
    constructorDoc: constructorDocOf(value),
  };
}

function constructorDocOf(value: Node | undefined): SymbolDoc | undefined {
  const doc = constructorOf(value)?.jsdoc;
  return doc?.valid && !doc.has('ignore') ? symbolDocsIn(doc)[0] : undefined;
}

function draftsOf(definition: Definition, module: FileSymbols): Draft[] {
  if (definition.name === 'prototype' || module.table.isDescriptorPart(definition)) return [];
  const symbolDoc = symbolDocOf(definition);
  if (symbolDoc) return onlyLends(symbolDoc) ? [] : [draftOf(definition, module)];
  if (definition.doc) return [];
  if (constructorDocOf(definition.value)) return [draftOf(definition, module)];
  return enumValue(definition, module) ?? borrowed(definition, module) ?? [];
}

function onlyLends({ description, tags }: SymbolDoc): boolean {
  return description === '' && tags.every(({ id }) => id === 'lends');
}

/** The values of a documented enum need no comments of their own. */
function enumValue(definition: Definition, module: FileSymbols): Draft[] | undefined {
  const holder = isMember(definition) ? module.table.holding(containerOf(definition)) : undefined;
  const symbolDoc = holder && symbolDocOf(holder);
  const isEnum = symbolDoc && (symbolDoc.find('enum') || definition.node.type === 'TSEnumMember');
  return isEnum ? [draftOf(definition, module)] : undefined;
}

/** After `Point.prototype.getX = pointGetX`, the comment on `pointGetX` is the method's too. */
function borrowed(definition: Definition, module: FileSymbols): Draft[] | undefined {
  const original = module.table.functionBehind(definition);
  const symbolDoc = original && symbolDocOf(original);
  if (!symbolDoc || placesItself(symbolDoc)) return undefined;
  if (isMember(definition) && !module.naming.ownerOf(containerOf(definition))) return undefined;
  const place = module.naming.placeOf(definition);
  // Without a `@module`, being exported gives a function no other name.
  if (place.longname.startsWith('module.exports') || place.owner?.scope === 'inner')
    return undefined;
  return [{ ...draftOf(original, module), place }];
}

/** What comments define by themselves, and the signatures that they add with `@overload`. */
function draftsInComments(module: FileSymbols): Draft[] {
  const { table, naming } = module;
  const byDoc = new Map<DocComment | undefined, Definition>(
    table.definitions.map((it) => [it.doc, it]),
  );
  const drafts: Draft[] = [];
  let following: Definition | undefined;

  for (const { doc, host, nodes, adjacent } of table.file.getAttachments().toReversed()) {
    const definition = byDoc.get(doc);
    if (host) following = definition;
    for (const symbolDoc of symbolDocsIn(doc)) {
      const describesCode = definition
        ? symbolDocOf(definition) === symbolDoc
        : nodes.some(isConstructor) && !isVirtual(symbolDoc);
      const place = describesCode ? undefined : naming.placeOfDoc(symbolDoc);
      if (place) {
        const code = definition && adjacent ? draftOf(definition, module) : undefined;
        drafts.push(draftOfDoc(symbolDoc, place, code));
      } else if (symbolDoc.find('overload') && !host && following) {
        drafts.push({
          ...draftOf(following, module),
          symbolDoc,
          fn: undefined,
          offset: symbolDoc.start,
        });
      }
    }
  }
  return drafts;
}

/** `@name` hides the name in the code after it, but a function there is still a function. */
function draftOfDoc(symbolDoc: SymbolDoc, place: Place, code: Draft | undefined): Draft {
  const kind = kindInDoc(symbolDoc);
  const areCallable =
    code && isCallable(code.kind) && isCallable(kind ?? code.kind) && !symbolDoc.find('type');
  const used = areCallable || code?.place.longname === place.longname ? code : undefined;
  return {
    offset: symbolDoc.start,
    ...used,
    place,
    kind: kind ?? used?.kind ?? 'member',
    symbolDoc,
  };
}

/** Drops a comment's second symbol of one name, and joins `@constructs` to its class. */
function merge(drafts: Draft[]): Draft[] {
  return [...groupBy(drafts, ({ place }) => place.longname).values()].flatMap((same) => {
    const distinct = [...groupBy(same, ({ symbolDoc }) => symbolDoc).values()].map(
      ([first]) => first!,
    );
    const init = distinct.find(({ symbolDoc }) => symbolDoc?.find('constructs'));
    const [first, ...others] = distinct.filter((draft) => draft !== init);
    if (!init || !first) return distinct;
    return [{ ...first, kind: 'class', fn: init.fn, constructorDoc: init.symbolDoc }, ...others];
  });
}
