import { JSDOC_SYNONYMS } from '../../../jsdoc/tags.ts';
import { mapping, type Mapping } from '../mapping.ts';
import { TAG_LINES } from './tag-lines.ts';
import { preferredSpelling, preferredTags } from './tag-preferences.ts';
import { unlessDefault } from './unless-default.ts';

/** The plugin's rules on how tags are laid out. */
export const TAG_LAYOUT: Readonly<Record<string, Mapping>> = {
  'tag-lines': TAG_LINES,

  'require-hyphen-before-param-description': mapping({
    choices: ['always', 'never'],
    options: { tags: {} as Record<string, string> | 'any' },
    to: {
      'require-hyphen-before-description'({ choice = 'always', options, settings }) {
        const { '*': others, ...named } = options.tags === 'any' ? {} : options.tags;
        // The plugin reads each tag in its preferred spelling only.
        const spellingOf = (id: string): string =>
          preferredSpelling(
            Object.hasOwn(preferredTags(settings), id) ? id : (JSDOC_SYNONYMS.get(id) ?? id),
            settings,
          );
        const choices = new Map<string, string | undefined>();
        for (const id of others ? Object.keys(preferredTags(settings)) : []) {
          if (spellingOf(id) !== id && !JSDOC_SYNONYMS.has(id)) choices.set(id, 'any');
          if (JSDOC_SYNONYMS.has(spellingOf(id))) choices.set(spellingOf(id), others);
        }
        for (const [id, own] of Object.entries({ ...named, param: choice }))
          choices.set(spellingOf(id), own);
        return { ...Object.fromEntries(choices), '*': others };
      },
    },
    difference:
      'With `always`, a hyphen directly after the tag or its type is accepted, as in `@deprecated - Use ring.`',
  }),

  'check-line-alignment': mapping({
    choices: ['never', 'always', 'any'],
    options: {
      disableWrapIndent: false,
      preserveMainDescriptionPostDelimiter: false,
      tags: undefined,
      wrapIndent: '',
    },
    fixed: { customSpacings: {} },
    to: {
      'prefer-tag-columns': ({ choice, options }) => ({
        align: unlessDefault('always', choice),
        tags: options.tags,
        wrapIndent: options.disableWrapIndent ? 'any' : unlessDefault(0, options.wrapIndent.length),
        allowIndentedDescription: options.preserveMainDescriptionPostDelimiter || undefined,
      }),
    },
    reportsAtComment: true,
    difference:
      'Only `check-alignment` checks the indentation of the asterisks. A fix that would flatten a nested list or code is unsafe.',
  }),

  'sort-tags': mapping({
    options: {
      alphabetizeExtras: false,
      linesBetween: 1,
      reportIntraTagGroupSpacing: true,
      reportTagGroupSpacing: true,
      tagSequence: undefined as { tags?: string[] }[] | undefined,
    },
    fixed: { tagExceptions: {} },
    to: {
      'prefer-tag-order': ({ options }) => ({
        groups: options.tagSequence?.map(({ tags = [] }) =>
          tags.map((id) => (id === '-other' ? '*' : id)),
        ),
        alphabetizeOthers: options.alphabetizeExtras || undefined,
        linesBetweenGroups:
          options.reportTagGroupSpacing && options.tagSequence
            ? Math.max(options.linesBetween, 0)
            : undefined,
        disallowLinesInGroup: options.reportIntraTagGroupSpacing || undefined,
      }),
    },
    reportsAtComment: true,
    difference: 'A comment with overloads or several declarations is not fixed.',
  }),
};
