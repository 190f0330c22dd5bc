import { isDeepStrictEqual } from 'node:util';

/**
 * A partial deep match: every key of `expected` must match in `actual`, which may have more.
 * Lists must have the same length, and a regular expression matches a string.
 */
export function isSimilar(actual: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp && typeof actual === 'string')
    return actual.search(expected) !== -1;
  if (typeof expected !== 'object' || expected === null) return Object.is(actual, expected);
  if (typeof actual !== 'object' || actual === null) return false;
  // These keep their content out of their keys, so they would match anything.
  if ([RegExp, Date, Map, Set, Error].some((type) => expected instanceof type))
    return isDeepStrictEqual(actual, expected);
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) {
    return false;
  }
  return Object.entries(expected).every(([key, value]) =>
    isSimilar((actual as Record<string, unknown>)[key], value),
  );
}
