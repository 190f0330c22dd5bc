/**
 * The plain data that passes between the command and the process that runs examples.
 * @module
 */
import type { Span } from '../jsdoc.ts';
import type { ShownResult } from '../jsdoc/shown-results.ts';

/** The name under which an example's code reaches its `Probe`. */
export const PROBE = '__tagwright';

/** Why a claim was not judged, in the words of the summary. */
export const SKIP_REASONS = {
  prose: 'in prose',
  fragment: 'in a fragment',
  ignored: 'marked as ignored',
  clock: 'dependent on the clock',
  chance: 'dependent on random values',
  zone: 'dependent on the time zone',
  locale: 'dependent on the locale',
  history: 'dependent on earlier calls',
  refused: 'requiring the network, the disk or a process',
  environment: 'requiring a file, a package or another platform',
  slow: 'waiting longer than the timeout',
  unreached: 'not reached',
  unloadable: 'in a module that cannot be loaded',
} as const;
type SkipReason = keyof typeof SKIP_REASONS;

/** What a result may depend on, besides the code. */
export type Influence = 'clock' | 'chance' | 'zone' | 'locale' | 'history';

/** How a run departs from the usual. */
export interface Conditions {
  /** A shift, in milliseconds. */
  readonly clock?: number;
  readonly zone?: string;
  readonly locale?: string;
  /** Whether the example has run once before, with the same modules. */
  readonly isRepeat?: boolean;
}

/** Something that an example says of one of its steps. `completion` is only that it does not throw. */
export type Claim = { readonly step: number } & (
  ShownResult | (Span & { readonly kind: 'assertion' }) | (Span & { readonly kind: 'completion' })
);

/** A statement at the top of an example, or one further in that has a claim. */
export interface Step {
  /** An expression that is there for its result, so that the example can go on if it fails. */
  readonly isQuery: boolean;
  /** False for a loop, an `if` or a class. */
  readonly hasValue: boolean;
  /** Whether it is a call of `console.log` or the like. */
  readonly prints: boolean;
  /** Whether a comment by it speaks of an error. */
  readonly mayThrow: boolean;
  /** The variables that its call may change: the receiver, and the first argument. */
  readonly operands: readonly string[];
}

/** An example, ready to run. */
export interface Script {
  /** The absolute path of the file that it is in. */
  readonly path: string;
  /** The body of an async function, in JavaScript or TypeScript, with calls of the probe. */
  readonly code: string;
  /** How many of its lines come from earlier blocks of the comment. */
  readonly preludeLines: number;
  readonly steps: readonly Step[];
  readonly claims: readonly Claim[];
  /** The variables that it declares at its top. */
  readonly variables: readonly string[];
  /** The modules that it asks for. */
  readonly specifiers: readonly string[];
  /** What the documented statement declares, and the name of the documented member of that. */
  readonly documented: { readonly names: readonly string[]; readonly member?: string };
}

export interface Skip {
  readonly status: 'skipped';
  readonly reason: SkipReason;
  readonly detail?: string;
}

export interface Refutation {
  readonly status: 'false';
  readonly message: string;
  /** The real result, as it could stand in the comment. */
  readonly actual?: string;
  /** Whether it is that the example never ended, which is not worth waiting for again. */
  readonly isFinal?: boolean;
  /** The line of the example that threw, from 0. */
  readonly line?: number;
}

export type Verdict = { readonly status: 'true' } | Refutation | Skip;

export interface Request {
  readonly script: Script;
  readonly conditions: Conditions;
  readonly setup: string | undefined;
  readonly timeout: number;
}

/** How one run of a script went. */
export type Run =
  | { readonly type: 'ran'; readonly verdicts: Verdict[]; readonly influences: Influence[] }
  | { readonly type: 'unloadable'; readonly isSetup: boolean; readonly cause: string };

export type Message =
  /** A module is being loaded, or a step has begun. */
  | { readonly type: 'loading'; readonly path: string; readonly isSetup: boolean }
  | { readonly type: 'step'; readonly step: number }
  /** `isSpent` if the example has left something behind that cannot be undone. */
  | { readonly type: 'done'; readonly run: Run; readonly isSpent: boolean };

/** Whether a verdict rests on a result, and so could change with the conditions. */
export function isAtStake({ kind }: Claim, verdict: Verdict): boolean {
  return verdict.status === 'false'
    ? !verdict.isFinal
    : verdict.status === 'true' && kind !== 'completion';
}

export function skip(reason: SkipReason, detail?: string): Skip {
  return { status: 'skipped', reason, detail };
}
