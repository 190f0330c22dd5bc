import { mapping, type Mapping } from '../mapping.ts';
import { TAG_LAYOUT } from './tag-layout.ts';
import { unlessDefault } from './unless-default.ts';

const TYPESCRIPT_DIRECTIVES = ['ts-check', 'ts-expect-error', 'ts-ignore', 'ts-nocheck'];

/** The plugin's rules on how a comment is laid out. */
export const LAYOUT: Readonly<Record<string, Mapping>> = {
  'check-alignment': mapping({
    options: { innerIndent: 1 },
    to: {
      'check-alignment': ({ options }) => ({
        everywhere: true,
        tabsAsSpaces: true,
        checkBlankLines: true,
        innerIndent: unlessDefault(1, options.innerIndent),
      }),
    },
    difference: 'A blank line with no asterisk is also reported in files with CRLF line endings.',
  }),

  'multiline-blocks': mapping({
    options: {
      allowMultipleTags: true,
      minimumLengthForMultiline: undefined,
      multilineTags: ['*'] as string[] | '*',
      noFinalLineText: true,
      noMultilineBlocks: false,
      noSingleLineBlocks: false,
      noZeroLineText: true,
      singleLineTags: ['lends', 'type'],
    },
    fixed: { requireSingleLineUnderCount: null },
    to: {
      'prefer-block-style': ({ options }) => ({
        allowFirstLineText: !options.noZeroLineText || undefined,
        allowLastLineText: !options.noFinalLineText || undefined,
        disallowSingleLine: options.noSingleLineBlocks || undefined,
        singleLineTags: unlessDefault(['lends', 'type'], options.singleLineTags),
        disallowMultiline: options.noMultilineBlocks || undefined,
        multilineTags: unlessDefault(['*'], [options.multilineTags].flat()),
        multilineFromLength: options.minimumLengthForMultiline,
        allowMultipleTags: unlessDefault(true, options.allowMultipleTags),
      }),
    },
    reportsAtComment: true,
    difference: 'The fix does not join several lines of text.',
  }),

  'no-multi-asterisks': mapping({
    options: { allowWhitespace: false, preventAtEnd: true, preventAtMiddleLines: true },
    to: {
      'disallow-extra-asterisks': ({ options }) => ({
        allowAfterSpace: options.allowWhitespace || undefined,
        allowAtLineStart: !options.preventAtMiddleLines || undefined,
        allowAtEnd: !options.preventAtEnd || undefined,
      }),
    },
    difference:
      'A last line with text is reported only if it ends in extra asterisks that do not close emphasis. The fix keeps an asterisk that may mark a list item or emphasis.',
  }),

  'no-blank-blocks': mapping({
    moot: ['enableFixer'],
    to: { 'disallow-empty-comments': true },
    reportsAtComment: true,
    difference: 'There is no fix.',
  }),

  'no-blank-block-descriptions': mapping({ to: { 'disallow-blank-description': true } }),

  'require-asterisk-prefix': mapping<{ tags: Record<string, string[]> }>({
    choices: ['always', 'never', 'any'],
    options: { tags: {} },
    to: {
      'prefer-line-prefix'({ choice, options }) {
        // Of several lists that name a tag, the last here counts.
        const { '*description': description, ...tags } = Object.fromEntries(
          ['always', 'never', 'any'].flatMap((list) =>
            (options.tags[list] ?? []).map((id) => [id, list] as const),
          ),
        );
        return {
          asterisk: unlessDefault('always', choice),
          description,
          tags: unlessDefault({}, tags),
        };
      },
    },
  }),

  'no-bad-blocks': mapping({
    options: { ignore: TYPESCRIPT_DIRECTIVES, preventAllMultiAsteriskBlocks: false },
    to: {
      'check-comment-opener': ({ options }) => ({
        anyTag: true,
        exceptTags: unlessDefault(TYPESCRIPT_DIRECTIVES, options.ignore),
        disallowBanners: options.preventAllMultiAsteriskBlocks || undefined,
      }),
    },
    reportsAtComment: true,
    difference:
      'There is no fix, because the tags in the block may be out of date or meant for another tool.',
  }),

  'check-indentation': mapping({
    options: { excludeTags: ['example'], allowIndentedSections: false },
    to: {
      'disallow-indented-text': ({ options }) => ({
        exceptTags: unlessDefault(['example'], options.excludeTags),
        allowContinuation: options.allowIndentedSections || undefined,
      }),
    },
    difference:
      'A decorator does not end an example. With `allowIndentedSections`, later lines may have any indentation.',
  }),

  'lines-before-block': mapping({
    options: {
      checkBlockStarts: false,
      excludedTags: ['type'],
      ignoreSameLine: true,
      ignoreSingleLines: true,
      lines: 1,
    },
    to: {
      'require-newline-before-comment': ({ options }) => ({
        lines: unlessDefault(1, Math.max(options.lines, 0)),
        exceptTags: unlessDefault(['type'], options.excludedTags),
        checkBlockStarts: options.checkBlockStarts || undefined,
        checkSameLine: !options.ignoreSameLine || undefined,
        checkSingleLine: !options.ignoreSingleLines || undefined,
      }),
    },
    reportsAtComment: true,
  }),

  ...TAG_LAYOUT,
};
