import { groupBy } from '../source/group-by.ts';
import type { JsFile } from '../source/js-file.ts';
import { DefinitionTable, symbolDocOf } from './definition-table.ts';
import type { Definition } from './definitions.ts';
import { parsePlace, type Place } from './namepath.ts';
import { Naming } from './naming.ts';
import { symbolDocsIn } from './symbol-doc.ts';
import { isVirtual } from './tag-naming.ts';

/** One file, read and parsed, with the names of all that it defines. */
export class FileSymbols {
  /** The path that reports give: from the working folder, with forward slashes. */
  readonly name: string;
  readonly table: DefinitionTable;
  readonly naming: Naming;
  #groups: Map<string, Definition[]> | undefined;
  #ignored: Set<string | undefined> | undefined;

  /**
   * @param file Has the name that reports give it.
   * @param defaultName The name for a `@module` that gives none.
   */
  constructor(file: JsFile, defaultName: string) {
    this.name = file.getFilename();
    this.table = new DefinitionTable(file);
    this.naming = new Naming(this.table, defaultName);
  }

  /** All definitions of one symbol: overloads, a getter and its setter, each `this.x = …`. */
  allDefinitionsOf(definition: Definition): Definition[] {
    const longnameOf = (it: Definition): string => this.naming.placeOf(it).longname;
    this.#groups ??= groupBy(this.table.definitions, longnameOf);
    return this.#groups.get(longnameOf(definition))!;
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
    const { table, naming } = this;
    const symbolDocs = table.file.getDocComments().flatMap(symbolDocsIn);
    return new Set([
      ...symbolDocs
        .filter((symbolDoc) => symbolDoc.find('ignore') && isVirtual(symbolDoc))
        .map((symbolDoc) => naming.placeOfDoc(symbolDoc)?.longname),
      ...table.definitions
        .filter((definition) => symbolDocOf(definition)?.find('ignore'))
        .map((definition) => naming.placeOf(definition).longname),
    ]);
  }
}
