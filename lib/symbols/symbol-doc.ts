import type { DocComment, DocTag } from '../jsdoc.ts';
import { memo } from '../source/memo.ts';

/** What a comment says about one symbol. Tags are asked for by their kinds. */
export class SymbolDoc {
  readonly description: string;
  readonly tags: readonly DocTag[];
  /** An offset in the file. */
  readonly start: number;

  constructor(description: string, tags: readonly DocTag[], start: number) {
    this.description = description;
    this.tags = tags;
    this.start = start;
  }

  /** The first tag of one of these kinds. */
  find(...kinds: readonly string[]): DocTag | undefined {
    return this.tags.find((tag) => kinds.includes(tag.kind));
  }

  findAll(kind: string): DocTag[] {
    return this.tags.filter((tag) => tag.kind === kind);
  }

  /** The namepath in the first of these tags that gives one. Closure puts it in braces. */
  nameIn(...kinds: readonly string[]): string | undefined {
    for (const tag of this.tags) {
      const { kind } = tag;
      if (!kinds.includes(kind)) continue;
      if (tag.value === '<global>') return tag.value;
      const name = tag.name ?? (kind === 'lends' || kind === 'memberof' ? tag.type : undefined);
      // `Box<T>` is named `Box`.
      const path = name?.value.replace(/(?<=\w)<.*/s, '');
      if (path && /[\p{L}\d_$]/u.test(path)) return path;
    }
    return undefined;
  }
}

/** One for each type that a comment defines, or else one for the whole of it. */
export const symbolDocsIn = memo((doc: DocComment): [SymbolDoc, ...SymbolDoc[]] => {
  const { description, tags } = doc;
  const heads = tags.flatMap(({ id }, index) =>
    id === 'typedef' || id === 'callback' ? index : [],
  );
  const [, ...later] = heads;
  return [
    new SymbolDoc(description, tags.slice(0, later[0]), doc.start),
    ...later.map((head, i) => new SymbolDoc('', tags.slice(head, later[i + 1]), tags[head]!.start)),
  ];
});
