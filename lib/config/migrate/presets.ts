import type { Config } from '../config.ts';
import { ignoredComments } from './ignored-comments.ts';
import { entriesOf, PLUGIN_PRESETS } from './plugin-presets.ts';
import { translate, type Translation } from './translate.ts';

const PREFIX = 'eslint-jsdoc/';

/** Our names for the presets of eslint-plugin-jsdoc. */
export const MIGRATED_PRESETS = [...PLUGIN_PRESETS.keys()].map((name) => PREFIX + name);

/** One of the plugin's presets, in our rules. It is `--init` that names what has no counterpart. */
export function migratedPreset(
  name: string,
): { config: Config & { rules: Translation }; folder?: string } | undefined {
  const preset = name.startsWith(PREFIX) && PLUGIN_PRESETS.get(name.slice(PREFIX.length));
  if (!preset) return undefined;
  const rules = translate(entriesOf(preset));
  return { config: { rules, ignoreComments: ignoredComments({}, rules) } };
}
