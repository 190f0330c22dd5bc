import { AssertionError } from 'node:assert';
import { inspect } from 'node:util';
import { INTERNAL_ERROR, PARSE_ERROR, type Problem } from '../engine/problem.ts';
import { LINE_BREAK } from '../jsdoc/location.ts';
import type { ExpectedProblem, Row } from './row.ts';
import { isSimilar } from './similar.ts';

/** Fails with the code, marked where problems were expected and where they were found. */
export function expectProblems(
  code: string,
  actual: Problem[],
  errors: Row['errors'],
  note = '',
): void {
  const expected = typeof errors === 'object' ? [errors].flat() : [];
  const fault = findFault(actual, errors ?? 0, expected);
  if (fault === undefined) return;
  throw new AssertionError({ message: `${fault}${note}\n\n${mark(code, actual, expected)}\n` });
}

function findFault(
  actual: Problem[],
  errors: NonNullable<Row['errors']>,
  expected: ExpectedProblem[],
): string | undefined {
  // A typo in the code, or a crash of the rule, must not pass for the problem that was meant.
  const accident = actual.find(
    ({ rule }) =>
      (rule === PARSE_ERROR || rule === INTERNAL_ERROR) && !expected.some((it) => it.rule === rule),
  );
  if (accident) return `Unexpected ${accident.rule}: ${accident.message}`;

  const count =
    typeof errors === 'number' ? errors : Array.isArray(errors) ? errors.length : undefined;
  if (count === undefined ? actual.length === 0 : actual.length !== count) {
    return `Expected ${count ?? 'at least 1'} problem${(count ?? 1) === 1 ? '' : 's'}, but found ${actual.length}`;
  }
  const index = expected.findIndex(
    (it, at) => typeof it !== 'object' || !isSimilar(actual[at], it),
  );
  return index === -1 ? undefined : `Problem ${index + 1} does not match ${show(expected[index])}`;
}

function mark(code: string, actual: Problem[], expected: ExpectedProblem[]): string {
  const marks = [
    ...expected.map((it) => ({
      line: it.loc?.line ?? it.line,
      column: it.loc?.column ?? it.column ?? 0,
      text: `expected ${show(it)}`,
    })),
    ...actual.map(({ line, column, rule, message }) => ({
      line,
      column,
      text: `actual ${line}:${column} ${rule}: ${message}`,
    })),
  ];
  const lines = code.split(LINE_BREAK);
  const listing = lines.flatMap((text, index) => [
    `${String(index + 1).padStart(4)} | ${text.replaceAll('\t', ' ')}`,
    ...marks
      .filter(({ line }) => line === index + 1)
      .map((it) => `     | ${' '.repeat(it.column)}^ ${it.text}`),
  ]);
  const unplaced = marks.filter(({ line = 0 }) => lines[line - 1] === undefined);
  return [...listing, ...unplaced.map(({ text }) => `     ? ${text}`)].join('\n');
}

function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity });
}
