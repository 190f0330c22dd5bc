/**
 * Picks the few files that are worth parsing, by their text alone. It may offer a file in vain, as
 * its summary has the last word, but must not pass over one that has the name.
 * @module
 */
import { createDocCommentByCommentNode } from '../jsdoc.ts';
import { detach } from '../jsdoc/detach.ts';
import { isNearMiss } from '../jsdoc/nearest.ts';
import { addTo } from '../source/group-by.ts';
import { memo, remember } from '../source/memo.ts';
import type { Query } from './host.ts';
import { haveLikeLetters, WordFilter } from './word-filter.ts';

/** What is kept of one file's text. */
export interface Digest {
  /** The names that it seems to declare. */
  readonly declared: readonly string[];
  /** The names that it plainly exports, or defines as types in comments. */
  readonly exported: readonly string[];
  /** Its code, and the names that its tags give, without the rest of its comments. */
  readonly code: string;
}

/** Stands among the declared names of a file that has a link such as `A#b`. */
export const USES_INSTANCE_LINKS = '#';

const COMMENT_OR_STRING = /(?<![^\s(])\/(?:\*\*[^]*?\*\/|\/.*)|(?<![\w\\])(?:'[^'\n]*'|"[^"\n]*")/g;
const DECLARATION =
  /\b(?:class|interface|type|enum|namespace|module|function\*?|as)\s+([\w$]+)|(?:^|export |declare )(?:const|let|var)\s+(?!enum\s)([\w$]+)|\b(?:const|let|var)\s+([A-Z][\w$]*)/gm;
const EXPORT =
  /^export (?:(default)\b|(?:async |abstract |declare |const (?=enum ))*(?:class|const|enum|function|interface|let|type|var) ([\w$]+))|^(?:module\.)?exports\.([\w$]+) =/gm;
const NAMING_TAG =
  /@(?:typedef|callback|class|constructor|interface|name|alias|namespace|enum|external|mixin|func|method|member|var|const|event|module|exports|prop|lends)/;
const DECLARING = [
  'typedef',
  'callback',
  'class',
  'interface',
  'name',
  'alias',
  'namespace',
  'enum',
  'external',
  'mixin',
  'function',
  'member',
  'constant',
];

export function digestText(text: string): Digest {
  const declared = new Set<string>();
  const exported = new Set<string>();
  const tagged: string[] = [];
  const code = text.replace(COMMENT_OR_STRING, (comment) => {
    // A string of one word may be a key, but a sentence names nothing.
    if (comment[0] !== '/') return comment.includes(' ') ? '""' : comment;
    if (comment[1] !== '*') return '';
    if (/\{@link\w*\s+[A-Z]\w*#\w/.test(comment)) declared.add(USES_INSTANCE_LINKS);
    if (!NAMING_TAG.test(comment)) return '';
    const { tags } = createDocCommentByCommentNode({ value: comment.slice(2, -2) });
    for (const { kind, name, type } of tags) {
      const value =
        name?.value ?? (kind === 'memberof' || kind === 'lends' ? type?.value : undefined);
      if (kind === 'module' || kind === 'exports') {
        declared.add(`module:${value?.replace(/^module:/, '') ?? ''}`);
      } else if (value && kind !== 'param' && kind !== 'template') {
        tagged.push(value);
        if (kind === 'typedef' || kind === 'callback') exported.add(value);
        const isAlias = type?.value.startsWith('import(') && type.value.includes(value);
        if (DECLARING.includes(kind) && !isAlias)
          declared.add(/([\w$]*)(?:[<},;].*)?$/.exec(value)![1]!);
      }
    }
    return '';
  });
  for (const match of code.matchAll(DECLARATION)) declared.add((match[1] ?? match[2] ?? match[3])!);
  for (const match of code.matchAll(EXPORT)) exported.add((match[1] ?? match[2] ?? match[3])!);
  // Joined, the pieces let go of the text that they were cut from.
  return {
    declared: detach([...declared].join(' ')).split(' '),
    exported: detach([...exported].join(' ')).split(' '),
    code: [code, ...tagged].join(' '),
  };
}

const filterOf = memo(({ code }: Digest) => new WordFilter(code));

/** The digests of a project's files. */
export class TextIndex {
  readonly #digests: ReadonlyMap<string, Digest>;
  readonly #declarers = new Map<string, string[]>();
  readonly #similar = new Map<string, string[]>();
  readonly #mentions = new Map<string, string[]>();

  /** @param digests By path. */
  constructor(digests: ReadonlyMap<string, Digest>) {
    this.#digests = digests;
    for (const [path, { declared }] of digests)
      for (const name of declared) addTo(this.#declarers, name, path);
  }

  search(kind: Exclude<Query[0], 'depends' | 'package'>, text: string): readonly string[] {
    if (kind === 'declares') return this.#declaring(text);
    if (kind === 'mentions') return this.#mentioning(text, Infinity);
    if (kind === 'uses') return this.#mentioning(text, 2);
    return remember(this.#similar, text, () => {
      return [...this.#declarers.keys()].filter(
        (it) => haveLikeLetters(text, it) && isNearMiss(text, it),
      );
    });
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

export function hasWord(text: string, word: string): boolean {
  // What starts with punctuation, such as `(Point,`, brings its own bounds.
  if (/^[^\w$]/.test(word)) return text.includes(word);
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
