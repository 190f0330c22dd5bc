import { kindOfTag } from '../../../jsdoc/tags.ts';
import { mapping, type Mapping, type PluginSettings } from '../mapping.ts';
import { selectorsOf, type PluginContext } from './contexts.ts';
import { preferredSpelling } from './tag-preferences.ts';

type Match = string | boolean | { readonly match?: string | boolean; readonly message?: string };

interface Patterns {
  contexts: readonly PluginContext[] | undefined;
  matchDescription: string | undefined;
  message: string | undefined;
  mainDescription: Match;
  nonemptyTags: boolean;
  tags: Readonly<Record<string, Match>>;
}

interface Placement {
  readonly mustExist?: boolean;
  readonly preventDuplicates?: boolean;
  readonly initialCommentsOnly?: boolean;
}

const PROSE_TAGS = ['description', 'summary', 'file', 'classdesc'];
const FILLED_TAGS = ['copyright', 'example', 'see', 'todo'];
const OVERVIEW = { mustExist: true, preventDuplicates: true, initialCommentsOnly: true };

/** The plugin's rules on how descriptions are written, and on the one of a file. */
export const WORDING: Readonly<Record<string, Mapping>> = {
  'require-description-complete-sentence': mapping({
    options: {
      abbreviations: [] as string[],
      newlineBeforeCapsAssumesBadSentenceEnd: false,
      tags: [] as string[],
    },
    to: {
      'require-description-complete-sentence': ({ options }) => ({
        contexts: ['any'],
        tags: options.tags.length === 0 || options.tags,
        plainText: true,
        allowCapitalLines: !options.newlineBeforeCapsAssumesBadSentenceEnd || undefined,
        abbreviations: options.abbreviations.length > 0 ? options.abbreviations : undefined,
      }),
    },
    reportsAtComment: true,
    difference:
      'There is no fix. An abbreviation can end a paragraph, and `{@inheritDoc}` alone is accepted. `@desc`, `@typeParam` and text that starts on the line after its tag are checked too.',
  }),

  'match-description': mapping<Patterns>({
    options: {
      contexts: undefined,
      matchDescription: undefined,
      message: undefined,
      mainDescription: true,
      nonemptyTags: true,
      tags: {},
    },
    to: {
      'require-description-pattern': (source) => {
        const { matchDescription, message, mainDescription } = source.options;
        const tags = tagPatterns(source.options, source.settings);
        return {
          pattern: matchDescription,
          message,
          description: mainDescription === true ? undefined : demandOf(mainDescription),
          tags: Object.keys(tags).length > 0 ? tags : undefined,
          contexts: selectorsOf(source),
        };
      },
    },
    reportsAtComment: true,
    difference:
      'Blank lines and spaces around a description are ignored. The default pattern accepts any capital letter, such as `É`.',
  }),

  'require-file-overview': mapping<{ tags: Record<string, Placement> | undefined }>({
    options: { tags: undefined },
    to: {
      'require-file-overview': ({ options, settings }) => {
        if (!options.tags && preferredSpelling('file', settings) === 'file') return true;
        const entries = Object.entries(options.tags ?? { file: OVERVIEW }).map(([tag, it]) => [
          preferredSpelling(kindOfTag(tag) === 'file' ? 'file' : tag, settings),
          {
            ...(it.mustExist && { required: true }),
            ...(it.preventDuplicates && { once: true }),
            ...(it.initialCommentsOnly && { atTop: true }),
          },
        ]);
        return { tags: Object.fromEntries(entries) as object };
      },
    },
    difference: 'A repeated or late tag is reported at the tag, not on the first line.',
  }),
};

function demandOf(match: Match): unknown {
  if (typeof match !== 'object') return match;
  if (match.match === false) return false;
  return {
    ...(typeof match.match === 'string' && { pattern: match.match }),
    ...(match.message !== undefined && { message: match.message }),
  };
}

/** The tags that differ from our rule's defaults. */
function tagPatterns(options: Patterns, settings: PluginSettings): Record<string, unknown> {
  const patterns: Record<string, unknown> = {};
  const hasProse = demandOf(options.mainDescription) !== false;
  for (const tag of PROSE_TAGS) {
    const name = preferredSpelling(tag, settings);
    if (!hasProse || name !== tag) patterns[tag] = false;
    if (hasProse && name !== tag) patterns[name] = true;
  }
  if (!options.nonemptyTags) for (const tag of FILLED_TAGS) patterns[tag] = false;
  for (const [tag, match] of Object.entries(options.tags)) patterns[tag] = demandOf(match);
  return patterns;
}
