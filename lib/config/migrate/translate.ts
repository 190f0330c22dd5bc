import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../engine/schema.ts';
import type { Mapping, PluginSettings, Source } from './mapping.ts';
import { MAPPINGS, PLUGIN_PREFIX } from './mappings.ts';

/** One of the plugin's rules, as a config sets it. */
export interface PluginEntry {
  readonly level: 'warn' | 'error';
  /** All that follows the level. */
  readonly options: readonly unknown[];
}

/** Our rules and checks that are on, each with its level and its value. */
export type Translation = Record<string, [level: PluginEntry['level'], value: unknown]>;

/** Hears of each rule that does not carry over, or of a part of one, such as an option. */
type LeaveOut = (rule: string, part: string | undefined, reason: string) => void;

export const NO_COUNTERPART = 'tagwright has no equivalent';

/** Rules that the plugin has retired. They have no mapping, but one of ours does a similar job. */
const ALTERNATIVES = new Map([
  [
    'check-examples',
    'tagwright does not run ESLint on examples; turn on `check-examples` to check their syntax',
  ],
  [
    'newline-after-description',
    'turn on `require-newline-after-description`, or `disallow-newline-after-description` for "never"',
  ],
]);

/**
 * Gives what takes the place of the plugin's rules.
 * @param entries The rules that are on, by their names without the prefix.
 * @param settings The plugin's settings for the same files.
 * @param leaveOut Is told what is lost.
 * @throws {TypeError} If a rule's options are malformed.
 */
export function translate(
  entries: Readonly<Record<string, PluginEntry>>,
  settings: PluginSettings = {},
  leaveOut: LeaveOut = () => {},
): Translation {
  const translation: Translation = {};
  const isOn = (name: string): boolean => Object.hasOwn(entries, name);
  for (const [name, { level, options }] of Object.entries(entries)) {
    const mapping = MAPPINGS.get(name);
    if (!mapping) {
      leaveOut(name, undefined, ALTERNATIVES.get(name) ?? NO_COUNTERPART);
      continue;
    }
    const leavePart: Source<unknown>['leaveOut'] = (part, reason) => leaveOut(name, part, reason);
    const source = {
      ...readOptions(options, mapping, leavePart),
      settings,
      isOn,
      leaveOut: leavePart,
    };
    try {
      checkForms(source.options, mapping);
      for (const [target, written] of Object.entries(mapping.to)) {
        const value = typeof written === 'function' ? written(source) : written;
        if (value !== false) translation[target] = [level, simplified(value)];
      }
    } catch (cause) {
      // A mapping counts on options that the plugin would have accepted.
      const message = `the options of \`${PLUGIN_PREFIX}${name}\` are not valid: ${JSON.stringify(options)}`;
      throw new TypeError(message, { cause });
    }
  }
  return translation;
}

function readOptions(
  written: readonly unknown[],
  { choices = [], options: defaults = {}, fixed = {}, moot = [] }: Mapping,
  leaveOut: Source<unknown>['leaveOut'],
): { choice: string | undefined; options: Record<string, unknown> } {
  let [choice] = choices;
  const options = { ...defaults };
  for (const item of written) {
    if (typeof item === 'string' && choices.includes(item)) choice = item;
    else if (!isRecord(item)) leaveOut(JSON.stringify(item), 'the plugin has no such option');
    for (const [key, value] of isRecord(item) ? Object.entries(item) : []) {
      if (Object.hasOwn(defaults, key)) {
        if (value !== undefined) options[key] = value;
      } else if (!moot.includes(key) && !isDeepStrictEqual(value, fixed[key])) {
        leaveOut(key, NO_COUNTERPART);
      }
    }
  }
  return { choice, options };
}

/** A mapping would take a string for a list of its letters, or for a number that turns a check off. */
function checkForms(options: Record<string, unknown>, { options: defaults = {} }: Mapping): void {
  for (const [key, usual] of Object.entries(defaults)) {
    if (typeof options[key] === 'string' && (Array.isArray(usual) || typeof usual === 'number'))
      throw new TypeError(`\`${key}\` cannot be a string`);
  }
}

/** Drops the keys that a mapping has left undefined. With none left, the value is just `true`. */
function simplified(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return entries.length === 0 ? true : Object.fromEntries(entries);
}
