import { dirname, resolve } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { readSource } from '../project/read-source.ts';
import { decode } from '../source/encoding.ts';
import { JsFile } from '../source/js-file.ts';
import { ParseError } from '../source/parse-error.ts';
import { parse } from '../source/parse.ts';
import type { Definition } from './definitions.ts';
import { FileError } from './file-error.ts';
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
   * @param path The file.
   * @param root The folder from which a `@module` without a name is named.
   * @param configuration Selects the parser.
   * @throws {FileError} If it cannot be read or parsed.
   */
  constructor(path: string, root: string, configuration: Configuration) {
    this.path = resolve(path);
    this.name = pathFrom('.', path);
    let lines: LineIndex | undefined;
    try {
      lines = new LineIndex(decode(readSource(path).bytes).text);
      const parsed = parse(lines.text, path, configuration.settingsFor(path).parser);
      this.outline = new Outline(new JsFile(path, lines, parsed));
    } catch (error) {
      if (!lines) throw new FileError(this.name, `cannot read the file: ${causeOf(error)}`);
      if (error instanceof RangeError)
        throw new FileError(this.name, 'the code is nested too deeply');
      if (!(error instanceof ParseError)) throw error;
      const { line } = lines.locate(Math.min(error.offset, lines.text.length));
      throw new FileError(this.name, error.message, line);
    }
    this.naming = new Naming(this.outline, pathFrom(root, path).replace(/(?:\.d)?\.\w+$/, ''));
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

/** The deepest folder that holds all of the files. */
export function commonFolder(files: readonly string[]): string {
  let folder = dirname(resolve(files[0] ?? '.'));
  for (const file of files) {
    while (pathFrom(folder, file).startsWith('../')) folder = dirname(folder);
  }
  return folder;
}
