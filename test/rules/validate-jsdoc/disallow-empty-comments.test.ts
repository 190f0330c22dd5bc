describe('lib/rules/validate-jsdoc/disallow-empty-comments', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ disallowEmptyComments: 'always' })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowEmptyComments: true });
    cases([
      { it: 'reports each form', code: '/** */\n/**\n *\n */', errors: 2, output: null },
      { it: 'accepts text or a tag', code: '/** A. */\n/** @private */' },
      { it: 'accepts a divider', code: '/**/\n/*****/\n/** **** */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowEmptyComments: true });
    cases([
      {
        it: 'points at the fault',
        code: 'a;\n/** */',
        errors: [{ loc: { line: 2, column: 0 }, message: 'This doc comment is empty' }],
      },
    ]);
  });
});
