/**
 * What other files may need to know of a file. It is plain data with no syntax tree, so it is small
 * to keep, and can be stored or passed between threads.
 * @module
 */
import type { Kind } from './kinds.ts';
import type { Owner } from './namepath.ts';

export interface Summary<View = undefined> {
  /** `script` exports nothing that can be seen. */
  readonly format: 'esm' | 'commonjs' | 'script';
  /** Whether it may export more than it lists, as a declaration file or `exports[key] = …` does. */
  readonly isOpen: boolean;
  /** All that it declares or documents, but for what is local to a function. */
  readonly symbols: readonly SymbolSummary<View>[];
  readonly exports: Readonly<Record<string, Reference>>;
  /** The modules of which it exports every name. */
  readonly stars: readonly Star[];
  /** By their local names, including those of `require` and `@import`. */
  readonly imports: Readonly<Record<string, Reference>>;
  /** The names of the things to which it adds members that cannot be listed, as a mixin does. */
  readonly mixedInto: readonly string[];
}

/** One definition of a symbol. Overloads and merged declarations share a `longname`. */
export interface SymbolSummary<View = undefined> {
  readonly name: string;
  /** What its declaration calls a default export, whose `name` is that of its `@module`. */
  readonly localName?: string;
  /** JSDoc's namepath: `Point#getX`, `Point.origin`, `module:a/b~c`. */
  readonly longname: string;
  readonly owner?: Owner;
  readonly kind: Kind;
  readonly line: number;
  readonly documented: boolean;
  /** What a typedef or an alias stands for, as written, unless that is long. */
  readonly type?: string;
  /** How many arguments it takes, if it is a function or has a constructor. */
  readonly arity?: Arity;
  /** Whether its members are all in sight, given those of its bases. */
  readonly isClosed: boolean;
  /** What it extends or implements. */
  readonly bases: readonly Reference[];
  /** The symbol that it merely exports, imports or gives another name. */
  readonly forward?: Reference;
  /** The members that are written in its body or its object literal, whatever their tags say. */
  readonly written?: readonly number[];
  /** What the maker of the summary has asked to keep as well. */
  readonly view?: View;
}

export interface Arity {
  readonly min: number;
  /** Absent if it takes any number. */
  readonly max?: number;
}

/** What an expression or a specifier stands for. With no `symbol` and no `module`, nothing in sight. */
export interface Reference {
  /** An index into the same file's symbols. */
  readonly symbol?: number;
  readonly module?: ModuleRequest;
  /** The members or exports that lead on from there. */
  readonly path: readonly string[];
  /** Whether a doc comment stands on the way, as on `export { a }`. */
  readonly commented?: boolean;
  /** The line of `export { a } from`, which is wrong if the module lacks the name. */
  readonly reexportLine?: number;
}

export interface ModuleRequest {
  readonly specifier: string;
  /** Selects among the `exports` of a package. */
  readonly condition: 'import' | 'require';
  readonly line: number;
}

export interface Star {
  readonly source: Reference;
  /** `export *`, `module.exports = require(…)`, or a spread into the exports. */
  readonly form: 'star' | 'whole' | 'spread';
}

export const OUT_OF_SIGHT: Reference = { path: [] };

export function entryOf<Value>(
  record: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

const MAX_TYPE_LENGTH = 200;

/** A type as a summary keeps it. */
export function brief(type: string | undefined): string | undefined {
  return type && type.length <= MAX_TYPE_LENGTH ? type : undefined;
}
