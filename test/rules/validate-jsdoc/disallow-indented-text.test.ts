describe('lib/rules/validate-jsdoc/disallow-indented-text', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ disallowIndentedText: { exceptTags: 'example' } })).to.throw(
        /accepted/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ disallowIndentedText: true });
    cases([
      {
        it: 'reports a comment once',
        code: '/**\n * A\n *   b\n *   c\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'accepts an example and fenced code',
        code: '/**\n * ```\n *   a\n * ```\n * @example\n *   b\n */',
      },
      {
        it: 'checks the tag after an example',
        code: '/**\n * @example\n * a\n * @param b\n *   B.\n */',
        errors: 1,
      },
      { it: 'accepts a comment with no margin', code: '/**\n    A.\n */' },
      {
        it: 'takes other tags',
        rules: { disallowIndentedText: { exceptTags: ['param'] } },
        code: '/**\n * @param a\n *   A.\n */',
      },
      {
        it: 'allows later lines',
        rules: { disallowIndentedText: { allowContinuation: true } },
        code: '/**\n * A\n *   b\n * @param a\n *   A.\n */',
      },
      {
        it: 'still checks first lines',
        rules: { disallowIndentedText: { allowContinuation: true } },
        code: '/**\n * A.\n *  @param a\n */',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowIndentedText: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * A\n *   b\n */',
        errors: [
          { loc: { line: 3, column: 2 }, message: 'Expected only one space after the asterisk' },
        ],
      },
    ]);
  });
});
