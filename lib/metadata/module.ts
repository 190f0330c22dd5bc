import { resolve } from 'node:path';
import type { JsFile } from '../source/js-file.ts';
import type { Definition } from './definitions.ts';
import { groupBy } from './group-by.ts';
import { parsePlace, type Place } from './namepath.ts';
import { Naming } from './naming.ts';
import { notesIn } from './note.ts';
import { noteOf, Outline } from './outline.ts';
import { isVirtual } from './tag-naming.ts';

/** One file, read and parsed, with the names of all that it defines. */
export class Module {
  readonly path: string;
  /** The path that reports give: from the working folder, with forward slashes. */
  readonly name: string;
  readonly outline: Outline;
  readonly naming: Naming;
  #groups: Map<string, Definition[]> | undefined;
  #members: Map<string | undefined, Definition[]> | undefined;
  #ignored: Set<string | undefined> | undefined;

  /**
   * @param file Has the name that reports give it.
   * @param defaultName The name for a `@module` that gives none.
   */
  constructor(file: JsFile, defaultName: string) {
    this.name = file.getFilename();
    this.path = resolve(this.name);
    this.outline = new Outline(file);
    this.naming = new Naming(this.outline, defaultName);
  }

  /** All definitions of one symbol: overloads, a getter and its setter, each `this.x = …`. */
  namesakesOf(definition: Definition): Definition[] {
    const longnameOf = (it: Definition): string => this.naming.placeOf(it).longname;
    this.#groups ??= groupBy(this.outline.definitions, longnameOf);
    return this.#groups.get(longnameOf(definition))!;
  }

  /** The static and instance members that this file gives a definition. */
  membersOf(definition: Definition): Definition[] {
    this.#members ??= groupBy(this.outline.definitions, (it) => {
      const { owner } = this.naming.placeOf(it);
      return owner?.isModule || owner?.scope === 'inner' ? undefined : owner?.longname;
    });
    return this.#members.get(this.naming.placeOf(definition).longname) ?? [];
  }

  /** Whether it is inside something that has `@ignore`. */
  isIgnored({ owner }: Place): boolean {
    const ignored = (this.#ignored ??= this.#findIgnored());
    for (; owner && ignored.size > 0; owner = parsePlace(owner.longname).owner) {
      if (ignored.has(owner.longname)) return true;
    }
    return false;
  }

  #findIgnored(): Set<string | undefined> {
    const { outline, naming } = this;
    const notes = outline.file.getDocComments().flatMap(notesIn);
    return new Set([
      ...notes
        .filter((note) => note.find('ignore') && isVirtual(note))
        .map((note) => naming.placeOfNote(note)?.longname),
      ...outline.definitions
        .filter((definition) => noteOf(definition)?.find('ignore'))
        .map((definition) => naming.placeOf(definition).longname),
    ]);
  }
}
