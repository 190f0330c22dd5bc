describe('lib/rules/validate-jsdoc/require-newline-after-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireNewlineAfterDescription: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireNewlineAfterDescription: true });
    cases([
      {
        it: 'accepts one blank line or more',
        code: '/**\n * A.\n *\n *\n * @param a\n */\nfunction f(a) {}',
      },
      { it: 'accepts a comment with no tags', code: '/**\n * A.\n */\nfunction f() {}' },
      {
        it: 'accepts a comment with no description',
        code: '/**\n * @param a\n */\nfunction f(a) {}',
      },
      { it: 'accepts a comment on one line', code: '/** A. @param a */ function f(a) {}' },
      { it: 'ignores a variable', code: '/**\n * A.\n * @type {A}\n */\nlet a;' },
      {
        it: 'adds the line after the last paragraph',
        code: '/**\n * A.\n *\n * B.\n * @param a\n */\nfunction f(a) {}',
        errors: 1,
        output: '/**\n * A.\n *\n * B.\n *\n * @param a\n */\nfunction f(a) {}',
      },
      {
        it: 'keeps indentation and CRLF',
        code: 'class A {\r\n  /** A.\r\n   * @param a */ f(a) {} }',
        errors: 1,
        output: 'class A {\r\n  /** A.\r\n   *\r\n   * @param a */ f(a) {} }',
      },
    ]);
  });

  describe('behaviour with options', () => {
    rules({ requireNewlineAfterDescription: true });
    cases([
      {
        it: 'checks any comment',
        rules: { requireNewlineAfterDescription: { everywhere: true } },
        code: '/**\n * A.\n * @type {A}\n */',
        errors: 1,
        output: '/**\n * A.\n *\n * @type {A}\n */',
      },
      {
        it: 'allows more lines by default',
        rules: { requireNewlineAfterDescription: { everywhere: true } },
        code: '/**\n * A.\n *\n *\n * @type {A}\n */',
      },
      {
        it: 'removes surplus lines',
        rules: { requireNewlineAfterDescription: { everywhere: true, lines: 1 } },
        code: '/**\n * A.\n *\n *\n * @type {A}\n */',
        errors: {
          message: 'Expected exactly 1 blank line between the description and the first tag',
        },
        output: '/**\n * A.\n *\n * @type {A}\n */',
      },
      {
        it: 'adds missing lines',
        rules: { requireNewlineAfterDescription: { everywhere: true, lines: 3 } },
        code: '/**\n * A.\n *\n * @type {A}\n */',
        errors: 1,
        output: '/**\n * A.\n *\n *\n *\n * @type {A}\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireNewlineAfterDescription: true });
    cases([
      {
        it: 'points at the first tag',
        code: '/**\n * A.\n * @param a\n */\nfunction f(a) {}',
        errors: [{ loc: { line: 3, column: 3 } }],
      },
    ]);
  });
});
