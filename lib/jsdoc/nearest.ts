/**
 * Edits between two words, where swapping neighbours counts as one.
 * @example
 * editDistance('retruns', 'returns'); // => 1
 * editDistance('param', 'prop'); // => 3
 */
export function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const cost = from[i - 1] === to[j - 1] ? 0 : 1;
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const plain = Math.min(previous[j]! + 1, row[j - 1]! + 1, previous[j - 1]! + cost);
      row.push(swapped ? Math.min(plain, older[j - 2]! + 1) : plain);
    }
    [older, previous] = [previous, row];
  }
  return previous[to.length]!;
}

/**
 * The candidate that a word is most likely a misspelling of, if any is close enough.
 * @example
 * nearest('volum', ['pitch', 'volume']); // => 'volume'
 * nearest('tone', ['pitch', 'volume']); // => undefined
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(Math.max(Math.round(word.length / 4), 1), 8) + 1;
  const lower = word.toLowerCase();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const other = candidate.toLowerCase();
    if (!mayBeWithin(limit - 1, lower, other)) continue;
    const distance = editDistance(lower, other);
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}

/** The end of a message that offers the nearest candidate, or `''`. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match === undefined ? '' : `; did you mean \`${match}\`?`;
}

/** Whether a name is so close to another that it can hardly be anything but a typo of it. */
export function isNearMiss(name: string, real: string): boolean {
  if (Math.abs(name.length - real.length) > 2 || name === real) return false;
  // The first letter is seldom the wrong one, and this spares most comparisons.
  if (initialOf(name) !== initialOf(real)) return false;
  const [a, b] = [name.toLowerCase(), real.toLowerCase()];
  if (a === b) return a.length > 2;
  if (!mayBeWithin(2, a, b)) return false;
  // `Vector2` and `Vector3`, or `offsetX` and `offsetY`, are siblings.
  const stem = (word: string): string => word.replace(/\d+|(?<=[a-z\d])[A-Z]$/g, '');
  if (Math.max(a.length, b.length) < 4 || stem(name) === stem(real)) return false;
  return editDistance(a, b) <= (a.length < 12 ? 1 : 2);
}

/** A near miss has the right first letter, in either case, so candidates can be grouped by this. */
export function initialOf(name: string): number {
  return name.charCodeAt(0) | 32;
}

/** An edit changes at most two of the letters that a word has. This is far quicker than counting edits. */
function mayBeWithin(edits: number, one: string, other: string): boolean {
  let differing = lettersOf(one) ^ lettersOf(other);
  for (let count = 0; count < 2 * edits; count++) differing &= differing - 1;
  return differing === 0;
}

/** One bit for each letter, in either case. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) & 31);
  return bits;
}
