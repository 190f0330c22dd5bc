/** One model of a type, whichever grammar read it. Offsets count from the start of its text. */
export type TypeNode =
  | { kind: 'name'; name: string; offset: number; parts: TypeNode[] }
  | { kind: 'literal'; value: string | number | boolean | bigint; parts: TypeNode[] }
  | { kind: 'record'; keys: string[]; parts: TypeNode[] }
  | { kind: ShapeKind; parts: TypeNode[] };

/**
 * - `any` is `*` or `?`.
 * - `nullable` and `non-null` are `?T` and `!T`, with one part.
 * - `array` is `T[]` or a tuple.
 * - `opaque` takes a type checker to understand, such as `keyof T`; only its names are of use.
 */
type ShapeKind = 'any' | 'union' | 'nullable' | 'non-null' | 'array' | 'function' | 'opaque';

export type NameNode = Extract<TypeNode, { kind: 'name' }>;

export function shape(kind: ShapeKind, parts: TypeNode[] = []): TypeNode {
  return { kind, parts };
}

export function named(name: string, offset: number, parts: TypeNode[] = []): TypeNode {
  return { kind: 'name', name, offset, parts };
}

/** Its keys are those that a value must have, with `''` for a signature or a computed key. */
export function record(keys: string[], parts: TypeNode[]): TypeNode {
  return { kind: 'record', keys, parts };
}

export function literal(value: string | number | boolean | bigint): TypeNode {
  return { kind: 'literal', value, parts: [] };
}

/** A string or template literal. An escaped quote opens none, which keeps a search for them linear. */
export const STRING = String.raw`(?<!\\)(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\x60[^\x60]*\x60)`;

/** JSDoc quotes the part of a name that has special characters: `external:"jQuery.fn"`. */
const QUOTED = String.raw`"[^"\n]+"`;

const IDENTIFIER = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;

/** As in `eslint-scope.Variable`. */
const PACKAGE = String.raw`[a-z]+(?:-[a-z\d]+)+\.`;

/** A JSDoc namepath: `Point`, `geo.Point#x`, `Point~Options`, `module:geo/point.Point`. */
export const NAMEPATH = String.raw`(?:(?:module|external|event):(?:[\w$@/~#:-]|\.(?!<)|${QUOTED})+|(?:${PACKAGE})?${IDENTIFIER}(?:[.#~](?:event:)?(?:${IDENTIFIER}|${QUOTED}))*)`;

const WHOLE_NAMEPATH = new RegExp(`^${NAMEPATH}$`, 'u');

export function isNamepath(text: string): boolean {
  return WHOLE_NAMEPATH.test(text);
}
