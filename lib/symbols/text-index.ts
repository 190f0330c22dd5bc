/**
 * Picks the few files that are worth parsing, by their text alone. It may offer a file in vain, as
 * its summary has the last word, but must not pass over one that has the name.
 * @module
 */
import { detach } from '../jsdoc/detach.ts';
import { isNearMiss } from '../jsdoc/nearest.ts';
import { addTo, groupBy } from '../source/group-by.ts';
import { memo, remember } from '../source/memo.ts';
import type { Query } from './host.ts';
import type { Digest } from './text-digest.ts';
import { haveLikeLetters, WordFilter } from './word-filter.ts';

const filterOf = memo(({ code }: Digest) => new WordFilter(code));

/** The digests of a project's files. */
export class TextIndex {
  readonly #digests: ReadonlyMap<string, Digest>;
  readonly #declarers = new Map<string, string[]>();
  readonly #similar = new Map<string, string[]>();
  readonly #mentions = new Map<string, string[]>();
  #byInitial: Map<number, string[]> | undefined;

  /** @param digests By path. */
  constructor(digests: ReadonlyMap<string, Digest>) {
    this.#digests = digests;
    for (const [path, { declared }] of digests)
      for (const name of declared) addTo(this.#declarers, name, path);
  }

  search(
    kind: Exclude<Query[0], 'depends' | 'package' | 'typings'>,
    text: string,
  ): readonly string[] {
    if (kind === 'declares') return this.#declaring(text);
    if (kind === 'mentions') return this.#mentioning(text, Infinity);
    if (kind === 'uses') return this.#mentioning(text, 2);
    this.#byInitial ??= groupBy([...this.#declarers.keys()], initialOf);
    const candidates = this.#byInitial.get(initialOf(text)) ?? [];
    return remember(this.#similar, detach(text), () =>
      candidates.filter((it) => haveLikeLetters(text, it) && isNearMiss(text, it)),
    );
  }

  /** A name that ends in `*` stands for all that start like it. */
  #declaring(name: string): readonly string[] {
    if (!name.endsWith('*')) return this.#declarers.get(name) ?? [];
    return [...this.#declarers].flatMap(([key, paths]) =>
      key.startsWith(name.slice(0, -1)) ? paths : [],
    );
  }

  #mentioning(words: string, limit: number): readonly string[] {
    return remember(this.#mentions, `${limit} ${words}`, () => {
      const list = words.split(' ');
      const hashes = WordFilter.hashesOf(words);
      const found: string[] = [];
      for (const [path, digest] of this.#digests) {
        if (!filterOf(digest).mayHave(hashes) || !list.every((it) => hasWord(digest.code, it)))
          continue;
        found.push(path);
        if (found.length === limit) break;
      }
      return found;
    });
  }
}

/** A near miss has the right first letter, in either case. */
function initialOf(name: string): number {
  return name.charCodeAt(0) | 32;
}

export function hasWord(text: string, word: string): boolean {
  // What starts with punctuation, such as `(Point,`, brings its own bounds.
  if (/^[^\w$]/.test(word)) return text.includes(word);
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
