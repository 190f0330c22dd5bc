import { suggest } from '../jsdoc/nearest.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS } from './config.ts';
import type { Layer } from './layer.ts';
import type { Registry } from './registry.ts';

/** Every style rule of jscs has a name of this form. */
export const STYLE_RULE = /^(?:(?:require|disallow|validate|maximum)[A-Z]|safeContextKeyword$)/;
/** jscs's settings for its parser and its output, and the key that editors add. */
export const IDLE = new Set(['es3', 'esnext', 'esprima', 'esprimaOptions', 'verbose', '$schema']);
/** Keys that people know from other tools. */
export const OUR_KEY_FOR = new Map([
  ['extends', 'preset'],
  ['exclude', 'excludeFiles'],
  ['ignore', 'excludeFiles'],
  ['ignores', 'excludeFiles'],
  ['ignorePatterns', 'excludeFiles'],
]);
const NAMES_SHOWN = 3;

export function isForJscsAlone(key: string): boolean {
  return IDLE.has(key) || STYLE_RULE.test(key);
}

/**
 * Deals with the top-level keys that are not ours.
 * @returns One notice for all of jscs's style rules, if there are any.
 * @throws {ConfigError} On a key that is not jscs's either.
 */
export function skipForeignKeys(layers: readonly Layer[], registry: Registry): string | undefined {
  const skipped = new Set<string>();
  for (const { config, source } of layers) {
    for (const key of Object.keys(config)) {
      if (Object.hasOwn(CONFIG_KEYS, key) || IDLE.has(key)) continue;
      const registered = registry.find(key);
      if (registered?.builtIn) {
        throw new ConfigError(
          source,
          `\`${key}\` belongs inside \`${registered.group ? 'jsDoc' : 'rules'}\``,
        );
      }
      // As in jscs, a rule of the team's own may stand at the top level.
      if (registered) continue;
      if (!STYLE_RULE.test(key)) {
        const keys = Object.keys(CONFIG_KEYS).filter((known) => known !== 'configPath');
        const cause = `\`${key}\` is not a config key; accepted keys: ${keys.join(', ')}`;
        throw new ConfigError(source, cause + suggest(OUR_KEY_FOR.get(key) ?? key, keys));
      }
      skipped.add(key);
    }
  }
  if (skipped.size === 0) return undefined;
  const names = [...skipped].slice(0, NAMES_SHOWN).join(', ');
  const more = skipped.size > NAMES_SHOWN ? ` and ${skipped.size - NAMES_SHOWN} more` : '';
  return `skipped jscs's style rules, which are not about doc comments: ${names}${more}`;
}
