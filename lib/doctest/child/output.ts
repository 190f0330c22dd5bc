import assert from 'node:assert';
import { format } from 'node:util';

/** One call of `console.log` or the like. */
export interface Print {
  readonly args: readonly unknown[];
  readonly text: string;
}

/** A loop that prints should end by the timeout, and not for want of memory. */
const MAX_PRINTS = 10_000;

/** What has been printed since this was last emptied. */
export const prints: Print[] = [];

export function captureOutput(): void {
  const record = (...args: unknown[]): void => {
    if (prints.length < MAX_PRINTS) prints.push({ args, text: format(...args) });
  };
  for (const name of ['log', 'info', 'debug', 'warn', 'error'] as const) console[name] = record;
  console.dir = (value: unknown) => record(value);
  console.assert = (value: unknown) => assert(value, 'the condition is false');
  process.stdout.write = (chunk: unknown) => {
    record(String(chunk).replace(/\n$/, ''));
    return true;
  };
}
