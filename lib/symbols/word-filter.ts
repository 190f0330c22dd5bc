import { charCodesOf } from '../source/char-codes.ts';

const BITS = 1 << 14;

/** A Bloom filter: it tells at once that a text lacks a word, which a search would take long to. */
export class WordFilter {
  readonly #bits = new Uint8Array(BITS / 8);

  constructor(text: string) {
    forEachHash(text, (hash) => (this.#bits[hash >> 3]! |= 1 << (hash & 7)));
  }

  static hashesOf(text: string): number[] {
    const hashes: number[] = [];
    forEachHash(text, (hash) => hashes.push(hash));
    return hashes;
  }

  mayHave(hashes: readonly number[]): boolean {
    for (const hash of hashes) if (!(this.#bits[hash >> 3]! & (1 << (hash & 7)))) return false;
    return true;
  }
}

/** A word is a run of ASCII letters. */
function forEachHash(text: string, take: (hash: number) => void): void {
  let hash = 0;
  const codes = charCodesOf(text);
  for (let at = 0; at <= codes.length; at++) {
    const code = at < codes.length ? codes[at]! : 0;
    if ((code | 32) >= 97 && (code | 32) <= 122) {
      hash = (Math.imul(hash, 31) + code) | 0;
    } else if (hash !== 0) {
      take((hash ^ (hash >>> 14)) & (BITS - 1));
      hash = 0;
    }
  }
}
