import { printable } from '../engine/code-frame.ts';
import type { Errors } from '../engine/errors.ts';
import type { Problem } from '../engine/problem.ts';

interface ReporterOptions {
  readonly colors: boolean;
  /** What a rule checks, in a sentence, if the rule says. */
  readonly summaryOf: (rule: string) => string | undefined;
  /** The columns of the terminal, if the report goes to one. */
  readonly width?: number;
  /** Tells the user something on standard error. */
  readonly notify: (message: string) => void;
  readonly run: Run;
}

/** What a run did, beyond the problems that are shown. */
export interface Run {
  /** With those that `--quiet` and `maxErrors` hide. */
  readonly problems: readonly Problem[];
  readonly milliseconds: number;
  /** Whether a baseline has taken problems out. */
  readonly hasBaseline: boolean;
  /** Whether the user has asked to see only errors. */
  readonly isQuiet: boolean;
  /** The fixes that have been made. */
  readonly fixed: 'none' | 'safe' | 'all';
  /** How many files they have changed. */
  readonly fixedFiles: number;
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

/** The problems of each rule, in the order of the rules' names. */
export function groupByRule(problems: readonly Problem[]): Map<string, Problem[]> {
  const rules = [...new Set(problems.map(({ rule }) => rule))].sort();
  const groups = new Map(rules.map((rule): [string, Problem[]] => [rule, []]));
  for (const problem of problems) groups.get(problem.rule)!.push(problem);
  return groups;
}
