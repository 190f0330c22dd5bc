import type { Target } from './module-graph.ts';
import type { SymbolSummary } from './summary.ts';

/** What the index says of a name. A rule reports only what is missing. */
export type Answer = Found | Missing | Unknown;

export interface Found {
  readonly status: 'found';
  /** Absent for what the index only knows to exist, such as a global or a local variable. */
  readonly symbol?: IndexedSymbol;
}

export interface Missing {
  readonly status: 'missing';
  /** What is missing: a whole name, a member of `owner`, an export of `owner`, a file or a `@module`. */
  readonly what: 'name' | 'member' | 'export' | 'file' | 'module';
  /** The part of the name that is missing. */
  readonly name: string;
  readonly owner?: string;
  /** A real name that it is surely a typo of, or for which it was imported under another name. */
  readonly similar?: string;
  /** Set if the owner does have the member, but only on this other side. */
  readonly side?: 'static' | 'instance';
}

/** Something out of sight could supply the name. */
export interface Unknown {
  readonly status: 'unknown';
}

export interface IndexedSymbol extends Pick<
  SymbolSummary,
  'name' | 'longname' | 'kind' | 'line' | 'documented' | 'arity' | 'type'
> {
  /** An absolute path. */
  readonly file: string;
}

export const FOUND: Found = { status: 'found' };
export const UNKNOWN: Unknown = { status: 'unknown' };

export function foundAs({ module, symbol }: Target): Found {
  if (!symbol) return FOUND;
  const { name, longname, kind, line, documented, arity, type } = symbol;
  return {
    status: 'found',
    symbol: {
      name,
      longname,
      kind,
      line,
      documented,
      arity,
      ...(type && { type }),
      file: module.path,
    },
  };
}

/** Of the answers of several candidates, any that is found; or else missing only if all are. */
export function bestOf(answers: readonly Answer[]): Answer {
  const having = (status: Answer['status']): Answer | undefined =>
    answers.find((it) => it.status === status);
  return (
    having('found') ??
    having('unknown') ??
    answers.find((it) => 'side' in it) ??
    answers[0] ??
    UNKNOWN
  );
}
