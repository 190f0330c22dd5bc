describe('lib/rules/validate-jsdoc/require-param-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireParamTypes: 'always' })).to.throw(/accepted values: true/);
    });
  });

  describe('behaviour', () => {
    rules({ requireParamTypes: true });
    cases([
      {
        it: 'accepts a type, even an invalid one',
        code: '/**\n * @param {A} a\n * @param {b c} b\n */\nfunction f(a, b) {}',
      },
      {
        it: 'reports each tag with none',
        code: '/**\n * @param a\n * @arg {} b\n * @argument\n */\nfunction f(a, b, c) {}',
        errors: 3,
      },
      {
        it: 'reports a type with no closing brace',
        code: '/** @param {A a */ function f(a) {}',
        errors: 1,
      },
      {
        it: 'takes no default for a type in JavaScript',
        code: '/** @param a */ function f(a = 1) {}',
        errors: 1,
      },
      {
        it: 'accepts annotations and defaults',
        filename: 'case.ts',
        code: '/**\n * @param a\n * @param a.x\n * @param b\n * @param c\n */\nfunction f(a: A, b = 1, ...c: C[]) {}',
      },
      {
        it: 'accepts an annotated variable',
        filename: 'case.ts',
        code: '/** @param a */ const f: F = (a) => {};',
      },
      {
        it: 'reports a parameter with no annotation',
        filename: 'case.ts',
        code: '/**\n * @param a\n * @param b\n */\nfunction f(a: A, b) {}',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireParamTypes: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @param a */ function f(a) {}',
        errors: [{ loc: { line: 1, column: 11 }, message: /`a`/ }],
      },
    ]);
  });
});
