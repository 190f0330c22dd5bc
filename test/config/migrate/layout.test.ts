import { verdicts } from './verdicts.ts';

describe('lib/config/migrate/mappings/layout', () => {
  verdicts('check-alignment', [
    {
      passes: ['/**\n * A.\n */', '\t/**\n  * A.\n  */', '/***\n* A.\n*/'],
      reports: ['/**\n* A.\n*/', 'x = /**\n * A.\n */ 1', '/**\n * A.\n\n * B.\n */'],
    },
    { options: [{ innerIndent: 0 }], passes: ['/**\n* A.\n*/'], reports: ['/**\n * A.\n */'] },
  ]);

  verdicts('multiline-blocks', [
    {
      passes: ['/** A. */', '/**\n * @see A */', '/**\n * A.\n **/'],
      reports: ['/** A.\n */', '/**\n * @returns A */'],
    },
    { options: [{ noZeroLineText: false, noFinalLineText: false }], passes: ['/** A.\n * B. */'] },
    {
      options: [{ noSingleLineBlocks: true }],
      passes: ['/**\n * A.\n */', '/** @type {A} */'],
      reports: ['/** A. */', '/** A. @type {A} */'],
    },
    {
      options: [{ noSingleLineBlocks: true, singleLineTags: ['*'] }],
      passes: ['/** @private */'],
      reports: ['/** A. */'],
    },
    {
      options: [{ noMultilineBlocks: true }],
      passes: ['/** A. */', '/**\n * @private\n */'],
      reports: ['/**\n * A.\n */', '/**\n * A.\n * B.\n */'],
    },
    {
      options: [
        {
          noMultilineBlocks: true,
          multilineTags: ['see'],
          minimumLengthForMultiline: 4,
          allowMultipleTags: false,
        },
      ],
      passes: ['/**\n * @see A\n */', '/**\n * Long\n */'],
      reports: ['/**\n * A.\n */', '/**\n * @a\n * @b\n */'],
    },
  ]);

  verdicts('no-multi-asterisks', [
    {
      passes: ['/**\n * **A** b\n */', '/** @type {A} **/'],
      reports: ['/**\n * * A\n */', '/**\n ** A\n */', '/** A **/'],
    },
    {
      options: [{ allowWhitespace: true }],
      passes: ['/**\n * * A\n */', '/** A * */'],
      reports: ['/**\n ** A\n */', '/**\n * A\n * */'],
    },
    {
      options: [{ preventAtMiddleLines: false }],
      passes: ['/**\n ** A\n */'],
      reports: ['/**\n * A\n **/'],
    },
    {
      options: [{ preventAtEnd: false }],
      passes: ['/**\n * A\n **/'],
      reports: ['/**\n ** A\n */'],
    },
  ]);

  verdicts('tag-lines', [
    {
      passes: [
        '/**\n * A.\n * @a\n * @b\n */',
        '/**\n *\n * @a\n */',
        '/**\n * @a b c\n *\n * d\n */',
      ],
      reports: ['/**\n * A.\n *\n * @a\n */', '/**\n * @a\n *\n * @b\n */', '/**\n * @a\n *\n */'],
    },
    {
      options: ['never', { startLines: 1 }],
      passes: ['/**\n * A.\n *\n * @a\n */', '/**\n * @a\n */'],
      reports: [
        '/**\n * A.\n * @a\n */',
        '/**\n * A.\n *\n *\n * @a\n */',
        '/**\n * A.\n *\n * @a\n *\n * @b\n */',
      ],
    },
    {
      options: ['any', { startLines: null }],
      passes: ['/**\n * A.\n *\n * @a\n *\n * @b\n */', '/**\n * A.\n * @a\n * @b\n */'],
      reports: ['/**\n * @a\n *\n */'],
    },
    {
      options: ['any', { endLines: 1 }],
      passes: ['/**\n * @a\n */', '/**\n * @a\n *\n */'],
      reports: ['/**\n * @a\n *\n *\n */'],
    },
    {
      options: ['any', { endLines: null }],
      passes: ['/**\n * @a\n *\n *\n */'],
      reports: ['/**\n * A.\n *\n * @a\n */'],
    },
    {
      options: ['always', { applyToEndTag: false }],
      passes: ['/**\n * @a\n *\n * @b\n */', '/**\n * @a\n *\n *\n * @b\n */'],
      reports: ['/**\n * @a\n * @b\n */', '/**\n * @a\n *\n * @b\n *\n */'],
    },
    {
      options: ['always', { count: 2, endLines: null }],
      passes: ['/**\n * @a\n *\n *\n */'],
      reports: ['/**\n * @a\n *\n */'],
    },
    {
      options: ['never', { tags: { a: { lines: 'always' }, b: { lines: 'any' } } }],
      passes: ['/**\n * @a\n *\n * @b\n *\n * @c\n */'],
      reports: ['/**\n * @a\n * @b\n */', '/**\n * @a\n */', '/**\n * @c\n *\n * @b\n */'],
    },
    {
      options: [
        'any',
        { applyToEndTag: false, tags: { a: { lines: 'always', count: 2 }, b: { lines: 'never' } } },
      ],
      passes: ['/**\n * @a\n */', '/**\n * @b c\n * d\n *\n * @a\n */'],
      reports: ['/**\n * @a\n *\n * @b\n */', '/**\n * @b\n *\n * @c\n */'],
    },
  ]);

  verdicts('require-hyphen-before-param-description', [
    {
      options: ['always'],
      passes: [
        '/**\n * @param a - A\n */',
        '/**\n * @param a\n * A\n */',
        '/**\n * @arg a A\n */',
        '/**\n * @returns A\n */',
      ],
      reports: ['/**\n * @param a A\n */', '/**\n * @param a -\n * A\n */'],
    },
    {
      options: ['never'],
      passes: ['/**\n * @param a A\n */'],
      reports: ['/**\n * @param a - A\n */', '/**\n * @param a\n * - A\n */'],
    },
    {
      options: ['always', { tags: { returns: 'never', property: 'always' } }],
      passes: ['/**\n * @returns A\n */', '/**\n * @property a - A\n */'],
      reports: ['/**\n * @returns - A\n */', '/**\n * @property a A\n */'],
    },
    {
      options: ['never', { tags: { '*': 'always' } }],
      passes: [
        '/**\n * @param a A\n */',
        '/**\n * @throws - A\n */',
        '/**\n * @throws {@link E} - A\n */',
        '/**\n * @deprecated A\n */',
        '/**\n * @return A\n */',
      ],
      reports: ['/**\n * @throws A\n */'],
    },
    {
      options: ['always', { tags: 'any' }],
      passes: ['/**\n * @returns A\n */'],
      reports: ['/**\n * @param a A\n */'],
    },
    {
      options: ['always', { tags: { '*': 'never' } }],
      settings: { tagNamePreference: { param: 'arg', returns: 'return' } },
      passes: ['/**\n * @param a A\n */', '/**\n * @returns - A\n */'],
      reports: ['/**\n * @arg a A\n */', '/**\n * @return - A\n */'],
    },
  ]);

  verdicts('no-blank-blocks', [
    {
      options: [{ enableFixer: true }],
      passes: ['/**\n * A.\n */', '/***/'],
      reports: ['/** */', '/**\n *\n */'],
    },
  ]);

  verdicts('no-blank-block-descriptions', [
    {
      passes: ['/**\n *\n */', '/**\n *\n * A.\n * @a\n */'],
      reports: ['/**\n *\n * @a\n */', '/**\n *\n *\n */'],
    },
  ]);

  verdicts('require-asterisk-prefix', [
    {
      passes: ['/**\n * A.\n */', '/** A\n b */'],
      reports: ['/**\n A.\n */', '/**\n * A.\n\n */'],
    },
    { options: ['never'], passes: ['/**\n A.\n */'], reports: ['/**\n * A.\n */'] },
    {
      options: ['any', { tags: { always: ['a'], never: ['*description'] } }],
      passes: ['/**\n A.\n * @a\n @b\n */'],
      reports: ['/**\n * A.\n */', '/**\n @a\n */'],
    },
  ]);

  verdicts('check-line-alignment', [
    {
      passes: [
        '/**\n * @param {A} a A\n * @returns {Bee} B\n */',
        '/**\n * @see  A\n */',
        '/**\n * @param a A\n *   - b\n */',
      ],
      reports: ['/**\n * @param  a\n */', '/**\n * @param a A\n *   b\n */'],
    },
    {
      options: ['always'],
      passes: [
        '/**\n * @param   {A}   a A\n * @returns {Bee}   B\n */',
        '/**\n * @param a A\n * @returns B\n */',
        '/**\n * @param a  A\n * @internal\n */',
      ],
      reports: [
        '/**\n * @param {A} a A\n * @returns {Bee} B\n */',
        '/**\n * @param {A} a A\n * b\n */',
        '/**\n * A\n *   b\n */',
      ],
    },
    {
      options: ['always', { preserveMainDescriptionPostDelimiter: true }],
      passes: ['/**\n * A\n *   b\n */'],
      reports: ['/**\n * @param  a\n */'],
    },
    {
      options: ['always', { tags: ['param', 'throws'] }],
      passes: ['/**\n * @param  {A} a A\n * @throws {B}   B\n * @returns {Cee} C\n */'],
      reports: ['/**\n * @param {A} a A\n * @throws {B} B\n */'],
    },
    {
      options: ['any', { wrapIndent: '  ' }],
      passes: ['/**\n * @param  a A\n *   b\n */'],
      reports: ['/**\n * @param a A\n * b\n */'],
    },
    {
      options: ['never', { disableWrapIndent: true }],
      passes: ['/**\n * @param a A\n *    b\n */'],
      reports: ['/**\n * @param  a\n */'],
    },
  ]);

  verdicts('no-bad-blocks', [
    {
      passes: ['/* A @a */', '/* @ts-ignore */', '/*** A */'],
      reports: ['/* @a */', '/***\n * @a\n */'],
    },
    {
      options: [{ ignore: ['a'], preventAllMultiAsteriskBlocks: true }],
      passes: ['/* @a */'],
      reports: ['/* @ts-ignore */', '/*** A */'],
    },
  ]);

  verdicts('check-indentation', [
    {
      passes: ['/**\n * @example\n *   a\n */', '/**\n * ```\n *   a\n * ```\n */'],
      reports: ['/**\n * A\n *   b\n */', '/**\n * @param a\n *   A\n */'],
    },
    {
      options: [{ excludeTags: ['param'] }],
      passes: ['/**\n * @param a\n *   A\n */'],
      reports: ['/**\n * @example\n *   a\n */'],
    },
    {
      options: [{ allowIndentedSections: true }],
      passes: ['/**\n * A\n *   b\n */'],
      reports: ['/**\n *  @a\n */'],
    },
  ]);

  verdicts('lines-before-block', [
    {
      passes: [
        'a;\n\n/**\n * A.\n */',
        '{\n/**\n * A.\n */\n}',
        'a;\n/** A. */',
        'a; /**\n * A.\n */',
      ],
      reports: ['a;\n/**\n * A.\n */', '// A\n/**\n * A.\n */'],
    },
    {
      options: [
        {
          lines: 2,
          checkBlockStarts: true,
          ignoreSameLine: false,
          ignoreSingleLines: false,
          excludedTags: ['a'],
        },
      ],
      passes: ['a;\n\n\n/**\n * A.\n */', 'a;\n/** @a */'],
      reports: ['{\n\n/**\n * A.\n */\n}', 'a; /** A. */'],
    },
  ]);

  verdicts('sort-tags', [
    {
      passes: [
        '/**\n * @template T\n * @typedef A\n */',
        '/**\n * @param a\n * @kiln\n * @see B\n */',
      ],
      reports: ['/**\n * @returns\n * @param a\n */', '/**\n * @param a\n *\n * @returns\n */'],
    },
    {
      options: [
        {
          tagSequence: [{ tags: ['a'] }, { tags: ['-other'] }, { tags: ['b'] }],
          alphabetizeExtras: true,
          linesBetween: 2,
        },
      ],
      passes: ['/**\n * @a\n *\n *\n * @c\n * @d\n *\n *\n * @b\n */'],
      reports: ['/**\n * @a\n *\n * @b\n */', '/**\n * @d\n * @c\n */'],
    },
    {
      options: [
        {
          tagSequence: [{ tags: ['a'] }],
          reportTagGroupSpacing: false,
          reportIntraTagGroupSpacing: false,
        },
      ],
      passes: ['/**\n * @a\n *\n * @a\n * @b\n */'],
      reports: ['/**\n * @b\n * @a\n */'],
    },
  ]);
});
