import type { DocComment, DocTag } from '../jsdoc.ts';
import { memo } from '../source/memo.ts';

/** What a comment says about one symbol. Tags are asked for by their kinds. */
export class SymbolDoc {
  readonly tags: readonly DocTag[];
  /** An offset in the file. */
  readonly start: number;
  readonly #described: DocComment | undefined;

  /** @param described The comment whose description it has, if any. */
  constructor(tags: readonly DocTag[], start: number, described?: DocComment) {
    this.tags = tags;
    this.start = start;
    this.#described = described;
  }

  get description(): string {
    return this.#described?.description ?? '';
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
  const { tags } = doc;
  const starts: number[] = [];
  tags.forEach(({ id }, index) => {
    if (id === 'typedef' || id === 'callback') starts.push(index);
  });
  const heads = starts.slice(1);
  return [
    new SymbolDoc(tags.slice(0, heads[0]), doc.start, doc),
    ...heads.map((head, i) => new SymbolDoc(tags.slice(head, heads[i + 1]), tags[head]!.start)),
  ];
});
