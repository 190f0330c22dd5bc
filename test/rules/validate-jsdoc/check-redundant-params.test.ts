describe('lib/rules/validate-jsdoc/check-redundant-params', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkRedundantParams: 'always' })).to.throw(/accepted values: true/);
    });
  });

  describe('behaviour', () => {
    rules({ checkRedundantParams: true });
    cases([
      {
        it: 'reports each surplus tag',
        code: '/**\n * @param a\n * @arg b\n * @argument c\n */\nfunction f(a) {}',
        errors: 2,
      },
      { it: 'leaves a wrong name to another rule', code: '/** @param x */ function f(a) {}' },
      {
        it: 'reports a tag with no name',
        code: '/** @param {string} */ function f() {}',
        errors: 1,
      },
      {
        it: 'does not count optional tags',
        code: '/**\n * @param [a]\n * @param {A=} b\n */\nfunction f() {}',
      },
      {
        it: 'does not count variadic tags',
        code: '/**\n * @param {...A} a\n * @param {A} ...b\n */\nfunction f() {}',
      },
      {
        it: 'does not count properties',
        code: '/**\n * @param a\n * @param a.x\n * @param a[].y\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts the items of a rest parameter',
        code: '/**\n * @param x\n * @param y\n */\nfunction f(...a) {}',
      },
      {
        it: 'reports a tag after that of a rest parameter',
        code: '/**\n * @param a\n * @param y\n */\nfunction f(...a) {}',
        errors: 1,
      },
      {
        it: 'skips the signatures of `@overload`',
        code: '/**\n * @overload\n * @param a\n * @overload\n * @param b\n */\nfunction f(x) {}',
      },
      {
        it: 'is not misled by an arrow in a default',
        code: 'class A { /** @param a */ f(a = () => 1) {} }',
      },
      {
        it: 'does not count `this`',
        filename: 'case.ts',
        code: '/**\n * @param this\n * @param a\n */\nfunction f(this: A, a: B) {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkRedundantParams: true });
    cases([
      {
        it: 'points at the tag that matches nothing, wherever it is',
        code: '/**\n * @param x\n * @param a\n */\nfunction f(a) {}',
        errors: [{ loc: { line: 2, column: 3 }, message: /`x` does not match any parameter/ }],
      },
      {
        it: 'points at the second of two',
        code: '/**\n * @param a\n * @param a\n */\nfunction f(a) {}',
        errors: [{ loc: { line: 3, column: 3 }, message: /twice/ }],
      },
    ]);
  });

  describe('with {exact: true}', () => {
    rules({ checkRedundantParams: { exact: true } });
    cases([
      {
        it: 'reports an optional tag',
        code: '/** @param [a] */\nfunction f() {}',
        errors: [{ message: '`a` is extra: there are more `@param` tags than parameters of `f`' }],
      },
    ]);
  });
});
