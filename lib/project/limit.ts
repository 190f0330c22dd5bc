import type { Errors } from '../engine/errors.ts';

/**
 * Keeps the first so many problems of a run. Errors go before warnings, so that a run which
 * fails always shows why.
 * @returns How many were dropped.
 */
export function limitProblems(results: readonly Errors[], limit: number): number {
  if (limit === Infinity) return 0;
  const problems = results.flatMap((errors) => errors.getErrorList());
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const kept = new Set(errorsFirst.slice(0, limit));
  for (const errors of results) errors.filter((problem) => kept.has(problem));
  return problems.length - kept.size;
}
