import { memo } from '../source/memo.ts';
import type { Found } from './census.ts';
import { constructorOf } from './expressions.ts';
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
      .some(({ doc, value }) => doc ?? constructorOf(value)?.jsdoc?.valid) ||
    commentedElsewhere(module).has(module.naming.placeOf(definition).longname)
  );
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
