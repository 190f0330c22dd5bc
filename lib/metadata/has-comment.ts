import { PARAM_TAGS } from '../jsdoc/dictionaries.ts';
import { memo } from '../source/memo.ts';
import { isClass } from '../source/nodes.ts';
import type { Found } from './census.ts';
import type { Definition } from './definitions.ts';
import { constructorOf, enclosing, isConstructor, thisHolderOf } from './expressions.ts';
import type { Module } from './module.ts';
import { notesIn } from './note.ts';
import { noteOf } from './outline.ts';

export function isIgnored({ module, definition }: Found): boolean {
  const hasTag = module.namesakesOf(definition).some(({ doc }) => doc?.has('ignore'));
  return hasTag || module.isIgnored(module.naming.placeOf(definition));
}

/** One comment serves all definitions of a symbol, and a class's may be on its constructor. */
export function hasComment({ module, definition }: Found): boolean {
  return (
    module
      .namesakesOf(definition)
      .some((it) => it.doc ?? (constructorOf(it.value)?.jsdoc?.valid || storesParam(it))) ||
    commentedElsewhere(module).has(module.naming.placeOf(definition).longname)
  );
}

/** `@param x` also describes the field of `this.x = x`, and that of `constructor(public x)`. */
function storesParam({ node, name, target, value }: Definition): boolean {
  const isCopy =
    target?.type === 'ThisExpression' && value?.type === 'Identifier' && value.name === name;
  const fn = isCopy || node.type === 'TSParameterProperty' ? thisHolderOf(node) : undefined;
  if (!fn) return false;
  const docs = [fn.jsdoc, isConstructor(fn) ? enclosing(fn, isClass)!.jsdoc : undefined];
  return docs.some((doc) => doc?.getTags(PARAM_TAGS).some((tag) => tag.name?.value === name));
}

/** The long names that have a comment on another name of theirs, in `@name` or in `@property`. */
const commentedElsewhere = memo(({ outline, naming }: Module) => {
  const longnames = new Set<string | undefined>();
  for (const note of outline.file.getDocComments().flatMap(notesIn)) {
    if (note.find('name', 'member', 'function')) longnames.add(naming.placeOfNote(note)?.longname);
  }
  for (const definition of outline.definitions) {
    const note = noteOf(definition);
    if (!note) continue;
    const original =
      definition.node.type === 'VariableDeclarator' ? undefined : outline.aliasedBy(definition);
    if (original) longnames.add(naming.placeOf(original).longname);
    const { longname } = naming.placeOf(definition);
    for (const { name } of note.all('property')) {
      if (name) longnames.add(`${longname}#${name.value}`).add(`${longname}.${name.value}`);
    }
  }
  return longnames;
});
