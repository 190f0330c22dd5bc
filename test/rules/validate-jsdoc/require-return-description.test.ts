describe('lib/rules/validate-jsdoc/require-return-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireReturnDescription: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireReturnDescription: true });
    cases([
      {
        it: 'accepts a word, with or without a type',
        code: '/**\n * @returns {A} One\n * @return Two\n */\nfunction f() {}',
      },
      {
        it: 'accepts one on the next line',
        code: '/**\n * @returns {A}\n *   One.\n */\nfunction f() {}',
      },
      {
        it: 'reports each tag with none',
        code: '/**\n * @returns {A}\n * @return\n */\nfunction f() {}',
        errors: 2,
      },
      { it: 'asks for no tag', code: '/** A. */ const f = () => 1;' },
      {
        it: 'sees a signature',
        filename: 'case.ts',
        code: 'interface A { /** @returns */ f(): B }',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireReturnDescription: true });
    cases([
      {
        it: 'points at the tag',
        code: '/**\n * A.\n * @return {A}\n */\nfunction f() {}',
        errors: [{ loc: { line: 3, column: 3 }, message: /`@return` of `f`/ }],
      },
    ]);
  });
});
