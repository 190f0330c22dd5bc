/**
 * Types and values in just enough detail to tell that two have nothing in common. It is no type
 * checker: what takes one to work out is `unknown`, and fits everything.
 * @module
 */
import { inheritsOnPlatform } from '../names/globals.ts';

/** One alternative of a type. */
export interface Sort {
  /** `object` is any value that is no primitive, and `record` an object with the keys of its type. */
  readonly kind:
    | 'string'
    | 'number'
    | 'boolean'
    | 'bigint'
    | 'symbol'
    | 'null'
    | 'undefined'
    | 'never'
    | 'function'
    | 'array'
    | 'promise'
    | 'instance'
    | 'record'
    | 'object'
    | 'unknown';
  /** The name that it is written by. */
  readonly name?: string;
  /** The value of a literal. */
  readonly constant?: unknown;
  /** The elements of an array, or what a promise gives. */
  readonly of?: readonly Sort[];
  /** It can be of no other class: an array or object literal, or an instance of a class with no inheritance. */
  readonly isFinal?: boolean;
}

export const FINAL_CLASS =
  /^(?:ArrayBuffer|DataView|Date|Map|RegExp|Set|WeakMap|WeakSet|(?:Float|Int|Uint)\d+Array)$/;

export const ANY_SORT: Sort = { kind: 'unknown' };

export const PRIMITIVES: ReadonlySet<Sort['kind']> = new Set([
  'string',
  'number',
  'boolean',
  'bigint',
  'symbol',
  'null',
  'undefined',
]);

export function isPrimitive({ kind }: Sort): boolean {
  return PRIMITIVES.has(kind);
}

/** False only if no value can be of both types. */
export function mayOverlap(one: readonly Sort[], other: readonly Sort[]): boolean {
  if (one.length === 0 || other.length === 0) return true;
  return one.some((a) => other.some((b) => meets(a, b) && meets(b, a)));
}

/** Holds `a` against `b`. Each exception needs to be made in one direction only. */
function meets(a: Sort, b: Sort): boolean {
  // Whatever `Lamp` is, a list of lamps is not one.
  if (a.kind === 'array' && b.name && b.kind !== 'array' && b.kind !== 'object') {
    if (a.of?.length && a.of.every(({ name }) => name === b.name)) return false;
  }
  if ([a, b].some(({ kind }) => kind === 'unknown' || kind === 'never')) return true;
  if (isPrimitive(a) || isPrimitive(b)) {
    const areLiterals = 'constant' in a && 'constant' in b;
    return a.kind === b.kind && (!areLiterals || a.constant === b.constant);
  }
  if (a.kind === 'object' || b.kind === 'object') return true;
  if (a.kind === 'instance' && b.kind === 'instance') {
    if (a.name === b.name || !a.isFinal || !b.isFinal) return true;
    return inheritsOnPlatform(a.name!, b.name!) || inheritsOnPlatform(b.name!, a.name!);
  }
  if (a.kind === b.kind) return mayOverlap(a.of ?? [], b.of ?? []);
  if ([a, b].some(({ kind, isFinal }) => kind === 'array' && isFinal)) return false;
  if (a.kind === 'record' && a.isFinal && b.isFinal && FINAL_CLASS.test(b.name ?? '')) return false;
  // An object with the right keys may stand in for an instance, a function or a promise.
  if (a.kind === 'record' || b.kind === 'record') return a.kind !== 'array' && b.kind !== 'array';
  return [a, b].some(({ kind, isFinal }) => kind === 'instance' && !isFinal);
}
