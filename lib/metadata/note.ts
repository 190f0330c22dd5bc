import type { DocComment, DocTag } from '../jsdoc.ts';
import { memo } from '../source/memo.ts';

const SYNONYMS = new Map(
  Object.entries({
    arg: 'param',
    argument: 'param',
    augments: 'extends',
    const: 'constant',
    desc: 'description',
    exception: 'throws',
    func: 'function',
    host: 'external',
    memberOf: 'memberof',
    'memberof!': 'memberof',
    method: 'function',
    prop: 'property',
    record: 'interface',
    return: 'returns',
    var: 'member',
  }),
).set('constructor', 'class');

/** The one spelling that this folder uses for a tag and its synonyms. */
export function idOf(tag: DocTag): string {
  return SYNONYMS.get(tag.id) ?? tag.id;
}

/** What a comment says about one symbol. Tags are asked for by `idOf`. */
export class Note {
  readonly description: string;
  readonly tags: readonly DocTag[];
  /** An offset in the file. */
  readonly start: number;

  constructor(description: string, tags: readonly DocTag[], start: number) {
    this.description = description;
    this.tags = tags;
    this.start = start;
  }

  /** The first tag with one of these ids. */
  find(...ids: readonly string[]): DocTag | undefined {
    return this.tags.find((tag) => ids.includes(idOf(tag)));
  }

  all(id: string): DocTag[] {
    return this.tags.filter((tag) => idOf(tag) === id);
  }

  /** The namepath in the first of these tags that gives one. Closure puts it in braces. */
  nameIn(...ids: readonly string[]): string | undefined {
    for (const tag of this.tags) {
      const id = idOf(tag);
      if (!ids.includes(id)) continue;
      if (tag.value === '<global>') return tag.value;
      const name = tag.name ?? (id === 'lends' || id === 'memberof' ? tag.type : undefined);
      // `Box<T>` is named `Box`.
      const path = name?.value.replace(/(?<=\w)<.*/s, '');
      if (path && /[\p{L}\d_$]/u.test(path)) return path;
    }
    return undefined;
  }
}

/** One note for each type that a comment defines, or else one for the whole of it. */
export const notesIn = memo((doc: DocComment): [Note, ...Note[]] => {
  const { description, tags } = doc;
  const heads = tags.flatMap(({ id }, index) =>
    id === 'typedef' || id === 'callback' ? index : [],
  );
  const [, ...later] = heads;
  return [
    new Note(description, tags.slice(0, later[0]), doc.start),
    ...later.map((head, i) => new Note('', tags.slice(head, later[i + 1]), tags[head]!.start)),
  ];
});
