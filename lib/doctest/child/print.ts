import { inspect, types } from 'node:util';
import { itemsOf } from './match.ts';

const MAX_QUOTED = 200;
const MAX_REPLACEMENT = 400;
const MAX_DEPTH = 8;

/**
 * A value on one line, as an author would show it.
 * @param value The real result.
 * @param model The shown one, whose quotes and dates are followed.
 */
export function printValue(value: unknown, model = ''): string {
  const showsInstant = /\d(?:Z|[+-]\d\d:\d\d)|GMT|UTC/.test(model);
  const print = (it: unknown, depth: number): string => {
    if (typeof it === 'string' && /^[^']*"/.test(model)) return JSON.stringify(it);
    if (types.isDate(it) && !showsInstant && !Number.isNaN(it.getTime()))
      return localTimeOf(it, /\d{4}-\d\d-/.test(model));
    if (typeof it === 'object' && it !== null && depth < MAX_DEPTH) {
      if (Array.isArray(it) || (Symbol.iterator in it && 'next' in it)) {
        return `[${Array.from(itemsOf(it as Iterable<unknown>), (item) => print(item, depth + 1)).join(', ')}]`;
      }
      if (Object.getPrototypeOf(it) === Object.prototype) {
        const entries = Object.entries(it).map(
          ([key, item]) =>
            `${/^(?:[a-z_$][\w$]*|\d+)$/i.test(key) ? key : print(key, depth)}: ${print(item, depth + 1)}`,
        );
        return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
      }
    }
    if (it instanceof Error) return `[${String(it)}]`;
    return inspect(it, { depth: MAX_DEPTH - depth, breakLength: Infinity, compact: true });
  };
  return print(value, 0);
}

/** With no zone, so that a date which is built from local fields is printed the same in every one. */
function localTimeOf(date: Date, asIso: boolean): string {
  if (asIso)
    return new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
      .toISOString()
      .replace(/(?:\.000)?Z/, '');
  const fraction =
    date.getMilliseconds() === 0 ? '' : `.${String(date.getMilliseconds()).padStart(3, '0')}`;
  return date.toString().replace(/ GMT.*/, fraction);
}

/** For a message. */
export function quote(text: string): string {
  const line = text.replace(/\r?\n/g, '\\n');
  return `\`${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}\``;
}

/** The text, if it can stand in a line of a doc comment. */
export function replacementFor(text: string): string | undefined {
  return text.length <= MAX_REPLACEMENT && !/[\n\r\u2028\u2029]|\*\//.test(text) ? text : undefined;
}
