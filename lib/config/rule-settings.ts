import { suggest } from '../engine/nearest.ts';
import type { Severity } from '../engine/problem.ts';
import { schemaOf, type Vocabulary } from '../engine/rule.ts';
import { findFault } from '../engine/schema.ts';
import { causeOf, ConfigError } from './config-error.ts';
import type { RuleConfig } from './config.ts';
import { JSDOC_GROUP, type Registered, type Registry } from './registry.ts';

/** What one line of a config says about one rule. */
export interface RuleSetting {
  readonly registered: Registered;
  readonly severity: Severity | 'off';
  /** Absent when the line gives only a level, and so keeps the value that an earlier one gave. */
  readonly option?: Option;
  readonly source: string;
  readonly key: string;
}

export interface Option {
  readonly written: unknown;
  /** What the rule's `configure` made of it. */
  readonly value: unknown;
}

const LEVELS = new Map<unknown, RuleSetting['severity']>([
  ['off', 'off'],
  ['warn', 'warning'],
  ['error', 'error'],
  [0, 'off'],
  [1, 'warning'],
  [2, 'error'],
]);

/** Turns the `jsDoc` and `rules` of configs into settings, and refuses what no rule takes. */
export class SettingsReader {
  readonly #registry: Registry;
  readonly #vocabulary: Vocabulary;

  constructor(registry: Registry, vocabulary: Vocabulary) {
    this.#registry = registry;
    this.#vocabulary = vocabulary;
  }

  /**
   * @param config A config, a preset or an override.
   * @param source Its file.
   * @param prefix Where in that file it stands, such as `overrides[0].`.
   */
  read({ jsDoc, rules }: RuleConfig, source: string, prefix = ''): RuleSetting[] {
    const settings: RuleSetting[] = [];
    if (jsDoc === false || jsDoc === null) {
      for (const registered of this.#registry.all.filter(({ group }) => group === JSDOC_GROUP)) {
        settings.push({ registered, severity: 'off', source, key: `${prefix}jsDoc` });
      }
    }

    for (const [name, written] of Object.entries(jsDoc || {})) {
      const setting = this.#locate(name, source, `${prefix}jsDoc.${name}`);
      if (written === false || written === null) settings.push(setting);
      else settings.push({ ...setting, severity: 'error', option: this.option(setting, written) });
    }

    for (const [name, entry] of Object.entries(rules ?? {})) {
      const setting = this.#locate(name, source, `${prefix}rules.${name}`);
      const [level, ...values] = [entry].flat();
      const fault = findFault(level, { enum: [...LEVELS.keys()] }, setting.key);
      if (fault) throw new ConfigError(source, fault);
      if (values.length > 1) {
        throw new ConfigError(source, `\`${setting.key}\` takes a level and one value at most`);
      }
      const option = values.length > 0 ? this.option(setting, values[0]) : undefined;
      settings.push({ ...setting, severity: LEVELS.get(level)!, option });
    }
    return settings;
  }

  /** Checks a value against its rule's option, and has the rule prepare it. */
  option({ registered: { rule }, source, key }: RuleSetting, written: unknown): Option {
    const fault = findFault(written, schemaOf(rule), key);
    if (fault) throw new ConfigError(source, fault);
    try {
      return {
        written,
        value: rule.configure ? rule.configure(written as never, this.#vocabulary) : written,
      };
    } catch (error) {
      throw new ConfigError(source, `\`${key}\`: ${causeOf(error)}`);
    }
  }

  #locate(name: string, source: string, key: string): RuleSetting {
    const registered = this.#registry.find(name);
    if (registered) return { registered, severity: 'off', source, key };
    const hint = suggest(name, this.#registry.names);
    throw new ConfigError(
      source,
      `\`${key}\` is not a rule; it accepts those that \`tagwright rules\` lists${hint}`,
    );
  }
}

/** The rules that are on once later settings have overridden earlier ones. */
export function merge(settings: readonly RuleSetting[]): RuleSetting[] {
  const byId = new Map<string, RuleSetting>();
  for (const setting of settings) {
    const { id } = setting.registered;
    byId.set(id, { ...setting, option: setting.option ?? byId.get(id)?.option });
  }
  return [...byId.values()].filter(({ severity }) => severity !== 'off');
}
