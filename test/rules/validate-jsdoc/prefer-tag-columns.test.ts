describe('lib/rules/validate-jsdoc/prefer-tag-columns', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ preferTagColumns: { align: true } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ preferTagColumns: true });
    cases([
      {
        it: 'lines up tags and later lines',
        code: '/**\n * @param {A} [a=1 + 2] The\n * a.\n * @returns {Bee} B.\n * @see  C\n */',
        errors: 3,
        output:
          '/**\n * @param   {A}   [a=1 + 2] The\n *                          a.\n * @returns {Bee}           B.\n * @see  C\n */',
      },
      {
        it: 'lines up tags with no types',
        code: '/**\n * @param a A.\n * @param bee B.\n * @returns C.\n */',
        errors: 2,
        output: '/**\n * @param a   A.\n * @param bee B.\n * @returns   C.\n */',
      },
      {
        it: 'leaves one line and a long type',
        code: '/** @param  a */\n/**\n * @param {{\n *   a: A\n * }} a A.\n */',
      },
      {
        it: 'flattens a description only on request',
        code: '/**\n * A:\n *   b\n */',
        errors: 1,
        output: null,
        unsafeOutput: '/**\n * A:\n * b\n */',
      },
      {
        it: 'allows an indented description',
        rules: { preferTagColumns: { allowIndentedDescription: true } },
        code: '/**\n * A:\n *   b\n */',
      },
      {
        it: 'closes gaps',
        rules: { preferTagColumns: { align: 'never' } },
        code: '/**\n * @param  {A}  a  -  A  b.\n */',
        errors: 1,
        output: '/**\n * @param {A} a - A  b.\n */',
      },
      {
        it: 'leaves a list',
        rules: { preferTagColumns: { align: 'never' } },
        code: '/**\n * @param a One of\n *   - b\n *     - c\n */',
      },
      {
        it: 'indents later lines',
        rules: { preferTagColumns: { align: 'never', wrapIndent: 2 } },
        code: '/**\n * @param a The\n * a.\n */',
        errors: 1,
        output: '/**\n * @param a The\n *   a.\n */',
      },
      {
        it: 'takes other tags',
        rules: { preferTagColumns: { align: 'never', tags: ['throws'] } },
        code: '/**\n * @param  a\n * @throws  b\n */',
        errors: [{ loc: { line: 3 } }],
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferTagColumns: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * @param  a\n */',
        errors: [
          {
            loc: { line: 2, column: 9 },
            message: 'The parts of this `@param` are not aligned',
          },
        ],
      },
    ]);
  });
});
