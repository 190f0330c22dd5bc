describe('lib/rules/validate-jsdoc/disallow-extra-asterisks', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ disallowExtraAsterisks: { allowAtEnd: 1 } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowExtraAsterisks: true });
    cases([
      {
        it: 'accepts bold text and emphasis at the end',
        code: '/**\n * **A** b\n */\n/** A *b* */',
      },
      { it: 'accepts an asterisk in a type', code: '/**\n * @type {Map<A,\n * *>}\n */' },
      {
        it: 'removes a doubled margin',
        code: '/**\n ** A.\n */',
        errors: 1,
        output: '/**\n * A.\n */',
      },
      {
        it: 'keeps a list item and emphasis',
        code: '/**\n * * A\n * *b* c\n */',
        errors: 2,
        output: null,
      },
      {
        it: 'shortens the closer',
        code: '/**\n * A.\n ***/',
        errors: 1,
        output: '/**\n * A.\n */',
      },
      { it: 'shortens the closer of one line', code: '/** A. **/', errors: 1, output: '/** A. */' },
      {
        it: 'keeps an asterisk that touches the text',
        code: '/** Matches a**/',
        errors: 1,
        output: null,
      },
      {
        it: 'allows a list',
        rules: { disallowExtraAsterisks: { allowAfterSpace: true } },
        code: '/**\n * * A\n */',
      },
      {
        it: 'allows either place',
        rules: { disallowExtraAsterisks: { allowAtLineStart: true, allowAtEnd: true } },
        code: '/**\n ** A.\n **/',
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowExtraAsterisks: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n ** A.\n */',
        errors: [
          { loc: { line: 2, column: 2 }, message: 'This line starts with more than one asterisk' },
        ],
      },
    ]);
  });
});
