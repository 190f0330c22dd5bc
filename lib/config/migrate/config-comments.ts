import type { Level } from '../config.ts';
import { MAPPINGS, PLUGIN_PREFIX } from './mappings.ts';
import { translate } from './translate.ts';

/** The names of our rules and checks that take the place of a rule such as `jsdoc/tag-lines`. */
export function targetsOf(name: string): string[] {
  const mapping = name.startsWith(PLUGIN_PREFIX) && MAPPINGS.get(name.slice(PLUGIN_PREFIX.length));
  return mapping ? Object.keys(mapping.to) : [];
}

/**
 * Rewrites the entries of a config comment that name the plugin's rules. They turn nothing on that
 * the config has off, as the team may still run the plugin.
 * @param entries In ESLint's form.
 * @param isOn Whether the config turns on a rule or a check of ours.
 */
export function translateComment(
  entries: Readonly<Record<string, unknown>>,
  isOn: (target: string) => boolean,
): Record<string, unknown> {
  const translated = Object.entries(entries).flatMap(([name, entry]): [string, unknown][] => {
    const targets = targetsOf(name);
    if (targets.length === 0) return [[name, entry]];
    if (!targets.some(isOn)) return [];
    const [level, ...options] = [entry].flat() as [Level, ...unknown[]];
    if (options.length === 0) return targets.filter(isOn).map((target) => [target, level]);
    const values = translate({ [name.slice(PLUGIN_PREFIX.length)]: { level: 'warn', options } });
    return targets.map((target) => [target, values[target] ? [level, values[target][1]] : 'off']);
  });
  return Object.fromEntries(translated);
}
