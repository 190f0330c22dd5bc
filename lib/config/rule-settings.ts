import { suggest } from '../jsdoc/nearest.ts';
import type { Severity } from '../engine/problem.ts';
import { defaultValueOf, schemaOf, type Vocabulary } from '../engine/rule.ts';
import { findFault } from '../engine/schema.ts';
import { causeOf, ConfigError } from './config-error.ts';
import { CONFIG_KEYS } from './config.ts';
import type { Layer } from './layer.ts';
import { JSDOC_GROUP, type Registered, type Registry } from './registry.ts';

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

/** Turns what a layer says of rules into settings, and refuses what no rule takes. */
export function readSettings(
  { config, source, prefix = '', isPreset }: Omit<Layer, 'folder'>,
  registry: Registry,
): RuleSetting[] {
  function locate(name: string, key: string): RuleSetting {
    const registered = registry.find(name);
    if (registered) return { registered, severity: 'off', source, key: prefix + key, isPreset };
    const hint = suggest(name, registry.names);
    throw new ConfigError(
      source,
      `\`${prefix}${key}\` is not a rule; it accepts those that \`tagwright rules\` lists${hint}`,
    );
  }

  function inJscsForm(setting: RuleSetting, written: unknown): RuleSetting {
    if (written === false || written === null) return setting;
    return { ...setting, severity: 'error', option: checked(setting, written) };
  }

  function inEslintForm(setting: RuleSetting, entry: unknown): RuleSetting {
    const [written, ...values] = [entry].flat();
    const level = typeof written === 'string' ? written.toLowerCase() : written;
    const fault = findFault(level, { enum: [...LEVELS.keys()] }, setting.key);
    if (fault) throw new ConfigError(source, fault);
    if (values.length > 1) {
      throw new ConfigError(source, `\`${setting.key}\` takes a level and one value at most`);
    }
    const option = values.length > 0 ? checked(setting, values[0]) : undefined;
    return { ...setting, severity: LEVELS.get(level)!, option };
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

/** The rules that are on once later settings have overridden earlier ones. */
export function merge(settings: readonly RuleSetting[]): RuleSetting[] {
  const latest = new Map<string, RuleSetting>();
  for (const setting of settings) {
    // Users of eslint-plugin-ignorable-jsdoc turn its rule on and ESLint's namesake off.
    const slot = `${setting.key.includes('ignorable-jsdoc/')} ${setting.registered.id}`;
    latest.set(slot, { ...setting, option: setting.option ?? latest.get(slot)?.option });
  }
  const on = [...latest.values()].filter(({ severity }) => severity !== 'off');
  return [...new Map(on.map((setting) => [setting.registered.id, setting])).values()];
}
