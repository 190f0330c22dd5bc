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

  describe('locations', () => {
    rules({ checkAlignment: true });
    cases([
      {
        it: 'points at the first stray asterisk',
        code: '/**\n * One.\n   * Two.\n */',
        errors: [
          {
            loc: { line: 3, column: 3 },
            message: 'This asterisk is not under the first of its comment',
          },
        ],
      },
    ]);
  });
});
