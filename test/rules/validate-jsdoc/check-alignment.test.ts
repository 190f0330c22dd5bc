describe('lib/rules/validate-jsdoc/check-alignment', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkAlignment: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkAlignment: true });
    cases([
      {
        it: 'accepts an aligned comment',
        code: '/**\n * One.\n *\n * @private\n */\nfunction f() {}',
      },
      { it: 'accepts a one-line comment', code: '/** One. */\nfunction f() {}' },
      {
        it: 'reports a comment once, and mends every line',
        code: '/**\n* One.\n   * Two.\n*/',
        errors: 1,
        output: '/**\n * One.\n * Two.\n */',
      },
      {
        it: 'keeps tabs',
        code: '\t/**\n\t* One.\n    */',
        errors: 1,
        output: '\t/**\n\t * One.\n\t */',
      },
      {
        it: 'keeps CRLF',
        code: '/**\r\n* One.\r\n */',
        errors: 1,
        output: '/**\r\n * One.\r\n */',
      },
      { it: 'leaves a comment that follows code', code: 'f(/**\n* One.\n*/ a);' },
      {
        it: 'leaves a list in a comment with no margin',
        code: '/**\n  Does:\n  the one\n  and the other\n  * first\n*/',
      },
      { it: 'leaves a plain block', code: '/*\n* One.\n*/' },
    ]);
  });

  describe('behaviour with options', () => {
    rules({ checkAlignment: true });
    cases([
      {
        it: 'checks a comment after code',
        rules: { checkAlignment: { everywhere: true } },
        code: '\tf(/**\n* A.\n*/ a);',
        errors: 1,
        output: '\tf(/**\n\t   * A.\n\t   */ a);',
      },
      {
        it: 'leaves a banner',
        rules: { checkAlignment: { everywhere: true } },
        code: '/****\n* A.\n****/',
      },
      {
        it: 'counts a tab as a space',
        rules: { checkAlignment: { tabsAsSpaces: true } },
        code: '\t/**\n  * A.\n  */',
      },
      {
        it: 'takes another inner indent',
        rules: { checkAlignment: { innerIndent: 0 } },
        code: '/**\n * A.\n */',
        errors: { message: 'This asterisk must be in column 1' },
        output: '/**\n* A.\n*/',
      },
      {
        it: 'gives a blank line its asterisk',
        rules: { checkAlignment: { checkBlankLines: true } },
        code: '/**\r\n * A.\r\n\r\n * B.\r\n */',
        errors: 1,
        output: '/**\r\n * A.\r\n *\r\n * B.\r\n */',
      },
      {
        it: 'adds no asterisk where there is no margin',
        rules: { checkAlignment: { everywhere: true, checkBlankLines: true } },
        code: '/**\n A.\n\n B.\n */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkAlignment: true });
    cases([
      {
        it: 'points at the first stray asterisk',
        code: '/**\n * One.\n   * Two.\n */',
        errors: [
          {
            loc: { line: 3, column: 3 },
            message: 'This asterisk is not aligned with the start of the comment',
          },
        ],
      },
    ]);
  });
});
