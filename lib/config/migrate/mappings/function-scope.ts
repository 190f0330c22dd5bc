/**
 * Which functions and tags the plugin's rules look at, in the options of ours.
 * @module
 */
import { spellingsOf } from '../../../jsdoc/tags.ts';
import type { PluginSettings, Source } from '../mapping.ts';
import { selectorsOf, type PluginContext } from './contexts.ts';

type Kind = 'param' | 'returns' | 'yields' | 'throws';

/** The functions that the plugin does not visit, and the comments that it does not find. */
export const UNVISITED = ['detached', 'signatures'];

/** For the `options` of a rule that takes `contexts`. */
export const CONTEXTS = { contexts: undefined as readonly PluginContext[] | undefined };

/** Adds the rule's `contexts`, which may also select the signatures that it otherwise skips. */
export function inContexts(
  value: object,
  source: Source<unknown>,
  counts: (selector: string) => boolean = () => true,
): object {
  const contexts = selectorsOf(source as Source<typeof CONTEXTS>)?.filter(counts);
  if (!contexts) return value;
  const { ignore } = value as { ignore?: string[] };
  return { ...value, ignore: ignore?.filter((kind) => kind !== 'signatures'), contexts };
}

/** The code around a function, in which the plugin finds no parameters and no result. */
const STATEMENT =
  /(?:^|[\s>+~])(?:Export\w+|Variable\w+|\w+Statement|TSTypeAliasDeclaration)[^\s>+~]*$/;

function maySelectFunction(selector: string): boolean {
  const types = selector.replace(/\[[^\]]*\]|:(?:has|not)\([^)]*\)/g, '');
  return types.split(',').some((it) => !STATEMENT.test(it.trim()));
}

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
    return options ? { ...inContexts(options, source), tag } : false;
  };
}

/** The value of a rule that asks for a tag. With check-tag-names on, a synonym is reported there alone. */
export function forTag<Options>(kind: Kind, value: (source: Source<Options>) => object) {
  return (source: Source<Options>): object | false => {
    const tag = spellingOf(kind, source.settings);
    if (!tag) return false;
    const isSynonym = spellingsOf(kind).includes(tag);
    return {
      ...inContexts(value(source), source, maySelectFunction),
      tag: isSynonym && source.isOn('check-tag-names') ? undefined : tag,
    };
  };
}
