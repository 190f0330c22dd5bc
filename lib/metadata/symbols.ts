import type { DocComment } from '../jsdoc.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { containerOf, isMember, type Definition } from './definitions.ts';
import { detailsOf, type Evidence } from './details.ts';
import { constructorOf, isConstructor } from './expressions.ts';
import { groupBy } from './group-by.ts';
import { isCallable, kindInNote } from './kinds.ts';
import type { Module } from './module.ts';
import type { Place } from './namepath.ts';
import { notesIn, type Note } from './note.ts';
import { noteOf } from './outline.ts';
import type { ApiSymbol } from './symbol.ts';
import { isVirtual, placesItself } from './tag-naming.ts';

interface Draft extends Evidence {
  readonly place: Place;
  readonly offset: number;
}

/** The symbols of one file, in the order of its text. */
export function symbolsOf(module: Module): ApiSymbol[] {
  const { file, definitions } = module.outline;
  const inCode = definitions.flatMap((definition) => draftsOf(definition, module));
  const drafts = merge([...inCode, ...draftsInComments(module)]).filter(
    ({ place, note }) => !note?.find('ignore') && !module.isIgnored(place),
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
      undocumented: draft.note || draft.constructorNote ? undefined : true,
      ...detailsOf(draft, file.getSource()),
    }));
}

/** The classes and the like that have no comment themselves, but have members among the drafts. */
function ownersOf(drafts: Draft[], module: Module): Draft[] {
  const owners = drafts.flatMap(({ place: { owner } }) =>
    owner && !owner.isModule && owner.scope !== 'inner' ? owner.longname : [],
  );
  const wanted = new Set(owners);
  for (const { place } of drafts) wanted.delete(place.longname);
  return module.outline.definitions
    .filter(
      ({ value }) =>
        isClass(value) ||
        isFunction(value) ||
        /^TS(?:Interface|Module|Enum)/.test(value?.type ?? ''),
    )
    .filter((definition) => wanted.delete(module.naming.placeOf(definition).longname))
    .map((definition) => draftOf(definition, module));
}

function draftOf(definition: Definition, { naming, outline }: Module): Draft {
  const kind = outline.kindOf(definition);
  // `const b = a` with `@function` takes what `a` takes.
  const value = (isCallable(kind) && outline.aliasedBy(definition)?.value) || definition.value;
  const fn = isFunction(value) ? value : constructorOf(value);
  return {
    place: naming.placeOf(definition),
    offset: definition.key.start,
    kind,
    note: noteOf(definition),
    definition,
    fn,
    constructorNote: constructorNoteOf(value),
  };
}

function constructorNoteOf(value: Node | undefined): Note | undefined {
  const doc = constructorOf(value)?.jsdoc;
  return doc?.valid && !doc.has('ignore') ? notesIn(doc)[0] : undefined;
}

function draftsOf(definition: Definition, module: Module): Draft[] {
  if (definition.name === 'prototype' || module.outline.isDescriptorPart(definition)) return [];
  const note = noteOf(definition);
  if (note) return onlyLends(note) ? [] : [draftOf(definition, module)];
  if (definition.doc) return [];
  if (constructorNoteOf(definition.value)) return [draftOf(definition, module)];
  return enumValue(definition, module) ?? borrowed(definition, module) ?? [];
}

function onlyLends({ description, tags }: Note): boolean {
  return description === '' && tags.every(({ id }) => id === 'lends');
}

/** The values of a documented enum need no comments of their own. */
function enumValue(definition: Definition, module: Module): Draft[] | undefined {
  const holder = isMember(definition) ? module.outline.holding(containerOf(definition)) : undefined;
  const note = holder && noteOf(holder);
  const isEnum = note && (note.find('enum') || definition.node.type === 'TSEnumMember');
  return isEnum ? [draftOf(definition, module)] : undefined;
}

/** After `Point.prototype.getX = pointGetX`, the comment on `pointGetX` is the method's too. */
function borrowed(definition: Definition, module: Module): Draft[] | undefined {
  const original = module.outline.functionBehind(definition);
  const note = original && noteOf(original);
  if (!note || placesItself(note)) return undefined;
  if (isMember(definition) && !module.naming.ownerOf(containerOf(definition))) return undefined;
  const place = module.naming.placeOf(definition);
  // Without a `@module`, being exported gives a function no other name.
  if (place.longname.startsWith('module.exports') || place.owner?.scope === 'inner')
    return undefined;
  return [{ ...draftOf(original, module), place }];
}

/** What comments define by themselves, and the signatures that they add with `@overload`. */
function draftsInComments(module: Module): Draft[] {
  const { outline, naming } = module;
  const byDoc = new Map<DocComment | undefined, Definition>(
    outline.definitions.map((it) => [it.doc, it]),
  );
  const drafts: Draft[] = [];
  let following: Definition | undefined;

  for (const { doc, host, nodes, adjacent } of outline.file.getAttachments().toReversed()) {
    const definition = byDoc.get(doc);
    if (host) following = definition;
    for (const note of notesIn(doc)) {
      const describesCode = definition
        ? noteOf(definition) === note
        : nodes.some(isConstructor) && !isVirtual(note);
      const place = describesCode ? undefined : naming.placeOfNote(note);
      if (place) {
        const code = definition && adjacent ? draftOf(definition, module) : undefined;
        drafts.push(draftOfNote(note, place, code));
      } else if (note.find('overload') && !host && following) {
        drafts.push({ ...draftOf(following, module), note, fn: undefined, offset: note.start });
      }
    }
  }
  return drafts;
}

/** `@name` hides the name in the code after it, but a function there is still a function. */
function draftOfNote(note: Note, place: Place, code: Draft | undefined): Draft {
  const kind = kindInNote(note);
  const areCallable =
    code && isCallable(code.kind) && isCallable(kind ?? code.kind) && !note.find('type');
  const used = areCallable || code?.place.longname === place.longname ? code : undefined;
  return { offset: note.start, ...used, place, kind: kind ?? used?.kind ?? 'member', note };
}

/** Drops a comment's second symbol of one name, and joins `@constructs` to its class. */
function merge(drafts: Draft[]): Draft[] {
  return [...groupBy(drafts, ({ place }) => place.longname).values()].flatMap((namesakes) => {
    const distinct = [...groupBy(namesakes, ({ note }) => note).values()].map(([first]) => first!);
    const init = distinct.find(({ note }) => note?.find('constructs'));
    const [first, ...others] = distinct.filter((draft) => draft !== init);
    if (!init || !first) return distinct;
    return [{ ...first, kind: 'class', fn: init.fn, constructorNote: init.note }, ...others];
  });
}
