import { DICTIONARIES } from '../../../jsdoc/dictionaries.ts';
import { kindOfTag } from '../../../jsdoc/tags.ts';
import { mapping, type Mapping, type PluginSettings, type Source } from '../mapping.ts';
import { selectorsOf } from './contexts.ts';
import { CONTEXTS } from './function-scope.ts';
import { namedTags, preferredSpelling, preferredTags, usesClosureTags } from './tag-preferences.ts';

const JSX_TAGS = ['jsx', 'jsxFrag', 'jsxImportSource', 'jsxRuntime'];

/** The `extra` of check-annotations that gives each of these tags the same content. */
function extraOf(ids: readonly string[], content: boolean): Record<string, boolean> | undefined {
  return ids.length === 0 ? undefined : Object.fromEntries(ids.map((id) => [id, content]));
}

function knownTags(defined: readonly string[], settings: PluginSettings): object {
  const isJsdoc = settings.mode === 'jsdoc';
  const isClosure = usesClosureTags(settings);
  // Each dictionary has JSDoc's tags, but that of Closure spells `@inheritDoc` only one way.
  const named = namedTags(settings).filter(
    (id) => !Object.hasOwn(DICTIONARIES.jsdoc3, id) || (isClosure && id === 'inheritdoc'),
  );
  return {
    preset: isJsdoc ? 'jsdoc3' : isClosure ? 'mixed-closure' : 'mixed',
    extra: extraOf([...(isJsdoc ? ['inheritDoc'] : []), ...defined, ...named], true),
  };
}

function propertyPart(part: string, difference?: string): Mapping {
  const value = ({ settings }: Source<unknown>): object => ({
    infer: false,
    tag: preferredSpelling('property', settings),
  });
  return { to: { [`require-complete-properties/${part}`]: value }, difference };
}

function tagType(kind: string): Mapping {
  return {
    to: { [`require-tag-types/${kind}`]: 'valid' },
    reportsAtComment: true,
    difference: 'A valid type that the plugin cannot parse, such as `asserts.Failure`, passes.',
  };
}

/** The plugin's rules on tags, their names and their values. */
export const TAGS: Readonly<Record<string, Mapping>> = {
  'check-access': {
    to: { 'check-access-conflicts': () => ({ repeats: true, levels: true }) },
    reportsAtComment: true,
    difference: '`@package billing` names a package, and does not count as an access tag.',
  },

  'check-property-names': {
    moot: ['enableFixer'],
    to: {
      'check-property-names/duplicates': ({ settings }) => ({
        tag: preferredSpelling('property', settings),
      }),
      'check-property-names/parents': ({ settings }) => ({
        grouped: true,
        tag: preferredSpelling('property', settings),
      }),
    },
    difference: 'No fix deletes a duplicate, because it more likely has the wrong name.',
  },

  'check-tag-names': mapping({
    options: {
      definedTags: [] as string[],
      inlineTags: undefined as string[] | undefined,
      jsxTags: false,
      typed: false,
    },
    moot: ['enableFixer'],
    to: {
      'check-annotations/unknown': ({
        options: { definedTags, inlineTags, jsxTags },
        settings,
      }) => ({
        ...knownTags([...definedTags, ...(jsxTags ? JSX_TAGS : [])], settings),
        inlineTags: inlineTags ?? true,
        midLineTags: false,
      }),
      'prefer-tags': ({ settings }) => ({
        synonyms: true,
        midLineTags: false,
        ...preferredTags(settings),
      }),
      'disallow-redundant-tags': ({ options }) => options.typed,
    },
    difference:
      'A decorator in an `@example` is not a tag. With `typed`, `export declare` is ambient too, and no fix deletes a tag.',
  }),

  'check-values': mapping({
    options: {
      allowedAuthors: undefined as string[] | undefined,
      allowedLicenses: undefined as string[] | boolean | undefined,
      licensePattern: undefined as string | undefined,
      numericOnlyVariation: false,
    },
    to: {
      'check-tag-values': ({ options, settings: { mode = 'typescript' } }) => ({
        authors: options.allowedAuthors,
        licenses: options.allowedLicenses === true ? 'any' : options.allowedLicenses || undefined,
        licensePattern: options.licensePattern,
        numericVariation: options.numericOnlyVariation || undefined,
        imports: mode === 'typescript' ? undefined : false,
      }),
    },
    difference: 'A license may start on the line after its tag, and `@kind interface` is valid.',
  }),

  'empty-tags': mapping({
    options: { tags: [] as string[] },
    to: {
      'check-annotations/content': ({ options: { tags }, settings: { mode } }) => ({
        preset: mode === 'closure' ? 'mixed-closure' : 'mixed',
        extra: extraOf([...(mode === 'closure' ? ['internal', 'overload'] : []), ...tags], false),
        midLineTags: false,
      }),
    },
    difference:
      'A type is also reported if it is `{*}`, or if a blank line follows it. No fix deletes the text.',
  }),

  'escape-inline-tags': mapping({
    options: { allowedInlineTags: [] as string[] },
    moot: ['enableFixer', 'fixType'],
    to: {
      'disallow-unescaped-tags': ({ options: { allowedInlineTags }, settings }) =>
        (settings.mode ?? 'typescript') === 'typescript' && {
          allow: allowedInlineTags.length > 0 ? allowedInlineTags : undefined,
          inCode: true,
        },
    },
    difference: 'The fix is unsafe, and always adds a backslash.',
  }),

  'implements-on-classes': mapping({
    options: CONTEXTS,
    to: { 'check-implements-target': (source) => ({ contexts: selectorsOf(source) }) },
    difference:
      'A function with `@constructs` is a constructor. TypeScript signatures, such as the methods of an interface, are checked too.',
  }),

  'require-next-type': tagType('next'),
  'require-property': {
    to: {
      'require-properties': ({ settings }) => {
        const tag = preferredSpelling('property', settings);
        return kindOfTag(tag) === 'property' || { tag };
      },
    },
    reportsAtComment: true,
    difference: '`@prop` counts as `@property`. No fix adds an empty tag.',
  },
  'require-property-description': propertyPart('description'),
  'require-property-name': propertyPart('name', 'A hyphen is not a name.'),
  'require-property-type': propertyPart('type'),
  'require-throws-type': tagType('throws'),
  'require-yields-type': tagType('yields'),
};
