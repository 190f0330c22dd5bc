describe('lib/rules/validate-jsdoc/require-return-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireReturnTypes: 'always' })).to.throw(/accepted values: true/);
    });
  });

  describe('behaviour', () => {
    rules({ requireReturnTypes: true });
    cases([
      { it: 'accepts a type', code: '/** @returns {A} */ function f() {}' },
      { it: 'asks for no tag', code: '/** A. */ const f = () => 1;' },
      {
        it: 'reports each tag with none',
        code: '/**\n * @returns One.\n * @return {}\n */\nfunction f() {}',
        errors: 2,
      },
      {
        it: 'takes no inline tag for a type',
        code: '/** @returns {@link A} */ function f() {}',
        errors: 1,
      },
      {
        it: 'reports a type with no closing brace',
        code: '/** @returns {A */ function f() {}',
        errors: 1,
      },
      {
        it: 'accepts a return type',
        filename: 'case.ts',
        code: '/** @returns One. */ function f(): A {}',
      },
      {
        it: 'accepts an annotated variable',
        filename: 'case.ts',
        code: '/** @returns One. */ const f: F = () => 1;',
      },
      {
        it: 'reports a function with neither',
        filename: 'case.ts',
        code: '/** @returns One. */ function f(a: A) {}',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireReturnTypes: true });
    cases([
      {
        it: 'points at the tag',
        code: '/**\n * A.\n * @returns\n */\nfunction f() {}',
        errors: [{ loc: { line: 3, column: 3 }, message: /`f`/ }],
      },
    ]);
  });
});
