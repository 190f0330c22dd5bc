/**
 * Picks the few files that are worth parsing, by their text alone. It may offer a file in vain, as
 * its summary has the last word, but must not pass over one that has the name.
 * @module
 */
import { detach } from '../jsdoc/detach.ts';
import { initialOf, isNearMiss } from '../jsdoc/nearest.ts';
import { addTo, groupBy } from '../source/group-by.ts';
import { memo } from '../source/memo.ts';
import type { TextQuery } from './host.ts';
import type { Digest } from './text-digest.ts';
import { WordFilter } from './word-filter.ts';

const filterOf = memo(({ code }: Digest) => new WordFilter(code));

/** The digests of a project's files. */
export class TextIndex {
  #digests: ReadonlyMap<string, Digest>;
  /** Each file's place among them. Answers keep that order, whatever updates have led here. */
  #ranks: ReadonlyMap<string, number>;
  readonly #declarers = new Map<string, string[]>();
  readonly #answers = new Map<string, { query: TextQuery; found: readonly string[] }>();
  #byInitial: Map<number, string[]> | undefined;

  /** @param digests By path. */
  constructor(digests: ReadonlyMap<string, Digest>) {
    this.#digests = digests;
    this.#ranks = ranksOf(digests);
    for (const [path, { declared }] of digests)
      for (const name of declared) addTo(this.#declarers, name, path);
  }

  search(...[kind, text]: TextQuery): readonly string[] {
    if (kind === 'declares' && !text.endsWith('*')) return this.#declarers.get(text) ?? [];
    const known = this.#answers.get(`${kind} ${text}`);
    if (known) return known.found;
    // It is kept, and a slice of a file would keep all of that file.
    const query = [kind, detach(text)] as const;
    const found = this.#find(query);
    this.#answers.set(query.join(' '), { query, found });
    return found;
  }

  /**
   * Takes the project's digests as they are now, and works only on those that are new or gone.
   * @returns Tells whether a query may have another answer than before.
   */
  update(digests: ReadonlyMap<string, Digest>): (query: TextQuery) => boolean {
    const old = this.#digests;
    const edits = [...new Set([...old.keys(), ...digests.keys()])]
      .filter((path) => old.get(path) !== digests.get(path))
      .map((path) => ({ path, before: old.get(path), after: digests.get(path) }));
    this.#digests = digests;
    this.#ranks = ranksOf(digests);

    const names = new Set<string>();
    for (const { path, before, after } of edits) {
      const [was, is] = [new Set(before?.declared), new Set(after?.declared)];
      for (const name of [...was, ...is].filter((it) => was.has(it) !== is.has(it))) {
        names.add(name);
        this.#setDeclares(path, name, is.has(name));
      }
    }
    const changed = [...names];
    if (changed.length > 0) this.#byInitial = undefined;
    const touches = ([kind, text]: TextQuery): boolean => {
      if (kind === 'similar') return changed.some((name) => isNearMiss(text, name));
      if (kind === 'declares')
        return text.endsWith('*') ? changed.some((it) => hasPrefix(text, it)) : names.has(text);
      const mentions = mentionTest(text);
      return edits.some(({ before, after }) => mentions(before) !== mentions(after));
    };
    for (const [key, { query }] of this.#answers) if (touches(query)) this.#answers.delete(key);
    return touches;
  }

  #setDeclares(path: string, name: string, declares: boolean): void {
    const others = (this.#declarers.get(name) ?? []).filter((it) => it !== path);
    const paths = declares ? [...others, path] : others;
    const rankOf = (it: string): number => this.#ranks.get(it) ?? -1;
    if (paths.length === 0) this.#declarers.delete(name);
    else
      this.#declarers.set(
        name,
        paths.sort((a, b) => rankOf(a) - rankOf(b)),
      );
  }

  #find([kind, text]: TextQuery): readonly string[] {
    if (kind === 'similar') return this.#namesLike(text, isNearMiss);
    if (kind === 'declares')
      return this.#namesLike(text, hasPrefix).flatMap((it) => this.#declarers.get(it)!);
    const mentions = mentionTest(text);
    const found: string[] = [];
    for (const [path, digest] of this.#digests) {
      if (mentions(digest)) found.push(path);
      if (kind === 'uses' && found.length === 2) break;
    }
    return found;
  }

  /** In the order in which the project first declares them. */
  #namesLike(text: string, test: (text: string, name: string) => boolean): string[] {
    this.#byInitial ??= groupBy([...this.#declarers.keys()], initialOf);
    const names = text === '*' ? [...this.#declarers.keys()] : this.#byInitial.get(initialOf(text));
    const places = (names ?? [])
      .filter((name) => test(text, name))
      .map((name) => {
        const path = this.#declarers.get(name)![0]!;
        const at = this.#digests.get(path)!.declared.indexOf(name);
        return { name, rank: this.#ranks.get(path)!, at };
      });
    return places.sort((a, b) => a.rank - b.rank || a.at - b.at).map(({ name }) => name);
  }
}

function ranksOf(digests: ReadonlyMap<string, Digest>): Map<string, number> {
  return new Map([...digests.keys()].map((path, rank) => [path, rank]));
}

/** A pattern that ends in `*` stands for all names that start like it. */
function hasPrefix(pattern: string, name: string): boolean {
  return name.startsWith(pattern.slice(0, -1));
}

/** Tells whether a file's code has each of some words, parted by spaces. */
function mentionTest(words: string): (digest: Digest | undefined) => boolean {
  const list = words.split(' ');
  const hashes = WordFilter.hashesOf(words);
  return (digest) =>
    digest !== undefined &&
    filterOf(digest).mayHave(hashes) &&
    list.every((it) => hasWord(digest.code, it));
}

export function hasWord(text: string, word: string): boolean {
  // What starts with punctuation, such as `(Point,`, brings its own bounds.
  if (/^[^\w$]/.test(word)) return text.includes(word);
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
