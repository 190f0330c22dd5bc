import { isDeepStrictEqual } from 'node:util';
import { mapping, type Mapping } from '../mapping.ts';
import { TAG_LINES } from './tag-lines.ts';

/** Leaves out a value that is our rule's default. */
function unless<Value>(usual: unknown, value: Value): Value | undefined {
  return isDeepStrictEqual(value, usual) ? undefined : value;
}

/** The plugin's rules on how a comment is laid out. */
export const LAYOUT: Readonly<Record<string, Mapping>> = {
  'check-alignment': mapping({
    options: { innerIndent: 1 },
    to: {
      'check-alignment': ({ options }) => ({
        everywhere: true,
        tabsAsSpaces: true,
        innerIndent: unless(1, options.innerIndent),
      }),
    },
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
        singleLineTags: unless(['lends', 'type'], options.singleLineTags),
        disallowMultiline: options.noMultilineBlocks || undefined,
        multilineTags: unless(['*'], [options.multilineTags].flat()),
        multilineFromLength: options.minimumLengthForMultiline,
        allowMultipleTags: unless(true, options.allowMultipleTags),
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
      'An asterisk that ends the last word, as in `*this*`, is allowed. The fix keeps one that may mark a list item or emphasis.',
  }),

  'tag-lines': TAG_LINES,
};
