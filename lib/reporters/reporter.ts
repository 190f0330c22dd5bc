import { printable } from '../engine/code-frame.ts';
import type { Errors } from '../engine/errors.ts';
import type { Problem } from '../engine/problem.ts';

export interface ReporterOptions {
  readonly colors: boolean;
  /** What a rule checks, in a sentence, if the rule says. */
  readonly summaryOf: (rule: string) => string | undefined;
}

/** Gives the whole report, so that it can be written at once. */
export type Reporter = (results: readonly Errors[], options: ReporterOptions) => string;

export function problemsOf(results: readonly Errors[]): Problem[] {
  return results.flatMap((errors) => errors.getErrorList());
}

/** One line. `JSON.stringify` leaves some characters that a terminal would obey as they are. */
export function toJson(value: object): string {
  return `${printable(JSON.stringify(value))}\n`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
