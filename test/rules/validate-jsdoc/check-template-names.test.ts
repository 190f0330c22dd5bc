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

  describe('type parameters', () => {
    rules({ checkTemplateNames: true });
    cases([
      {
        it: 'reports a stale @typeParam',
        code: '/** @typeParam Item - A. */\nclass A<Entry> {}',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'reports one on code that has none',
        code: '/** @typeParam T - A. */\nfunction a() {}',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'reports a stale @template once',
        code: '/**\n * @template T\n * @template U\n * @param {T} a\n */\nfunction a<V>(a: V) {}',
        errors: 2,
        filename: 'a.ts',
      },
      {
        it: 'accepts one that is declared',
        code: '/** @typeParam T, the item */\ntype A<T> = T[];',
        filename: 'a.ts',
      },
      {
        it: 'accepts one of the class',
        code: 'class A<T> {\n/** @typeParam T - A. */\nb(): void {}\n}',
        filename: 'a.ts',
      },
      {
        it: 'accepts one of an inner signature',
        code: '/** @typeParam T - A. */\ninterface A { <T>(a: T): T }',
        filename: 'a.ts',
      },
      {
        it: 'accepts one of an overload',
        code: '/** @typeParam T - A. */\nfunction a(): void;\nfunction a<T>(b: T): void;\nfunction a() {}',
        filename: 'a.ts',
      },
    ]);
  });

  describe('onlyWrong', () => {
    rules({ checkTemplateNames: 'onlyWrong' });
    cases([
      {
        it: 'reports a name that the code does not declare',
        filename: 'a.ts',
        code: '/** @template U */\nclass Box<T> {}',
        errors: 1,
      },
      {
        it: 'accepts an unused template',
        filename: 'a.js',
        code: '/** @template U */\nclass Box {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTemplateNames: true });
    cases([
      {
        it: 'points at the name',
        code: '/**\n * @template K, V\n * @returns {K}\n */\nfunction f() {}',
        errors: [
          { loc: { line: 2, column: 16 }, message: 'The template `V` is not used in any type' },
        ],
      },
    ]);
  });
});
