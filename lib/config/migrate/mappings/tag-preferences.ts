/**
 * What the settings `mode` and `tagNamePreference` mean for our rules on tags.
 * @module
 */
import { JSDOC_SYNONYMS } from '../../../jsdoc/tags.ts';
import type { PluginSettings } from '../mapping.ts';

/** An entry of prefer-tags. */
type Entry = string | false | { replacement?: string; message: string };

/** The entries of `tagNamePreference`, in the form of prefer-tags. */
function entriesOf({ tagNamePreference = {} }: PluginSettings): [id: string, entry: Entry][] {
  return Object.entries(tagNamePreference).map(([key, preference]) => {
    // ESLint refuses a setting named `constructor`, so the plugin takes `tag constructor`.
    const id = key.replace(/^tag /, '');
    if (typeof preference !== 'object') return [id, preference];
    const { replacement, message } = preference;
    if (!message) return [id, replacement || false];
    return [id, replacement ? { replacement, message } : { message }];
  });
}

function replacementIn(entry: Entry): string | undefined {
  return typeof entry === 'object' ? entry.replacement : entry || undefined;
}

/** Each tag that `tagNamePreference` names, on either side. */
export function namedTags(settings: PluginSettings): string[] {
  return entriesOf(settings).flatMap(([id, entry]) => [id, replacementIn(entry) ?? id]);
}

/** Where the plugin's preferences differ from JSDoc's synonyms, which prefer-tags has by itself. */
export function preferredTags(settings: PluginSettings): Record<string, Entry> {
  const { mode = 'typescript' } = settings;
  const own = entriesOf(settings);
  const entries = new Map<string, Entry>([['extends', 'augments']]);
  if (mode !== 'jsdoc') entries.set('typeParam', 'template');
  if (usesClosureTags(settings)) entries.set('returns', 'return').set('return', 'return');
  for (const [id, entry] of own) entries.set(id, entry);
  // A tag that some entry asks for is always allowed.
  for (const id of own.flatMap(([, entry]) => replacementIn(entry) ?? [])) entries.set(id, id);
  return Object.fromEntries(
    [...entries].filter(([id, entry]) => entry !== (JSDOC_SYNONYMS.get(id) ?? id)),
  );
}

/** The one spelling of a tag that the plugin's other rules read. */
export function preferredSpelling(id: string, settings: PluginSettings): string {
  return replacementIn(preferredTags(settings)[id] ?? id) ?? id;
}

/** Whether `tagNamePreference` bans a tag, which turns off the plugin's rule that asks for it. */
export function isBanned(id: string, settings: PluginSettings): boolean {
  return entriesOf(settings).some(([it, entry]) => it === id && !replacementIn(entry));
}

export function usesClosureTags({ mode }: PluginSettings): boolean {
  return mode === 'closure' || mode === 'permissive';
}
