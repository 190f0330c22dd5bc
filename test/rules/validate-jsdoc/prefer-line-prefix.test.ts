describe('lib/rules/validate-jsdoc/prefer-line-prefix', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ preferLinePrefix: { asterisk: true } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ preferLinePrefix: true });
    cases([
      { it: 'accepts a margin', code: '/**\n * A.\n *\n * @private\n */' },
      {
        it: 'adds a margin, and keeps the shape of the text',
        code: '\t/**\n\t  - A\n\n\t    - B\n\t */',
        errors: 1,
        output: '\t/**\n\t * - A\n\t *\n\t *   - B\n\t */',
      },
      { it: 'accepts text before the closer', code: '/** A\n    b. */' },
      {
        it: 'removes a margin',
        rules: { preferLinePrefix: { asterisk: 'never' } },
        code: '/**\n * A.\n *\n * @private\n */',
        errors: 1,
        output: '/**\n   A.\n\n   @private\n */',
      },
      {
        it: 'keeps the margin of a list',
        rules: { preferLinePrefix: { asterisk: 'never' } },
        code: '/**\n * * A\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'takes choices for the description and for tags',
        rules: { preferLinePrefix: { description: 'never', tags: { license: 'any' } } },
        code: '/**\n A.\n @license\n MIT\n * @private\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferLinePrefix: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * A.\n B.\n */',
        errors: [{ loc: { line: 3, column: 0 }, message: 'This line must start with an asterisk' }],
      },
    ]);
  });
});
