describe('lib/rules/validate-jsdoc/check-template-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTemplateNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTemplateNames: true });
    cases([
      {
        it: 'accepts a name that is used',
        code: '/**\n * @template T\n * @returns {Array<T>}\n */\nfunction f() {}',
      },
      {
        it: 'reports each name that is not',
        code: '/**\n * @template K, V, W\n * @returns {V}\n */\nfunction f() {}',
        errors: 2,
      },
      {
        it: 'does not count prose',
        code: '/**\n * @template T\n * @returns {A} A T.\n */\nfunction f() {}',
        errors: 1,
      },
      {
        it: 'counts a bound and a default',
        code: '/**\n * @template K, L\n * @template {K} [V=L]\n * @returns {V}\n */\nfunction f() {}',
      },
      {
        it: "counts a class's members",
        code: '/** @template T */\nclass A {\n/** @type {T} */\nb = 1;\n}',
      },
      {
        it: "counts a constructor function's methods",
        code: '/**\n * @constructor\n * @template T\n */\nfunction A() {}\n/** @return {T} */\nA.prototype.b = function () {};',
      },
      {
        it: 'counts @extends',
        code: '/**\n * @template T\n * @extends B<T>\n */\nclass A extends B {}',
      },
      {
        it: 'does not count another function',
        code: '/** @template T */\nfunction f() {}\n/**\n * @template T\n * @returns {T}\n */\nfunction g() {}',
        errors: 1,
      },
      {
        it: 'accepts a type parameter of the code',
        filename: 'case.ts',
        code: '/** @template T The item. */\nfunction f<T>(a: T) {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTemplateNames: true });
    cases([
      {
        it: 'points at the name',
        code: '/**\n * @template K, V\n * @returns {K}\n */\nfunction f() {}',
        errors: [{ loc: { line: 2, column: 16 }, message: 'No type uses the template `V`' }],
      },
    ]);
  });
});
