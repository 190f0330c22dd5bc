import type { Kind } from '../symbols/kinds.ts';

/** Version 1 of what `tagwright coverage` prints as JSON. Fields may be added, but none may change. */
export interface Coverage extends Share {
  version: 1;
  /** Sorted by path. A file in which nothing counts is not listed. */
  files: FileCoverage[];
  /** With entry files only: each name that they export, sorted by entry file and then by name. */
  exports?: EntryExport[];
}

export interface Share {
  documented: number;
  total: number;
  /** Rounded down to two decimals, so that 100 means all. It is 100 too when nothing counts. */
  percent: number;
}

export interface FileCoverage extends Share {
  /** Relative to the working folder, with forward slashes. */
  file: string;
  /** What lacks a comment, sorted by line. */
  missing: { name: string; longname: string; kind: Kind; line: number }[];
}

/** The last five fields are absent where the name stands for a whole module or for a dependency's. */
export interface EntryExport {
  entry: string;
  /** As it is imported: `Point`, `default`, or `geo.Point` after `export * as geo`. */
  name: string;
  longname?: string;
  kind?: Kind;
  file?: string;
  line?: number;
  documented?: boolean;
}
