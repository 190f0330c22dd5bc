import type { MigratedPresetName, PresetName, RuleValues } from './built-in-types.ts';
import type { Config, Level, Override, RuleConfig } from './config.ts';

/** Editors offer the built-in names, and still take a path or a package. */
type Preset = PresetName | MigratedPresetName | (string & Record<never, never>);
type Entry<Value> = Level | readonly [Level, Value?];
type JscsForm = { [Name in keyof RuleValues]?: RuleValues[Name] | false | null };
type EslintForm = { [Name in keyof RuleValues]?: Entry<RuleValues[Name]> };

/** Any other name may be that of a user's rule, whose values only the rule knows. */
interface TypedRules extends RuleConfig {
  preset?: Preset | readonly Preset[] | null;
  jsDoc?: (JscsForm & Record<string, unknown>) | false | null;
  rules?: EslintForm & Record<string, Entry<unknown>>;
  overrides?: readonly (TypedRules & Omit<Override, keyof RuleConfig>)[];
}

/** A config in which the built-in rules have the types of their values. */
export interface TypedConfig extends TypedRules, Omit<Config, keyof RuleConfig> {}

/** Returns the config as it is. Its use is in the types that it gives a config file. */
export function defineConfig(config: TypedConfig): Config {
  return config;
}
