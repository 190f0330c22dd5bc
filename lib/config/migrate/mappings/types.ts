import { isDeepStrictEqual } from 'node:util';
import { spellingsOf } from '../../../jsdoc/tags.ts';
import { exemptingTags } from '../exempting-tags.ts';
import { mapping, type Mapping, type Source } from '../mapping.ts';
import { selectorsOf } from './contexts.ts';
import { CONTEXTS } from './function-scope.ts';
import { hasOwnObjectRules, preferences, preferredNames } from './preferred-types.ts';
import { isBanned, preferredSpelling } from './tag-preferences.ts';

function dialectOf({ settings: { mode = 'typescript' } }: Source<unknown>): { dialect: string } {
  return { dialect: mode === 'permissive' ? 'any' : mode };
}

function undeclaredNames({
  options,
  settings,
}: Source<{ definedTypes: readonly string[] }>): object {
  const globals = [
    ...new Set([...options.definedTypes, ...preferredNames(settings), ...(settings.globals ?? [])]),
  ];
  return { globals: globals.length > 0 ? globals : undefined };
}

/** Leaves a rule out if the settings rename `@template` to a tag that our rule does not read. */
function readsTemplateTag(
  { settings, leaveOut }: Source<unknown>,
  tags: readonly string[],
): boolean {
  const tag = preferredSpelling('template', settings);
  if (tags.includes(tag)) return true;
  leaveOut(
    undefined,
    `\`tagNamePreference\` renames \`@template\` to \`@${tag}\`, which our rule does not read`,
  );
  return false;
}

/** The plugin's rules on types. */
export const TYPES: Readonly<Record<string, Mapping>> = {
  'check-syntax': mapping({
    to: {
      'check-optional-style': ({ settings: { mode } }) =>
        mode !== 'closure' && mode !== 'permissive' && 'noEquals',
    },
  }),

  'check-template-names': mapping({
    to: {
      'check-template-names/unused': (source) =>
        readsTemplateTag(source, ['template']) && 'onlyDeclarations',
    },
    difference:
      'A template counts as used if it appears in the documented code, or in the type of any tag, such as `@extends`, `@this` or `@throws`. The rule is left out if `tagNamePreference` renames `@template`.',
  }),

  'check-types': mapping({
    options: {
      exemptTagContexts: [] as readonly { tag: string; types: boolean | readonly string[] }[],
      noDefaults: false,
      unifyParentAndChildTypeChecks: false,
    },
    to: {
      'check-types/spelling': (source) => {
        const { options, settings } = source;
        const { dialect } = dialectOf(source);
        const objects = dialect === 'typescript' ? 'indexSignature' : 'generic';
        const allowed = options.exemptTagContexts.filter(({ tag, types }) => tag && types);
        return {
          dialect,
          nativeCase: options.noDefaults ? undefined : 'lowercasePrimitives',
          objects: hasOwnObjectRules(settings) ? undefined : objects,
          prefer: preferences(settings, options),
          allow: allowed[0] && Object.fromEntries(allowed.map(({ tag, types }) => [tag, types])),
        };
      },
    },
    difference:
      'The first part of a dotted name, as in `Symbol.iterator`, and a value after `typeof` keep their case. A fix changes only the name or the brackets.',
  }),

  'no-types': mapping({
    options: CONTEXTS,
    to: {
      'disallow-types': (source) => {
        const contexts = selectorsOf(source);
        return contexts?.includes('any') ? 'signatures' : { contexts };
      },
    },
    difference: '`--fix` removes a type only if the code has a type annotation for it.',
  }),

  'no-undefined-types': mapping({
    options: { definedTypes: [] as readonly string[], disableReporting: false },
    fixed: { checkUsedTypedefs: false },
    moot: ['markVariablesAsUsed'],
    to: {
      'check-type-names/file': (source) =>
        !source.options.disableReporting && { ...dialectOf(source), ...undeclaredNames(source) },
      'check-links/file': (source) => !source.options.disableReporting && undeclaredNames(source),
    },
    difference:
      "JavaScript, browser and Node globals always pass, and so do TypeScript's global types. Class members are not checked. The name of a `@param` or a `@property` does not declare a type. Variables that are used only in types are not marked as used for ESLint's `no-unused-vars`.",
  }),

  'reject-any-type': mapping({ to: { 'disallow-any-type': dialectOf } }),

  'reject-function-type': mapping({
    to: {
      'disallow-bare-function-type': (source) => ({ ...dialectOf(source), everywhere: true }),
    },
  }),

  'require-template': mapping({
    options: { exemptedBy: ['inheritdoc'] as readonly string[], requireSeparateTemplates: false },
    to: {
      'require-template': (source) => {
        if (isBanned('template', source.settings)) return false;
        if (!readsTemplateTag(source, spellingsOf('template'))) return false;
        const exemptedBy = exemptingTags(source);
        const isDefault = isDeepStrictEqual(exemptedBy, [
          'inheritdoc',
          'override',
          'ignore',
          'implements',
        ]);
        return {
          exemptedBy: isDefault ? undefined : exemptedBy,
          separate: source.options.requireSeparateTemplates || undefined,
        };
      },
    },
    reportsAtComment: true,
    difference:
      '`@typeParam` counts as `@template`. A one-letter type that the file declares needs no tag. The rule is left out if `tagNamePreference` renames `@template` to a custom tag.',
  }),

  'ts-no-empty-object-type': mapping({
    to: {
      'disallow-empty-object-type': (source) =>
        dialectOf(source).dialect === 'typescript' && dialectOf(source),
    },
  }),

  'valid-types': mapping({
    fixed: { allowEmptyNamepaths: true },
    to: { 'check-types/syntax': dialectOf, 'check-tag-syntax/names': dialectOf },
    difference:
      "In Closure mode, the words in `@suppress` are not checked against the compiler's list. An empty inline tag passes; `check-links` reports an empty `{@link}`.",
  }),
};
