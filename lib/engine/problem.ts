import type { Position } from '../jsdoc.ts';
import type { FixFields } from './fix.ts';

export type Severity = 'error' | 'warning';

/** Lines count from 1 and columns from 0. Reporters add 1 to the columns. */
export interface Region extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Problem extends Region, FixFields {
  readonly filename: string;
  /** The rule's hyphenated name, or `parse-error`, `internal-error` or `unused-directive`. */
  readonly rule: string;
  /** The check of that rule, if the config names it on its own. */
  readonly check?: string;
  readonly severity: Severity;
  readonly message: string;
  /** `line` and `column` again, as a position. */
  readonly loc: Position;
  /** What it conflicts with in the same file. An empty region stands for its line. */
  readonly related?: Region;
}

export const PARSE_ERROR = 'parse-error';
export const INTERNAL_ERROR = 'internal-error';
export const UNUSED_DIRECTIVE = 'unused-directive';

/** The message as the line-based reporters show it. */
export function headline({ rule, severity, message }: Problem): string {
  return `${severity === 'warning' ? 'warning: ' : ''}${rule}: ${message}`;
}

export function byPlace(a: Problem, b: Problem): number {
  return (
    a.line - b.line || a.column - b.column || Number(a.rule > b.rule) - Number(a.rule < b.rule)
  );
}
