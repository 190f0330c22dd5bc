import { suggest } from '../jsdoc/nearest.ts';
import type { Severity } from '../engine/problem.ts';
import { defaultValueOf, fullNameOf, schemaOf, type Vocabulary } from '../engine/rule.ts';
import { findFault } from '../engine/schema.ts';
import { causeOf, ConfigError } from './config-error.ts';
import { CONFIG_KEYS } from './config.ts';
import type { Layer } from './layer.ts';
import { targetsOf } from './migrate/config-comments.ts';
import { checksOf, JSDOC_GROUP, type Registered, type Registry } from './registry.ts';

/** What one line of a config says about one rule. */
export interface RuleSetting {
  readonly registered: Registered;
  readonly severity: Severity | 'off';
  /** Absent when the line gives only a level, and so keeps the value that an earlier one gave. */
  readonly option?: Option;
  readonly source: string;
  readonly key: string;
  readonly isPreset?: boolean;
}

export interface MergedSetting extends RuleSetting {
  /** The checks that it is for: a rule leaves out those that have a setting of their own. */
  readonly checks: ReadonlySet<string>;
}

interface Option {
  readonly written: unknown;
  /** What the rule's `configure` made of it, once it has run. */
  prepared?: { value: unknown };
}

const LEVELS = new Map<unknown, RuleSetting['severity']>([
  ['off', 'off'],
  ['warn', 'warning'],
  ['error', 'error'],
  [0, 'off'],
  [1, 'warning'],
  [2, 'error'],
]);

function hintFor(unknownName: string, registry: Registry): string {
  const targets = targetsOf(unknownName).map((it) => `\`${it}\``);
  if (targets.length > 0) return `; use ${new Intl.ListFormat('en').format(targets)} instead`;
  return suggest(unknownName, registry.names) || '; run `tagwright rules` to list the rules';
}

/** Turns what a layer says of rules into settings, and refuses what no rule takes. */
export function readSettings(
  { config, source, prefix = '', isPreset }: Omit<Layer, 'folder'>,
  registry: Registry,
): RuleSetting[] {
  function locate(name: string, key: string): RuleSetting {
    const registered = registry.find(name);
    if (registered) return { registered, severity: 'off', source, key: prefix + key, isPreset };
    throw new ConfigError(source, `\`${prefix}${key}\` is not a rule${hintFor(name, registry)}`);
  }

  function inJscsForm(setting: RuleSetting, written: unknown): RuleSetting {
    if (written === false || written === null) return setting;
    return { ...setting, severity: 'error', option: checked(setting, written) };
  }

  function inEslintForm(setting: RuleSetting, entry: unknown): RuleSetting {
    const [written, ...values] = [entry].flat();
    const severity = readLevel(written, setting);
    if (values.length > 1) {
      throw new ConfigError(source, `\`${setting.key}\` takes a level and at most one value`);
    }
    const option = values.length > 0 ? checked(setting, values[0]) : undefined;
    return { ...setting, severity, option };
  }

  const { jsDoc, rules = {} } = config;
  const turnedOff = jsDoc === false || jsDoc === null ? registry.all : [];
  return [
    ...turnedOff.filter(({ group }) => group === JSDOC_GROUP).map(({ id }) => locate(id, 'jsDoc')),
    ...Object.entries(config)
      .filter(([key]) => !Object.hasOwn(CONFIG_KEYS, key) && registry.find(key))
      .map(([name, value]) => inJscsForm(locate(name, name), value)),
    ...Object.entries(jsDoc || {}).map(([name, value]) =>
      inJscsForm(locate(name, `jsDoc.${name}`), value),
    ),
    ...Object.entries(rules).map(([name, entry]) =>
      inEslintForm(locate(name, `rules.${name}`), entry),
    ),
  ];
}

/** @throws {ConfigError} If it is none of ESLint's levels. */
export function readLevel(
  written: unknown,
  { source, key }: Pick<RuleSetting, 'source' | 'key'>,
): RuleSetting['severity'] {
  const level = typeof written === 'string' ? written.toLowerCase() : written;
  const fault = findFault(level, { enum: [...LEVELS.keys()] }, key);
  if (fault) throw new ConfigError(source, fault);
  return LEVELS.get(level)!;
}

function checked({ registered, source, key }: RuleSetting, written: unknown): Option {
  const fault = findFault(written, schemaOf(registered.rule), key);
  if (fault) throw new ConfigError(source, fault);
  return { written };
}

/** The value as the config has it, or else the rule's default. */
export function writtenValue({ option, registered }: RuleSetting): unknown {
  return option ? option.written : defaultValueOf(registered.rule);
}

/** The value as the rule's `configure` makes it, which happens once for each line of a config. */
export function preparedValue(setting: RuleSetting, vocabulary: Vocabulary): unknown {
  const option = setting.option ?? checked(setting, writtenValue(setting));
  const { rule } = setting.registered;
  if (!rule.configure) return option.written;
  try {
    return (option.prepared ??= { value: rule.configure(option.written as never, vocabulary) })
      .value;
  } catch (error) {
    throw new ConfigError(setting.source, `\`${setting.key}\`: ${causeOf(error)}`);
  }
}

/** The tags that a rule makes known. A built-in rule's `tags` are only those that it reads. */
export function tagsDeclaredBy(setting: RuleSetting): readonly string[] {
  const { rule, builtIn } = setting.registered;
  return rule.declares?.(writtenValue(setting) as never) ?? ((!builtIn && rule.tags) || []);
}

/** The rules and checks that are on once later settings have overridden earlier ones. */
export function merge(settings: readonly RuleSetting[]): MergedSetting[] {
  const latest = new Map<string, RuleSetting>();
  for (const setting of settings) {
    const { id, check, rule } = setting.registered;
    // Users of eslint-plugin-ignorable-jsdoc turn its rule on and ESLint's namesake off.
    const slot = `${setting.key.includes('ignorable-jsdoc/')} ${id}`;
    const own = fullNameOf({ id: slot, check });
    const option = setting.option ?? (latest.get(own) ?? latest.get(slot))?.option;
    latest.set(own, { ...setting, option });

    // What is said of a whole rule holds for each of its checks.
    for (const part of (check === undefined && rule.checks) || []) {
      const earlier = latest.get(`${slot}/${part}`);
      if (!earlier) continue;
      if (setting.option) latest.delete(`${slot}/${part}`);
      else
        latest.set(`${slot}/${part}`, {
          ...setting,
          registered: earlier.registered,
          option: earlier.option,
        });
    }
  }

  const named = new Set([...latest.values()].map(({ registered }) => fullNameOf(registered)));
  const on = new Map<string, MergedSetting>();
  for (const setting of latest.values()) {
    const { registered } = setting;
    const { id, check, rule } = registered;
    const checks = checksOf(registered);
    if (check === undefined)
      for (const it of checks) if (named.has(`${id}/${it}`)) checks.delete(it);
    if (setting.severity !== 'off' && (checks.size > 0 || !rule.checks?.length)) {
      on.set(fullNameOf(registered), { ...setting, checks });
    }
  }
  return [...on.values()];
}
