describe('lib/rules/validate-jsdoc/disallow-newline-after-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowNewlineAfterDescription: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ disallowNewlineAfterDescription: true });
    cases([
      {
        it: 'accepts a tag on the next line',
        code: '/**\n * A.\n * @param a\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts blank lines between paragraphs and between tags',
        code: '/**\n * A.\n *\n * B.\n * @param a\n *\n * @returns\n */\nfunction f(a) {}',
      },
      { it: 'accepts a comment with no tags', code: '/**\n * A.\n *\n */\nfunction f() {}' },
      {
        it: 'accepts a comment with no description',
        code: '/**\n *\n * @param a\n */\nfunction f(a) {}',
      },
      { it: 'ignores a variable', code: '/**\n * A.\n *\n * @type {A}\n */\nlet a;' },
      {
        it: 'removes all blank lines',
        code: '/**\n * A.\n *\n *\n * @param a\n */\nfunction f(a) {}',
        errors: 1,
        output: '/**\n * A.\n * @param a\n */\nfunction f(a) {}',
      },
      {
        it: 'sees a blank line with no asterisk, and keeps CRLF',
        code: '/** A.\r\n\r\n * @param a */ function f(a) {}',
        errors: 1,
        output: '/** A.\r\n * @param a */ function f(a) {}',
      },
    ]);
  });

  describe('behaviour with options', () => {
    rules({ disallowNewlineAfterDescription: true });
    cases([
      {
        it: 'checks any comment',
        rules: { disallowNewlineAfterDescription: { everywhere: true } },
        code: '/**\n * A.\n *\n * @type {A}\n */',
        errors: 1,
        output: '/**\n * A.\n * @type {A}\n */',
      },
      {
        it: 'leaves a banner',
        rules: { disallowNewlineAfterDescription: { everywhere: true } },
        code: '/***\n * A.\n *\n * @type {A}\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowNewlineAfterDescription: true });
    cases([
      {
        it: 'points at the blank line',
        code: '/**\n * A.\n *\n * @param a\n */\nfunction f(a) {}',
        errors: [{ loc: { line: 3, column: 1 } }],
      },
    ]);
  });
});
