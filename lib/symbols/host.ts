import type { Module } from './module-graph.ts';
import type { ModuleRequest } from './summary.ts';
import type { Digest } from './text-digest.ts';

/** What the index needs from outside. It does no I/O itself. Paths are absolute. */
export interface IndexHost {
  /** Undefined for a file that cannot be read or parsed. */
  moduleAt(path: string): Module | undefined;
  /** What a file's text shows without a parse. */
  digestAt(path: string): Digest | undefined;
  /** The digest that it already has of a file, if that is of this very text. */
  knownDigest?(path: string, text: string): Digest | undefined;
  /**
   * The file that a specifier means.
   * @returns False if it is surely none, and undefined if it is out of sight.
   */
  resolve(request: Omit<ModuleRequest, 'line'>, importer: string): string | false | undefined;
  /** Whether a relative path leads to a file or a folder; undefined if that is out of sight. */
  exists(relative: string, from: string): boolean | undefined;
  /** Searches the text of a file's project, without parsing it. Undefined if it is too large. */
  search(from: string, query: Query): readonly string[] | undefined;
}

/**
 * - `declares` finds the files that seem to declare a name, or `module:` and a module's name.
 * - `mentions` finds those whose code has each of some words, parted by spaces.
 * - `uses` finds just two files whose code has a word: enough to tell that another file does.
 * - `similar` finds the declared names that a name may be a typo of.
 * - `depends` finds the dependencies that may supply a name.
 * - `package` finds the name of the project's package.
 * - `typings` finds the declaration files that its package.json names for a specifier.
 */
export type Query = readonly [
  kind: 'declares' | 'mentions' | 'uses' | 'similar' | 'depends' | 'package' | 'typings',
  text: string,
];

export type TextQuery = readonly [
  kind: Exclude<Query[0], 'depends' | 'package' | 'typings'>,
  text: string,
];

/** The other queries are about the project's package.json. */
export function isTextQuery(query: Query): query is TextQuery {
  return query[0] !== 'depends' && query[0] !== 'package' && query[0] !== 'typings';
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/i.test(path);
}

/** For a file that is on its own. */
export const NO_PROJECT: IndexHost = {
  moduleAt: () => undefined,
  digestAt: () => undefined,
  resolve: () => undefined,
  exists: () => undefined,
  search: () => [],
};
