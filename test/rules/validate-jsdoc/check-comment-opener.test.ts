describe('lib/rules/validate-jsdoc/check-comment-opener', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkCommentOpener: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkCommentOpener: true });
    cases([
      { it: 'accepts a doc comment', code: '/**\n * One.\n * @param a\n */\nfunction f(a) {}' },
      {
        it: 'reports a block with @param',
        code: '/*\n * One.\n * @param a\n */\nfunction f(a) {}',
        errors: 1,
      },
      { it: 'reports a one-line @type', code: '/* @type {number} */\nlet a;', errors: 1 },
      {
        it: 'reports a typedef, which needs no code',
        code: '/*\n * @typedef {Object} A\n * @property {B} b\n */',
        errors: 1,
      },
      { it: 'accepts prose', code: '/*\n * One.\n * Two.\n */\nfunction f() {}' },
      {
        it: 'accepts a tag inside prose',
        code: '/*\n * Give it a @param tag.\n * Two.\n */\nfunction f() {}',
      },
      { it: 'accepts pragmas', code: '/*\n * @jsx h\n * @ngInject\n */\nfunction f() {}' },
      { it: 'accepts a licence', code: '/*!\n * @param a\n */\nfunction f(a) {}' },
      {
        it: 'accepts old code that is commented out',
        code: '/*\n * @param a\nfunction g(a) {}\n*/\nfunction f() {}',
      },
      {
        it: 'accepts a block that stands apart',
        code: '/*\n * One.\n * @param a\n */\n\n\nfunction f(a) {}',
      },
      {
        it: 'accepts a doc comment that is switched off',
        code: '/* *\n * @param a\n */\nfunction f(a) {}',
      },
    ]);
  });

  describe('behaviour with options', () => {
    rules({ checkCommentOpener: true });
    cases([
      {
        it: 'reports any tag',
        rules: { checkCommentOpener: { anyTag: true } },
        code: '/* @private */',
        errors: 1,
      },
      {
        it: 'reports a banner with a tag',
        rules: { checkCommentOpener: { anyTag: true } },
        code: '/***\n * @private\n */',
        errors: { message: 'This comment starts with more than two asterisks' },
      },
      {
        it: 'accepts a doc comment and a banner with no tag',
        rules: { checkCommentOpener: { anyTag: true } },
        code: '/** @private */\n/*** A. */',
      },
      {
        it: 'accepts directives',
        rules: { checkCommentOpener: { anyTag: true } },
        code: '/* @ts-ignore */\n/* eslint-disable\n @kiln */',
      },
      {
        it: 'accepts a package name and fenced code',
        rules: { checkCommentOpener: { anyTag: true } },
        code: '/*\n @kiln/core\n ```\n @a\n ```\n*/',
      },
      {
        it: 'takes other exceptions',
        rules: { checkCommentOpener: { anyTag: true, exceptTags: ['flow'] } },
        code: '/* @flow */\n/* @ts-ignore */',
        errors: [{ loc: { line: 2 } }],
      },
      {
        it: 'reports any banner',
        rules: { checkCommentOpener: { disallowBanners: true } },
        code: '/*** A. */',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkCommentOpener: true });
    cases([
      {
        it: 'points at the opener',
        code: '  /* @type {number} */\nlet a;',
        errors: [
          {
            loc: { line: 1, column: 2 },
            message: 'This comment has tags, but tools ignore them unless it starts with `/**`',
          },
        ],
      },
    ]);
  });
});
