/**
 * Decides which of today's problems a baseline has recorded. An entry is for a rule and a line of
 * code. Its message only tells apart several problems there, so it may be reworded.
 * @module
 */

/** So many problems of one file that look the same. It holds no place, so lines may move. */
export interface Entry {
  readonly rule: string;
  readonly message: string;
  /** The line that the problem is on, with its spacing evened out. */
  readonly code: string;
  readonly count: number;
}

const QUOTED = /`[^`]*`/g;

/** The ways in which two messages can be for one problem, the surest first. */
const TESTS: ((recorded: string, found: string) => boolean)[] = [
  (recorded, found) => recorded === found,
  (recorded, found) =>
    isReworded(recorded, found) &&
    (recorded.match(QUOTED) ?? []).every((name) => found.includes(name)),
  isReworded,
];

/** The same words around other names are a problem of other code, as when the line is just `/**`. */
function isReworded(recorded: string, found: string): boolean {
  return recorded.replace(QUOTED, '') !== found.replace(QUOTED, '');
}

/**
 * @param recorded A file's entries in the baseline.
 * @param found An entry for each of its problems.
 * @returns Those of `found` that are recorded.
 */
export function matchEntries(recorded: readonly Entry[], found: readonly Entry[]): Set<Entry> {
  const keyOf = ({ rule, code }: Entry): string => `${rule} ${code}`;
  const left = new Map<string, { message: string; count: number }[]>();
  for (const entry of recorded) left.set(keyOf(entry), []);
  for (const entry of recorded) left.get(keyOf(entry))!.push({ ...entry });

  const matched = new Set<Entry>();
  for (const test of TESTS) {
    for (const entry of found) {
      if (matched.has(entry)) continue;
      const match = left
        .get(keyOf(entry))
        ?.find(({ message, count }) => count > 0 && test(message, entry.message));
      if (!match) continue;
      match.count--;
      matched.add(entry);
    }
  }
  return matched;
}
