/**
 * Reads the plugin's setting `preferredTypes`.
 * @module
 */
import type { PluginSettings, Preference } from '../mapping.ts';

/** The plugin never matches any other key, such as a dotted name. */
const EFFECTIVE_KEY = /^(?!(?:null|undefined)$)(?:\*|\[\]|[\p{ID_Continue}$]*(?:\.|\.?<>)?)$/u;
/** With any of these keys, it drops its own preferences about `Object`. */
const OBJECT_KEYS = ['Object', 'object', 'object<>', 'object.<>', 'Object.<>'];
const NATIVES =
  'bigint boolean null number object string symbol undefined Array Date Function RegExp'.split(' ');

function replacementIn(preference: Preference): string | false | undefined {
  return typeof preference === 'object' ? preference.replacement : preference;
}

/** `Array.` is short for `Array.<>`. */
function spellOut(type: string): string {
  return type.endsWith('.') ? `${type}<>` : type;
}

export function hasOwnObjectRules({ preferredTypes = {} }: PluginSettings): boolean {
  return OBJECT_KEYS.some((key) => Object.hasOwn(preferredTypes, key));
}

/**
 * Gives the `prefer` of check-types, or undefined if it would be empty.
 * @param settings The plugin's settings.
 * @param options Those of its rule check-types.
 */
export function preferences(
  settings: PluginSettings,
  options: { noDefaults: boolean; unifyParentAndChildTypeChecks: boolean },
): Record<string, unknown> | undefined {
  const hasDefaultObject = options.noDefaults && !hasOwnObjectRules(settings);
  const preferredTypes: Record<string, Preference> = {
    ...(hasDefaultObject && { Object: 'object' }),
    ...settings.preferredTypes,
  };
  const [implied, written]: [[string, unknown][], [string, unknown][]] = [[], []];
  for (const [key, preference] of Object.entries(preferredTypes)) {
    if (!EFFECTIVE_KEY.test(key)) continue;
    const details = typeof preference === 'object' ? preference : {};
    const isName = /[\w$*]$/.test(key);
    const isUnified =
      isName &&
      (options.unifyParentAndChildTypeChecks || details.unifyParentAndChildTypeChecks === true);
    const native = NATIVES.find((it) => it.toLowerCase() === key.toLowerCase()) ?? key;
    const isMiscased = !options.noDefaults && !Object.hasOwn(preferredTypes, native);
    // Whatever its manual says, the plugin finds any other name only where it is the whole type.
    const onlyAlone = isName && !isUnified && !isMiscased;
    const replacement = spellOut(replacementIn(preference) || '');
    const { message } = details;
    const value =
      message || onlyAlone
        ? {
            ...(replacement && { replacement }),
            ...(message && { message }),
            ...(onlyAlone && { onlyAlone }),
          }
        : replacement || false;
    written.push([spellOut(key), value]);
    // A pair of names that allows both is no reason to change their other forms.
    if (!isUnified || key === '*' || replacementIn(preferredTypes[replacement] ?? false) === key)
      continue;
    implied.push([`${key}<>`, value], [`${key}.<>`, value]);
    if (key === 'Array') implied.push(['[]', value]);
  }
  return written.length > 0 ? Object.fromEntries([...implied, ...written]) : undefined;
}

/** The names that it tells people to write, which the plugin takes to be defined. */
export function preferredNames({ preferredTypes = {} }: PluginSettings): string[] {
  return Object.values(preferredTypes).flatMap(
    (preference) => (replacementIn(preference) || '').replace(/(?:\.?<>|\.|\[\])$/, '') || [],
  );
}
