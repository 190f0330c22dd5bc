import { types } from 'node:util';
import type { ShownResult } from '../../jsdoc/shown-results.ts';
import { skip, type Verdict } from '../protocol.ts';
import { matchesText } from './match.ts';
import { printValue, quote, replacementFor } from './print.ts';

const NAMED = /\b((?:[A-Z]\w*)?(?:Error|Exception))\b(?::\s*(.+)|\((['"].+['"])\))?/;
const CONDITION = /\b(?:if|when|unless|after|on|in case)\b/i;

/** Judges a shown throw by the error that came. */
export function judgeThrow({ text }: ShownResult, error: unknown): Verdict {
  const [whole = '', name, afterColon, argument] = NAMED.exec(text) ?? [];
  const message = (afterColon ?? argument)?.replace(/^(['"`])(.*)\1.*$/, '$2');
  const { message: actual = error } = Object(error) as { message?: unknown };
  const hasName = name === undefined || name === 'Error' || namesOf(error).includes(name);
  const hasMessage =
    message === undefined ||
    /^(?:if|when)\b/i.test(message) ||
    isSameMessage(message, String(actual));
  if (hasName && hasMessage) return { status: 'true' };
  const real = types.isNativeError(error)
    ? `${error.name}${message === undefined ? '' : `: ${error.message}`}`
    : undefined;
  return {
    status: 'false',
    message: `The example shows ${quote(whole)}, but the code throws ${describeError(error)}`,
    actual: real && replacementFor(text.replace(whole, () => real)),
  };
}

/** Judges a shown throw by the value that came instead. */
export function judgeMissingThrow(shown: ShownResult, value: unknown): Verdict {
  if (value instanceof Error) return judgeThrow(shown, value);
  // A bare "Error: …" is as often the compiler's, and "throws if" speaks of another call.
  if (shown.marker === 'none' || CONDITION.test(shown.text.replace(/[:('"].*/, '')))
    return skip('prose');
  return {
    status: 'false',
    message: `The example says that this throws, but the result is ${quote(printValue(value))}`,
  };
}

export function describeError(error: unknown, withName = true): string {
  if (!(error instanceof Error)) return quote(printValue(error));
  const message = String(error.message).replace(/\s+/g, ' ').trim();
  return quote(withName ? `${error.name}: ${message}` : message);
}

function namesOf(error: unknown): unknown[] {
  const names = [(Object(error) as Partial<Error>).name];
  for (let it: unknown = Object(error); (it = Object.getPrototypeOf(it));)
    names.push(it.constructor?.name);
  return names;
}

/** Authors shorten a message, or add a note to it. */
function isSameMessage(shown: string, actual: string): boolean {
  const [a = '', b = ''] = [shown, actual].map((it) =>
    it.toLowerCase().replace(/['"`]|(?<!\.)\.$/g, ''),
  );
  return b.includes(a) || a.includes(b) || matchesText(a, b);
}
