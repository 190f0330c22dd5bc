/**
 * Every rule as an ESLint plugin, for flat config.
 * @module
 */
import type { PresetName } from './config/built-in-types.ts';
import type { ClassRule } from './config/class-rule.ts';
import { Configuration } from './config/configuration.ts';
import { Registry } from './config/registry.ts';
import type { Rule } from './engine/rule.ts';
import { toAdvisoryRule, toEslintRule } from './eslint/adapter.ts';
import type { EslintRule } from './eslint/api.ts';
import { version } from './project/version.ts';

const ADVISORY = 'tagwright-advisory';

export interface EslintPlugin {
  readonly meta: {
    readonly name: string;
    readonly version: string;
    /** The prefix of the rules in `configs`, which ESLint swaps for the name that a user chose. */
    readonly namespace: string;
  };
  /** By their hyphenated names. */
  readonly rules: Record<string, EslintRule>;
  /** One for each preset. It adds the plugin as `tagwright`. */
  readonly configs: Record<PresetName, EslintConfig> & Record<string, EslintConfig>;
}

export interface EslintConfig {
  readonly name: string;
  readonly plugins: Record<'tagwright' | typeof ADVISORY, Pick<EslintPlugin, 'meta' | 'rules'>>;
  readonly rules: Record<string, ['warn' | 'error', ...unknown[]]>;
}

/**
 * Gives the built-in rules and your own as one plugin.
 * @param rules Rules of any shape, as a list or as a tagwright plugin's `rules`.
 * @throws {ConfigError} If one is malformed, or its name is taken.
 */
export function createPlugin(
  rules: readonly (Rule | ClassRule)[] | Readonly<Record<string, Rule | ClassRule>> = [],
): EslintPlugin {
  const registry = new Registry();
  const own = Object.entries(rules).map(([key, rule]) =>
    registry.add(rule, `createPlugin (rule ${key})`),
  );
  const vocabulary = {
    dictionaries: registry.dictionaries,
    ownTags: new Set(own.flatMap(({ rule, builtIn }) => (!builtIn && rule.tags) || [])),
  };
  const plugin: EslintPlugin = {
    meta: { name: 'tagwright', version: version(), namespace: 'tagwright' },
    rules: Object.fromEntries(registry.all.map((it) => [it.id, toEslintRule(it, vocabulary)])),
    configs: {} as EslintPlugin['configs'],
  };
  const twins = registry.all.filter(({ rule }) => rule.advisory);
  const advisory = {
    meta: { ...plugin.meta, name: ADVISORY, namespace: ADVISORY },
    rules: Object.fromEntries(twins.map((it) => [it.id, toAdvisoryRule(it)])),
  };
  for (const preset of registry.presets.keys()) {
    const entries = Object.entries(new Configuration({ preset }).describe('input').rules);
    const rules: EslintConfig['rules'] = {};
    for (const [id, entry] of entries) {
      if (!registry.find(id)!.builtIn) continue;
      rules[`tagwright/${id}`] = entry;
      if (id in advisory.rules) rules[`${ADVISORY}/${id}`] = ['warn'];
    }
    plugin.configs[preset] = {
      name: `tagwright/${preset}`,
      plugins: { tagwright: plugin, [ADVISORY]: advisory },
      rules,
    };
  }
  return plugin;
}

const plugin = createPlugin();

export const { meta, rules, configs } = plugin;

// ESLint takes one object for each plugin's name. So `require` must give the very plugin that is in
// `configs`, and that has to stand in for this module.
Object.assign(plugin, { createPlugin });
Object.defineProperty(plugin, 'default', { value: plugin });

/**
 * Left out of the declarations, as TypeScript before 5.6 cannot parse it.
 * @internal
 */
export { plugin as 'module.exports' };

export default plugin;
