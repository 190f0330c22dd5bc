import { inspect, isDeepStrictEqual, types } from 'node:util';
import type { ShownDate } from '../../jsdoc/shown-date.ts';
import type { ShownValue } from '../../jsdoc/shown-value.ts';

type Shown<Type> = ShownValue & { type: Type };

/** Thrown when a shown value is neither the real one nor surely another. */
export class Undecidable extends Error {}

/** An iterator may never end. */
const MAX_ITEMS = 10_000;
/** How far floating-point arithmetic strays, as a share of the result. */
const EPSILON = 1e-12;

/** Compares real values with shown ones. */
export class Matcher {
  readonly #evaluate: (code: string) => unknown;

  /** @param evaluate Gives the value of a variable or a call that a result names. */
  constructor(evaluate: (code: string) => unknown) {
    this.#evaluate = evaluate;
  }

  canEvaluate({ text }: Shown<'code'>): boolean {
    try {
      this.#evaluate(text);
      return true;
    } catch {
      return false;
    }
  }

  /** @throws {Undecidable} If there is no telling. */
  matches(shown: ShownValue, actual: unknown): boolean {
    if (this.#isSame(shown, actual)) return true;
    if (!isInstance(actual)) return false;
    // An instance may be shown as what it stands for: a URL as its text, a decimal as its number.
    const forms = otherFormsOf(actual);
    if (
      forms.some(
        (it) =>
          this.#isSame(shown, it) ||
          (shown.type === 'number' && typeof it === 'string' && this.#isSame(shown, Number(it))),
      )
    )
      return true;
    if (isComparable(shown, actual, forms)) return false;
    throw new Undecidable();
  }

  #isSame(shown: ShownValue, actual: unknown): boolean {
    switch (shown.type) {
      case 'elision':
        return true;
      case 'constant':
        return actual === shown.value;
      case 'number':
        return typeof actual === 'bigint'
          ? Number(actual) === shown.value
          : typeof actual === 'number' && isNear(shown, actual);
      case 'string':
        return (
          typeof actual === 'string' && (actual === shown.raw || matchesText(shown.value, actual))
        );
      case 'date':
        return types.isDate(actual) ? isAt(shown, actual.getTime()) : actual === shown.text;
      case 'function':
        return typeof actual === 'function';
      case 'printed':
        return (typeof actual === 'string' ? actual : inspect(actual)) === shown.text;
      case 'code':
        return this.#isValueOf(shown, actual);
      case 'array':
        return isList(actual) && this.#areInOrder(shown.items, itemsOf(actual));
      case 'set':
        return types.isSet(actual) && this.#areInAnyOrder(shown.items, [...actual]);
      case 'map':
      case 'object':
        if (types.isMap(actual)) return this.#isMap(shown, actual);
        return shown.type === 'object' && this.#isObject(shown, actual);
    }
  }

  #isValueOf({ text }: Shown<'code'>, actual: unknown): boolean {
    const expected = this.#evaluate(text);
    if (isDeepStrictEqual(expected, actual)) return true;
    // `Maybe.Nothing` names a constructor, and two functions that do the same are never equal.
    if (typeof expected === 'function' || expected === undefined) throw new Undecidable();
    return (
      inspect(expected, { depth: null, sorted: true }) ===
      inspect(actual, { depth: null, sorted: true })
    );
  }

  #areInOrder(shown: readonly ShownValue[], actual: readonly unknown[]): boolean {
    const gap = shown.findIndex(({ type }) => type === 'elision');
    const head = gap === -1 ? shown : shown.slice(0, gap);
    if (gap === -1 ? actual.length !== head.length : actual.length < gap) return false;
    if (!head.every((it, index) => this.matches(it, actual[index]))) return false;
    for (let next = gap; gap !== -1 && next <= actual.length; next++) {
      if (this.#areInOrder(shown.slice(gap + 1), actual.slice(next))) return true;
    }
    return gap === -1;
  }

  #areInAnyOrder(shown: readonly ShownValue[], actual: readonly unknown[]): boolean {
    const items = shown.filter(({ type }) => type !== 'elision');
    const left = [...actual];
    for (const item of items) {
      const index = left.findIndex((it) => this.matches(item, it));
      if (index === -1) return false;
      left.splice(index, 1);
    }
    return left.length === 0 || items.length < shown.length;
  }

  #isMap(
    { type, entries, isPartial }: Shown<'map' | 'object'>,
    map: Map<unknown, unknown>,
  ): boolean {
    // Shown as an object, its keys have become strings.
    const actual = [...map].map(([key, value]) => [type === 'object' ? String(key) : key, value]);
    const pairs = entries.map((items): ShownValue => ({ type: 'array', items }));
    return this.#areInAnyOrder(isPartial ? [...pairs, { type: 'elision' }] : pairs, actual);
  }

  #isObject({ entries, isPartial }: Shown<'map' | 'object'>, actual: unknown): boolean {
    if (Object(actual) !== actual || Array.isArray(actual)) return false;
    const object = actual as Record<string, unknown>;
    const keys = entries.map(([key]) => keyOf(key));
    // An instance has fields that are no business of the reader's.
    const isComplete =
      isPartial ||
      (isInstance(object) && keys.length > 0) ||
      Object.keys(object).every((key) => keys.includes(key) || object[key] === undefined);
    return (
      isComplete && entries.every(([, value], index) => this.matches(value, object[keys[index]!]))
    );
  }
}

/** An instance as the text, the number or the date that it stands for, if it is shown as one. */
export function inFormOf({ type }: ShownValue, actual: unknown): unknown {
  if (!isInstance(actual) || types.isDate(actual)) return actual;
  const fits = (form: unknown): boolean =>
    type === 'date' ? types.isDate(form) : typeof form === type;
  return (type === 'object' ? undefined : otherFormsOf(actual).find(fits)) ?? actual;
}

/** Whether two texts are the same, but for what the shown one leaves out with three dots. */
export function matchesText(shown: string, actual: string): boolean {
  const [first = '', ...rest] = shown.split(/\.{3}|…/);
  const last = rest.pop();
  // `Intl` prints spaces that look like any other.
  if (last === undefined)
    return shown === actual || shown === actual.replace(/[\u00a0\u202f]/g, ' ');
  let offset = first.length;
  for (const part of rest) {
    const index = actual.indexOf(part, offset);
    if (index === -1) return false;
    offset = index + part.length;
  }
  return actual.startsWith(first) && actual.slice(offset).endsWith(last);
}

/** An instance that shows nothing of the kind, as one with private fields, may still be what is meant. */
function isComparable(shown: ShownValue, instance: object, forms: readonly unknown[]): boolean {
  if (shown.type === 'code' || types.isMap(instance) || types.isSet(instance)) return true;
  if (shown.type === 'array') return Symbol.iterator in instance;
  if (shown.type !== 'object') return forms.length > 0;
  return shown.entries.some(([key]) => keyOf(key) in instance) || forms.some(isPlain);
}

function isNear({ value, decimals }: Shown<'number'>, actual: number): boolean {
  // Few authors tell -0 from 0, but one who writes it means it.
  if (Object.is(value, -0) && decimals === 0) return Object.is(actual, -0);
  if (value === actual || Object.is(value, actual)) return true;
  if (!Number.isFinite(value) || (decimals === 0 && Number.isSafeInteger(actual))) return false;
  const error =
    Math.abs(actual - value) - EPSILON * Math.max(Math.abs(value), decimals === 0 ? 1 : 0);
  const unit = decimals === 0 ? 0 : 10 ** -decimals;
  const isCutOff = Math.abs(actual) > Math.abs(value) && error < unit * 0.999;
  return error <= unit / 2 || isCutOff;
}

function isAt({ iso, precision }: ShownDate, time: number): boolean {
  const since = time - Date.parse(iso);
  return since >= 0 && since < precision;
}

function keyOf(key: ShownValue): string {
  if ('value' in key) return String(key.value);
  throw new Undecidable();
}

function isPlain(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isInstance(value);
}

/** An object of a class, other than an array. */
function isInstance(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return (
    types.isArgumentsObject(value) ||
    ![null, Object.prototype].includes(Object.getPrototypeOf(value) as object | null)
  );
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

const drained = new WeakMap<object, unknown[]>();

/** An iterator gives its items only once. */
export function itemsOf(list: Iterable<unknown>): unknown[] {
  if (Array.isArray(list)) return list;
  if (drained.has(list)) return drained.get(list)!;
  const items: unknown[] = [];
  for (const item of list) if (items.push(item) === MAX_ITEMS) break;
  if ('next' in list) drained.set(list, items);
  return items;
}

/** What an instance says of itself as JSON, as a primitive and as text. */
function otherFormsOf(instance: object): unknown[] {
  const forms = ['toJSON', 'valueOf', 'toString'].flatMap((name): unknown[] => {
    const method: unknown = Reflect.get(instance, name);
    return typeof method === 'function' && method !== Reflect.get(Object.prototype, name)
      ? [method.call(instance)]
      : [];
  });
  if (instance instanceof Error) forms.push(instance.message);
  const time = forms.find((it) => typeof it === 'number');
  return time === undefined ? forms : [...forms, new Date(time)];
}
