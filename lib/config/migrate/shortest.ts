/**
 * The fewest lines of config that lead from one set of rules to another.
 * @module
 */
import { isDeepStrictEqual } from 'node:util';
import { idFor } from '../../engine/rule.ts';
import type { Level } from '../config.ts';
import { PRESETS } from '../presets.ts';
import { migratedPreset, MIGRATED_PRESETS } from './presets.ts';
import type { Translation } from './translate.ts';

export interface Step {
  readonly presets: readonly string[];
  readonly rules: Record<string, Level | [Level, unknown]>;
}

/** A rule that is off keeps its value, which a later level alone takes up. */
export type State = Readonly<Record<string, readonly [Level, unknown]>>;

/** A preset must save this many lines, or it says less than they do. */
const WORTH_A_PRESET = 4;
const RULES_OF_PRESET = new Map(
  MIGRATED_PRESETS.map((name) => [name, migratedPreset(name)!.config.rules]),
);
/** A level alone would take up the value that `recommended` gives these, once the team adds it. */
const NARROWED_BY_RECOMMENDED = new Set(
  Object.entries({ ...PRESETS.recommended!.jsDoc, ...PRESETS.recommended!.rules }).flatMap(
    ([name, value]) => (value === true || value === 'warn' ? [] : idFor(name)),
  ),
);

export function apply(state: State, { presets, rules }: Step): State {
  const next = { ...state };
  for (const name of presets) Object.assign(next, RULES_OF_PRESET.get(name));
  for (const [name, entry] of Object.entries(rules)) {
    next[name] = Array.isArray(entry) ? entry : [entry, next[name]?.[1] ?? true];
  }
  return next;
}

/**
 * @param state What holds so far.
 * @param wanted What is to hold.
 * @param restated Rules that get a line even if nothing changes for them.
 */
export function shortestStep(
  state: State,
  wanted: Translation,
  restated: readonly string[] = [],
): Step {
  const stepWith = (presets: readonly string[]): Step => {
    const before = apply(state, { presets, rules: {} });
    const stated = presets.flatMap((name) => Object.keys(RULES_OF_PRESET.get(name)!));
    const names = new Set([...Object.keys(wanted), ...Object.keys(before), ...restated]);
    const changed = [...names].filter(
      (name) =>
        differs(before[name], wanted[name]) || (restated.includes(name) && !stated.includes(name)),
    );
    return {
      presets,
      rules: Object.fromEntries(
        changed.sort().map((name) => [name, lineFor(name, before, wanted)]),
      ),
    };
  };
  const lengthOf = ({ rules }: Step): number => Object.keys(rules).length;

  for (let best = stepWith([]); ;) {
    const next = MIGRATED_PRESETS.map((name) => stepWith([...best.presets, name])).reduce((a, b) =>
      lengthOf(b) < lengthOf(a) ? b : a,
    );
    if (lengthOf(best) - lengthOf(next) < WORTH_A_PRESET) return best;
    best = next;
  }
}

export function differs(
  first: State[string] | undefined,
  second: State[string] | undefined,
): boolean {
  const [a, b] = [first, second].map((it) => (it?.[0] === 'off' ? undefined : it));
  return !isDeepStrictEqual(a, b);
}

function lineFor(name: string, before: State, wanted: Translation): Step['rules'][string] {
  if (!wanted[name]) return 'off';
  const [level, value] = wanted[name];
  const held =
    before[name]?.[1] ?? (NARROWED_BY_RECOMMENDED.has(name.split('/')[0]!) ? undefined : true);
  return isDeepStrictEqual(held, value) ? level : [level, value];
}
