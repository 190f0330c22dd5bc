import { mapping, type Source } from '../mapping.ts';

interface Options {
  applyToEndTag: boolean;
  count: number;
  endLines: number | null;
  startLines: number | null;
  tags: Record<string, { lines?: string; count?: number }>;
}

/** The plugin's `tag-lines`, which covers the lines before the tags as well as those after each. */
export const TAG_LINES = mapping<Options>({
  choices: ['never', 'always', 'any'],
  options: { applyToEndTag: true, count: 1, endLines: 0, startLines: 0, tags: {} },
  fixed: { maxBlockLines: null },
  to: {
    'disallow-newline-after-description': ({ options: { startLines } }) =>
      startLines !== null && startLines <= 0 && { everywhere: true },
    'require-newline-after-description': ({ options: { startLines } }) =>
      startLines !== null && startLines > 0 && { everywhere: true, lines: startLines },
    'prefer-tag-spacing'(source) {
      const { choice, options } = source;
      const tags = Object.entries(options.tags).flatMap(
        ([id, { lines, count }]): [string, unknown][] => {
          if (lines === undefined && (choice !== 'always' || count === undefined)) return [];
          // As an exception, the plugin's `never` holds only for a tag of one line.
          if (lines === 'never' && choice !== 'never') return [[id, 'onlyMultiline']];
          return [[id, spacingOf(lines ?? choice, count ?? options.count)]];
        },
      );
      return {
        between: spacingOf(choice, options.count) || undefined,
        end: spacingAtEnd(source) || undefined,
        tags: tags.length > 0 ? Object.fromEntries(tags) : undefined,
        requireAtEnd: options.applyToEndTag || tags.length === 0 ? undefined : false,
      };
    },
  },
  difference:
    'A decorator in an example is not a tag. An unclosed code fence does not hide tags. If `endLines` contradicts `always` or `never`, the blank lines that either option requires are allowed.',
});

function spacingOf(lines: string | undefined, count: number): unknown {
  if (lines === 'never') return 0;
  return lines === 'always' && count > 0 ? { min: count } : 'any';
}

function spacingAtEnd({
  choice,
  options: { applyToEndTag, count, endLines },
}: Source<Options>): unknown {
  if (choice === 'always' && applyToEndTag && count > 0) {
    return endLines !== null && endLines >= count ? endLines : { min: count };
  }
  if (choice === 'never') return 0;
  if (endLines === null) return 'any';
  // The plugin counts the lines at the end only if there are some.
  return endLines > 0 ? [0, endLines] : 0;
}
