import { isDeepStrictEqual } from 'node:util';

/** Leaves out a value that is our rule's default. */
export function unlessDefault<Value>(usual: unknown, value: Value): Value | undefined {
  return isDeepStrictEqual(value, usual) ? undefined : value;
}
