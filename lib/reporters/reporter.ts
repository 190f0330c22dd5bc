import type { Errors } from '../engine/errors.ts';
import type { Problem } from '../engine/problem.ts';

/** Gives the whole report, so that it can be written at once. */
export type Reporter = (results: readonly Errors[], options: { colors: boolean }) => string;

export function problemsOf(results: readonly Errors[]): Problem[] {
  return results.flatMap((errors) => errors.getErrorList());
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
