/**
 * What a flat config gets for ESLint's helpers and for the plugin, where they are not installed.
 * @module
 */
import { MAPPINGS } from './mappings.ts';
import { eslintRulesOf, PLUGIN_PRESETS } from './plugin-presets.ts';

type FlatConfig = Record<string, unknown>;

const configs: Record<string, FlatConfig | FlatConfig[]> = {};
const plugin = {
  configs,
  rules: Object.fromEntries([...MAPPINGS.keys()].map((name) => [name, {}])),
};
for (const [name, preset] of PLUGIN_PRESETS) {
  configs[name] = { plugins: ['jsdoc'], rules: eslintRulesOf(preset) };
  configs[`flat/${name}`] = { ...configs[name], plugins: { jsdoc: plugin } };
}
configs['flat/recommended-mixed'] = [
  { ...configs['flat/recommended-typescript-flavor'], files: ['**/*.{js,jsx,cjs,mjs}'] },
  { ...configs['flat/recommended-typescript'], files: ['**/*.{ts,tsx,cts,mts}'] },
];

function jsdoc({ config, rules, settings, ...others }: FlatConfig = {}): FlatConfig {
  const base = config === undefined ? {} : configs[config as string];
  if (!base || Array.isArray(base)) {
    throw new TypeError(`eslint-plugin-jsdoc has no config ${JSON.stringify(config)}`);
  }
  return {
    ...others,
    plugins: { jsdoc: plugin, ...(others.plugins as object) },
    rules: { ...(base.rules as object), ...(rules as object) },
    settings: { jsdoc: settings },
  };
}

const helpers = {
  // The reader of flat configs expands `extends` for itself.
  defineConfig: (...items: unknown[]): unknown[] => items,
  globalIgnores: (ignores: unknown): FlatConfig => ({ ignores }),
};

/** By the names of the modules that they stand for. */
export const STAND_INS: Readonly<Record<string, object>> = {
  'eslint-plugin-jsdoc': { ...plugin, jsdoc },
  'eslint/config': helpers,
  '@eslint/config-helpers': helpers,
};
