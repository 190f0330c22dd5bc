/**
 * Which functions and tags the plugin's rules look at, in the options of ours.
 * @module
 */
import { spellingsOf } from '../../../jsdoc/tags.ts';
import type { PluginSettings, Source } from '../mapping.ts';

type Kind = 'param' | 'returns' | 'yields' | 'throws';

/** The functions that the plugin does not visit, and the comments that it does not find. */
export const UNVISITED = ['detached', 'signatures'];

/** The one spelling that the plugin sees of a tag, or `false` if the tag is banned. */
function spellingOf(kind: Kind, { mode, tagNamePreference = {} }: PluginSettings): string | false {
  const spellings = Object.entries(tagNamePreference).map(([tag, preference]) => ({
    tag: tag.replace(/^tag /, ''),
    spelling: typeof preference === 'object' ? (preference.replacement ?? false) : preference,
  }));
  if (spellings.some(({ spelling }) => spelling === kind)) return kind;
  const prefersReturn = kind === 'returns' && (mode === 'closure' || mode === 'permissive');
  return spellings.find(({ tag }) => tag === kind)?.spelling ?? (prefersReturn ? 'return' : kind);
}

/** The value of a rule on what tags say, which sees only the preferred spelling. */
export function onTags<Options>(kind: Kind, value: (source: Source<Options>) => object | false) {
  return (source: Source<Options>): object | false => {
    const tag = spellingOf(kind, source.settings);
    const options = tag && value(source);
    if (!options) return false;
    if (spellingsOf(kind).includes(tag)) return { ...options, tag };
    source.leaveOut(
      `tagNamePreference.${kind}`,
      `tagwright does not read \`@${tag}\` as \`@${kind}\``,
    );
    return false;
  };
}

/** The value of a rule that asks for a tag. With check-tag-names on, a synonym is reported there alone. */
export function forTag<Options>(kind: Kind, value: (source: Source<Options>) => object) {
  return (source: Source<Options>): object | false => {
    const tag = spellingOf(kind, source.settings);
    if (!tag) return false;
    const isSynonym = spellingsOf(kind).includes(tag);
    // Only the spellings of `@param` are scanned for a name.
    if (!isSynonym && kind === 'param') return onTags(kind, value)(source);
    return { ...value(source), tag: isSynonym && source.isOn('check-tag-names') ? undefined : tag };
  };
}
