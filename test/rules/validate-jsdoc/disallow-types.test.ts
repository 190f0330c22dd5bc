describe('lib/rules/validate-jsdoc/disallow-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowTypes: true });
    cases([
      {
        it: 'removes types that the code has',
        code: '/**\n * @param {A} a Text.\n * @returns {B}\n */\nfunction f(a: A): B {}',
        errors: 2,
        filename: 'a.ts',
        output: '/**\n * @param a Text.\n * @returns\n */\nfunction f(a: A): B {}',
      },
      {
        it: 'keeps a space before the name',
        code: '/** @param {{\n * b: A }}a */\nfunction f(a: A): B {}',
        errors: 1,
        filename: 'a.ts',
        output: '/** @param a */\nfunction f(a: A): B {}',
      },
      {
        it: 'leaves the only record of a type to an unsafe fix',
        code: '/** @param {A} a */\nfunction f(a) {}',
        errors: 1,
        output: '/** @param {A} a */\nfunction f(a) {}',
      },
      { it: 'accepts a callback', code: '/**\n * @callback F\n * @param {A} a\n */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowTypes: true });
    cases([
      {
        it: 'points at the type',
        code: '/** @param {A} a */\nfunction f(a) {}',
        errors: [
          {
            loc: { line: 1, column: 12 },
            message: '`@param` has a type; give types only in the code',
          },
        ],
      },
    ]);
  });
});
