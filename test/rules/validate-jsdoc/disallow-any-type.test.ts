describe('lib/rules/validate-jsdoc/disallow-any-type', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowAnyType: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowAnyType: true });
    cases([
      { it: 'reports each use', code: '/** @type {Map<any, *>} */', errors: 2 },
      { it: 'accepts keys, strings and margins', code: '/** @type {{any: "*"}|\n * ?} */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowAnyType: true });
    cases([
      {
        it: 'points at the star',
        code: '/** @type {Set<*>} */',
        errors: [
          {
            loc: { line: 1, column: 15 },
            message: '`*` turns off type checking; use a more specific type, or `unknown`',
          },
        ],
      },
    ]);
  });
});
