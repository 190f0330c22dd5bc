describe('lib/rules/validate-jsdoc/disallow-blank-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ disallowBlankDescription: 'always' })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowBlankDescription: true });
    cases([
      {
        it: 'removes lines before the first tag',
        code: '/**\n *\n *\n * @private\n */',
        errors: 1,
        output: '/**\n * @private\n */',
      },
      { it: 'accepts blank lines around text', code: '/**\n *\n * A.\n *\n * @private\n */' },
      { it: 'accepts one line to write on', code: '/**\n *\n */' },
      {
        it: 'leaves an empty comment one line',
        code: '/**\n *\n *\n *\n */',
        errors: 1,
        output: '/**\n *\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowBlankDescription: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n *\n * @private\n */',
        errors: [{ loc: { line: 2, column: 0 }, message: 'The description has only blank lines' }],
      },
    ]);
  });
});
