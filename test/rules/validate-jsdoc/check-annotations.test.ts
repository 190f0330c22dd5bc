describe('lib/rules/validate-jsdoc/check-annotations', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'jsdoc4'", () => {
      expect(() => configure({ checkAnnotations: 'jsdoc4' })).to.throw(/did you mean `jsdoc3`/);
    });

    it("refuses { presets: 'jsdoc3' }", () => {
      expect(() => configure({ checkAnnotations: { presets: 'jsdoc3' } })).to.throw(/presets/);
    });

    it("refuses { extra: { owner: 'any' } }", () => {
      expect(() => configure({ checkAnnotations: { extra: { owner: 'any' } } })).to.throw(/owner/);
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkAnnotations: true });
      cases([
        {
          it: 'accepts the tags of every dictionary',
          code: '/**\n * @chainable\n * @struct\n * @remarks A.\n * @satisfies {A}\n */',
        },
        {
          it: 'reports each unknown tag, with no code after it',
          code: '/**\n * @pororo\n * @lalala\n */',
          errors: 2,
        },
        { it: 'tells case apart', code: '/** @Param a */', errors: 1 },
        { it: 'does not know what objects inherit', code: '/** @toString */', errors: 1 },
        {
          it: 'lets the most lenient dictionary decide',
          code: '/**\n * @param\n * @template T\n * @private {string}\n */',
        },
        {
          it: 'reports a value that no dictionary allows',
          code: '/** @abstract class */',
          errors: 1,
        },
        { it: 'reports a missing value', code: '/** @access */', errors: 1 },
        {
          it: 'reads no tag in prose, an example or another kind of comment',
          code: '/** See @foo.\n * @example\n *   @Component({})\n */\n/* @bar */\n// @baz',
        },
      ]);
    });

    describe('closurecompiler', () => {
      rules({ checkAnnotations: 'closurecompiler' });
      cases([
        {
          it: 'accepts what the compiler does',
          code: '/**\n * @fileoverview A.\n * @suppress {extraRequire}\n * @const {number}\n * @enum\n */',
        },
        { it: 'accepts several tags on a line', code: '/** @constructor @struct @final */' },
        { it: 'reports prose where a type may be', code: '/** @private really */', errors: 1 },
        { it: 'reports a tag of another dictionary', code: '/** @chainable */', errors: 1 },
      ]);
    });

    describe('jsdoc3', () => {
      rules({ checkAnnotations: 'jsdoc3' });
      cases([
        {
          it: 'accepts the newer tags',
          code: '/**\n * @async\n * @yields {A}\n * @hideconstructor\n */',
        },
        { it: 'reports a type after an access tag', code: '/** @private {string} */', errors: 1 },
      ]);
    });

    describe('jsduck5', () => {
      rules({ checkAnnotations: 'jsduck5' });
      cases([
        {
          it: 'knows `return` but not `returns`',
          code: '/**\n * @return {A}\n * @returns {A}\n */',
          errors: 1,
        },
      ]);
    });

    describe('typescript', () => {
      rules({ checkAnnotations: 'typescript' });
      cases([
        {
          it: 'adds the tags of the compiler to those of JSDoc',
          code: "/**\n * @import { A } from 'a'\n * @overload\n * @since 1\n */",
        },
      ]);
    });

    describe('tsdoc', () => {
      rules({ checkAnnotations: 'tsdoc' });
      cases([
        {
          it: 'knows `typeParam` but not `template`',
          code: '/**\n * @typeParam T - A.\n * @template T\n */',
          errors: 1,
        },
      ]);
    });

    describe("{ preset: 'jsdoc3', extra: { a: true, b: false, c: 'some', todo: null } }", () => {
      rules({
        checkAnnotations: { preset: 'jsdoc3', extra: { a: true, b: false, c: 'some', todo: null } },
      });
      cases([
        { it: 'accepts extra tags', code: '/**\n * @a\n * @a 1\n * @b\n * @c 1\n */' },
        {
          it: 'checks their content, and drops those set to null',
          code: '/**\n * @b 1\n * @c\n * @todo\n */',
          errors: 3,
        },
      ]);
    });

    describe('{ extra: { a: true } }', () => {
      rules({ checkAnnotations: { extra: { a: true } } });
      cases([
        {
          it: 'knows only the extra tags if no dictionary is named',
          code: '/**\n * @a\n * @param x\n */',
          errors: 1,
        },
      ]);
    });
  });

  describe('locations', () => {
    rules({ checkAnnotations: true });
    cases([
      {
        it: 'points at the tag, and names the nearest',
        code: '/**\n * @retruns {A}\n */',
        errors: [{ loc: { line: 2, column: 3 }, message: /did you mean `returns`/ }],
      },
    ]);
  });

  describe('mixed dictionaries, inline tags and tags in mid-line', () => {
    rules({ checkAnnotations: true });
    cases([
      { it: 'keeps the tags of `mixed` out of `true`', code: '/** @category Bells */', errors: 1 },
      {
        it: 'knows them in `mixed`',
        rules: { checkAnnotations: { preset: 'mixed' } },
        code: '/**\n * @category Bells\n * @satisfies {A}\n * @nocollapse\n */',
        errors: 1,
      },
      {
        it: "knows Closure's in `mixed-closure`",
        rules: { checkAnnotations: { preset: 'mixed-closure' } },
        code: '/**\n * @nocollapse\n * @private {A}\n */',
      },
      { it: 'ignores inline tags by default', code: '/** See {@code a}. */' },
      {
        it: 'reports an unknown inline tag',
        rules: { checkAnnotations: { inlineTags: true } },
        code: '/** See {@link A} and {@lnik B}. */',
        errors: [
          {
            loc: { line: 1, column: 23 },
            message: '`{@lnik}` is not a known inline tag; did you mean `link`?',
          },
        ],
      },
      {
        it: 'takes a list of inline tags',
        rules: { checkAnnotations: { inlineTags: ['code'] } },
        code: '/** {@code a} {@link B} */',
        errors: 1,
      },
      {
        it: 'reads a tag in mid-line as text if asked',
        rules: { checkAnnotations: { preset: 'mixed', midLineTags: false } },
        code: '/** @private @final */',
        errors: [{ message: '`@private` takes no value' }],
      },
    ]);
  });
});
