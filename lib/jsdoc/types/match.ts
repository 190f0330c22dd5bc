import type { NameNode, TypeNode } from './model.ts';
import type { Value } from './values.ts';

export interface MatchOptions {
  /**
   * Reads types as most teams write them, rather than as Closure does: the case of a native name
   * does not matter, so `{String}` takes `'text'`.
   */
  readonly loose?: boolean;
  /** Takes `Promise<T>` for `T`, as is right for what an async function returns. */
  readonly awaited?: boolean;
  /**
   * Says that a name is a class that extends nothing. Any other name that is not built in may be
   * an alias or a subclass, and so rules nothing out.
   */
  readonly isPlainClass?: (name: string) => boolean;
  /** Says that one class is a subclass of another, or implements it. */
  readonly inherits?: (name: string, base: string) => boolean;
}

const PRIMITIVES = new Set(['string', 'number', 'boolean', 'bigint', 'symbol']);
const WRAPPERS = new Set(['String', 'Number', 'Boolean', 'BigInt', 'Symbol']);
const EMPTY = new Set(['null', 'undefined', 'void', 'never']);
const BUILT_IN_CLASSES = new Set(
  `Array ArrayBuffer BigInt Boolean DataView Date Error EvalError Float32Array Float64Array Function
   Int8Array Int16Array Int32Array Map Number Promise RangeError ReferenceError RegExp Set String
   Symbol SyntaxError TypeError URIError Uint8Array Uint16Array Uint32Array WeakMap WeakSet`.split(
    /\s+/,
  ),
);
/** The right spelling of each built-in name, by its lower case. */
const BUILT_INS = new Map(
  [...BUILT_IN_CLASSES, 'Object', ...PRIMITIVES, ...EMPTY].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** A primitive fits a record that asks only for what it has, as a string fits `{length: number}`. */
const MEMBERS: Partial<Record<Value['kind'], object>> = {
  string: String.prototype,
  number: Number.prototype,
  boolean: Boolean.prototype,
  bigint: BigInt.prototype,
};

/** Whether a name stands for objects, which Closure takes to be nullable unless marked `!`. */
export function isReferenceName(name: string): boolean {
  return !PRIMITIVES.has(name) && !EMPTY.has(name) && name !== 'any' && name !== 'unknown';
}

/** False only when the type surely excludes the value. */
export function admits(type: TypeNode, value: Value, options: MatchOptions): boolean {
  const anyPart = (): boolean => type.parts.some((part) => admits(part, value, options));
  switch (type.kind) {
    case 'any':
    case 'opaque':
      return true;
    case 'union':
      return anyPart();
    case 'nullable':
      return value.kind === 'null' || anyPart();
    case 'non-null':
      return value.kind !== 'null' && anyPart();
    case 'literal':
      return (
        value.kind === typeof type.value &&
        (!('constant' in value) || value.constant === type.value)
      );
    case 'function':
      return value.kind === 'function' || isUnknownInstance(value, options);
    case 'array':
      return value.kind === 'null' || value.kind === 'array' || isUnknownInstance(value, options);
    case 'record': {
      const members = MEMBERS[value.kind];
      return members ? type.keys.every((key) => key in members) : isObject(value);
    }
    case 'name':
      return nameAdmits(type, value, options);
  }
}

function nameAdmits(type: NameNode, value: Value, options: MatchOptions): boolean {
  const { name: written, parts } = type;
  if (options.awaited && value.kind === 'instance' && value.of === 'Promise') return true;
  if (options.awaited && written === 'Promise')
    return !parts[0] || admits(parts[0], value, options);
  const lower = written.toLowerCase();
  const name =
    options.loose || !WRAPPERS.has(written) ? (BUILT_INS.get(lower) ?? written) : written;

  if (name === 'any' || name === 'unknown') return true;
  if (EMPTY.has(name)) return value.kind === (name === 'void' ? 'undefined' : name);
  if (PRIMITIVES.has(name)) {
    const wrapped = value.kind === 'instance' && value.of.toLowerCase() === name;
    return value.kind === name || (wrapped && options.loose === true);
  }
  if (value.kind === 'null') return true;
  if (name === 'Object') return isObject(value);

  const builtIn = BUILT_IN_CLASSES.has(name);
  if (!builtIn && !options.isPlainClass?.(name)) return true;
  if (value.kind === 'instance') {
    const isError = name === 'Error' && value.of.endsWith('Error');
    if (value.of === name || isError || isUnknownInstance(value, options)) return true;
    return options.inherits?.(value.of, name) ?? false;
  }
  if (WRAPPERS.has(name)) return false;
  // An object literal may stand in for an instance of any class but the language's own.
  return builtIn ? value.kind === lower : value.kind === 'object';
}

function isObject({ kind }: Value): boolean {
  return kind === 'object' || kind === 'array' || kind === 'function' || kind === 'instance';
}

/** An instance of a class that might extend anything. */
function isUnknownInstance(value: Value, options: MatchOptions): boolean {
  if (value.kind !== 'instance') return false;
  return !BUILT_IN_CLASSES.has(value.of) && !options.isPlainClass?.(value.of);
}
