import { verdicts } from './verdicts.ts';

const comment = (text) => `/**\n * ${text.replaceAll('\n', '\n * ')}\n */`;
/** A comment for each text. */
const docs = (...texts) => texts.map(comment);
const prefer = (tagNamePreference) => ({ tagNamePreference });

describe('lib/config/migrate/mappings/tags', () => {
  verdicts('check-tag-names', [
    {
      passes: docs(
        '@returns a',
        '@remarks a',
        '@category a',
        '@private @const',
        '{@link a}',
        '@abstract a',
        '@see {@Link a}',
        '{@see a)\n@enum {A}',
      ),
      reports: docs(
        '@return a',
        '@extends A',
        '@typeParam T',
        '@defaultValue 1',
        '@final',
        '{@code a}',
      ),
    },
    {
      options: [{ definedTags: ['note', 'return'] }],
      passes: docs('@note'),
      reports: docs('@notes', '@return a'),
    },
    { options: [{ jsxTags: true }], passes: docs('@jsxFrag F'), reports: docs('@jsxFragment F') },
    { options: [{ inlineTags: ['code'] }], passes: docs('{@code a}'), reports: docs('{@link a}') },
    {
      options: [{ typed: true }],
      ts: true,
      passes: [...docs('@template T', '@module a'), '/** @abstract */\ndeclare class A {}'],
      reports: [
        ...docs('@type {A}', '@private', '@template'),
        '/** @abstract */\n// Note.\nclass A {}',
      ],
    },
    {
      settings: { mode: 'jsdoc' },
      passes: docs('@inheritDoc'),
      reports: docs('@template T', '@typeParam T'),
    },
    {
      settings: { mode: 'closure' },
      passes: docs('@return a', '@final'),
      reports: docs('@returns a', '@inheritdoc'),
    },
    {
      settings: { mode: 'permissive' },
      passes: docs('@return a', '@record'),
      reports: docs('@satisfies {A}'),
    },
    {
      settings: { mode: 'closure', ...prefer({ return: 'returns' }) },
      passes: docs('@returns a'),
      reports: docs('@return a'),
    },
    {
      settings: prefer({ returns: 'return', note: 'aside' }),
      passes: docs('@return a', '@aside'),
      reports: docs('@returns a', '@note'),
    },
    {
      settings: prefer({ return: 'return' }),
      passes: docs('@return a', '@returns a'),
      reports: docs('@arg a'),
    },
    {
      settings: prefer({ todo: false, see: { message: 'No.' }, since: { replacement: false } }),
      passes: docs('@author a'),
      reports: docs('@todo', '@see a', '@since 1'),
    },
    {
      settings: prefer({ augments: { message: 'As in code.', replacement: 'extends' } }),
      passes: docs('@extends A'),
      reports: docs('@augments A'),
    },
    {
      settings: prefer({ 'tag constructor': 'constructor' }),
      passes: docs('@constructor', '@class'),
      reports: docs('@const'),
    },
    {
      settings: prefer({ class: 'constructor' }),
      passes: docs('@constructor'),
      reports: docs('@class'),
    },
  ]);

  verdicts('empty-tags', [
    {
      passes: docs('@abstract', '@virtual a', '@access', '@note a'),
      reports: docs('@internal a', '@private {A}', '@private @const', '@async\nMore.'),
    },
    {
      settings: { mode: 'closure' },
      passes: docs('@private {A}'),
      reports: docs('@interface A', '@internal a'),
    },
    { options: [{ tags: ['event'] }], passes: docs('@event'), reports: docs('@event a') },
  ]);

  verdicts('check-access', [
    {
      passes: docs('@access private', '@public'),
      reports: docs('@access', '@access secret', '@access public\n@public', '@private\n@public'),
    },
  ]);

  verdicts('check-property-names', [
    {
      ts: true,
      passes: [
        ...docs(
          '@property a\n@property a[].b.c',
          '@typedef A\n@property a\n@typedef B\n@property a',
          '@prop a\n@prop a',
        ),
        '/** @property b */\ninterface A { a: 1 }',
      ],
      reports: docs(
        '@property a\n@property [a]',
        '@property A.b',
        '@property a\n@property c\n@property a.b',
      ),
    },
    {
      settings: prefer({ property: 'prop' }),
      passes: docs('@property a.b'),
      reports: docs('@prop a\n@prop a'),
    },
  ]);

  verdicts('require-property', [
    {
      passes: docs('@typedef {object} A\n@property a', '@typedef {B} A'),
      reports: docs('@typedef {Object} A', '@namespace {object} A'),
    },
  ]);
  verdicts('require-property-name', [
    { passes: docs('@property a', '@prop'), reports: docs('@property {A}') },
  ]);
  verdicts('require-property-type', [
    { passes: docs('@property {A}'), reports: docs('@property a', '@property a\n@type {A}') },
    {
      settings: prefer({ property: 'prop' }),
      passes: docs('@property a'),
      reports: docs('@prop a'),
    },
  ]);
  verdicts('require-property-description', [
    { passes: docs('@property a One.', '@property a\nOne.'), reports: docs('@property {A} a') },
  ]);

  verdicts('check-values', [
    {
      passes: docs(
        '@version 1.0.0',
        '@license MIT\nMore.',
        '@kind class',
        "@import { A } from 'a'",
      ),
      reports: docs('@since 1.0', '@license Ours', '@author', '@kind thing', '@import A'),
    },
    {
      options: [{ allowedLicenses: ['Ours'] }],
      passes: docs('@license Ours'),
      reports: docs('@license MIT'),
    },
    {
      options: [{ allowedLicenses: true }],
      passes: docs('@license Ours'),
      reports: docs('@license'),
    },
    {
      options: [{ allowedAuthors: ['Ada'] }],
      passes: docs('@author Ada'),
      reports: docs('@author Bob'),
    },
    {
      options: [{ licensePattern: 'SPDX: (.*)' }],
      passes: docs('@license Ours'),
      reports: docs('@license SPDX: Ours'),
    },
    {
      options: [{ numericOnlyVariation: true }],
      passes: docs('@variation 1'),
      reports: docs('@variation 1.5'),
    },
    { settings: { mode: 'jsdoc' }, passes: docs('@import A'), reports: docs('@since a') },
  ]);

  verdicts('escape-inline-tags', [
    {
      passes: docs('A `@b`, \\@c, d@e.', '@example\na @b', '@type {A} @const'),
      reports: docs('A @b.', 'A `b @c`.', '@returns @a', '@a/b', '```\na()\n@since 1'),
    },
    { options: [{ allowedInlineTags: ['b'] }], passes: docs('A @b.'), reports: docs('A @c.') },
    { settings: { mode: 'closure' }, passes: docs('A @b.') },
  ]);

  verdicts('require-throws-type', [
    {
      passes: docs('@throws {A}', '@yields a'),
      reports: docs('@throws a', '@exception', '@throws {if it fails}'),
    },
  ]);
  verdicts('require-yields-type', [
    { passes: docs('@yields {A}', '@next a'), reports: docs('@yields a', '@yield') },
  ]);
  verdicts('require-next-type', [
    { passes: docs('@next {A}', '@throws a'), reports: docs('@next a') },
  ]);

  verdicts('implements-on-classes', [
    {
      passes: [
        '/** @implements {A} */\nclass B {}',
        `${comment('@class\n@implements {A}')}\nfunction B() {}`,
      ],
      reports: ['/** @implements {A} */\nconst b = () => {};'],
    },
  ]);
});
