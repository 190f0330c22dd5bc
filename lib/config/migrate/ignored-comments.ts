import type { Config } from '../config.ts';
import type { PluginSettings } from './mapping.ts';
import { MAPPINGS } from './mappings.ts';

/** The plugin runs these on a private or an internal comment too. */
const ON_EVERY_TAG = ['check-access', 'empty-tags'];
/** These report that a comment with a bad opener is no doc comment. */
const ON_EVERY_OPENER = ['no-bad-blocks', 'require-jsdoc'];

/**
 * The comments that the plugin passes over.
 * @param settings The plugin's settings.
 * @param rules What has become of its rules.
 */
export function ignoredComments(
  settings: PluginSettings,
  rules: object,
): NonNullable<Config['ignoreComments']> {
  if (Object.keys(rules).length === 0) return {};
  const { ignorePrivate, ignoreInternal } = settings;
  const tags = [...(ignorePrivate ? ['private'] : []), ...(ignoreInternal ? ['internal'] : [])];
  const except = [...(tags.length > 0 ? ON_EVERY_TAG : []), ...ON_EVERY_OPENER]
    .flatMap((name) => Object.keys(MAPPINGS.get(name)!.to))
    .filter((target) => target in rules);
  return { ...(tags.length > 0 && { tags }), unspaced: true, ...(except.length > 0 && { except }) };
}
