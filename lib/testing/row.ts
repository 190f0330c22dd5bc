import { suggest } from '../jsdoc/nearest.ts';
import type { Problem } from '../engine/problem.ts';

/** Any fields of a problem. Lines count from 1 and columns from 0. */
export type ExpectedProblem = Partial<Omit<Problem, 'loc' | 'message'>> & {
  loc?: { line?: number; column?: number };
  message?: string | RegExp;
};

/** Rules by either spelling of their names, each with its value or with `[level, value]`. */
export type Rules = Record<string, unknown>;

/** One test case. */
export interface Row {
  it: string;
  /** The code, or a function whose body is the code. */
  code: string | (() => unknown);
  /** Selects the language, as in `'case.ts'`. */
  filename?: string;
  /** Further files of the row's project, by their paths, for a rule that asks the index. */
  files?: Record<string, Row['code']>;
  /** Takes the place of the rules that `rules()` set. */
  rules?: Rules;
  /** Absent for none; a count; an object for the first problem; or a list for all. */
  errors?: number | ExpectedProblem | ExpectedProblem[];
  /** The code after `--fix`, or null if that leaves it as it is. */
  output?: string | (() => unknown) | null;
  /** The same, after `--fix-unsafe`. */
  unsafeOutput?: Row['output'];
  skip?: boolean;
  only?: boolean;
}

const KEYS = [
  'it',
  'code',
  'filename',
  'files',
  'rules',
  'errors',
  'output',
  'unsafeOutput',
  'skip',
  'only',
];

/** A misspelt key would otherwise make a row that asserts less than its author thinks. */
export function checkRow(row: Row): void {
  const unknown = Object.keys(row).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(
      `A row has no key \`${unknown}\`; accepted keys: ${KEYS.join(', ')}${suggest(unknown, KEYS)}`,
    );
  }
  if (typeof row.code !== 'string' && typeof row.code !== 'function') {
    throw new TypeError('A row needs `code`: a string, or a function whose body is the code');
  }
  if (row.errors === null || !['undefined', 'number', 'object'].includes(typeof row.errors)) {
    throw new TypeError('`errors` must be a count, an object or a list of objects');
  }
}

/** A string as it is; a function's body from its first line, without the indentation that all lines share. */
export function textOf(code: Row['code']): string {
  if (typeof code === 'string') return code;
  const source = code.toString();
  const head = /^[^(]*\([^()]*\)\s*(?:=>\s*)?\{/.exec(source)?.[0];
  if (head === undefined) {
    throw new TypeError('A function that holds code needs a body in braces');
  }
  const body = source.slice(head.length, -1);
  const lines = body.replace(/^[ \t]*\r?\n|[ \t]*$/g, '').split('\n');
  const indents = lines.filter((line) => /\S/.test(line)).map((line) => line.search(/\S/));
  const shared = Math.min(...indents);
  return lines.map((line) => line.slice(shared)).join('\n');
}
