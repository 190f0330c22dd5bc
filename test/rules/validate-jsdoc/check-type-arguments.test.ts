describe('lib/rules/validate-jsdoc/check-type-arguments', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTypeArguments: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTypeArguments: true });
    cases([
      {
        it: 'reports too many',
        code: '/** @type {Array<string, number>|Promise.<string, Error>|!Set<A, B>} */',
        errors: 3,
      },
      {
        it: 'reports too few, at any depth',
        code: '/** @type {Array<Map<string>|Record<string>>} */',
        errors: 2,
      },
      {
        it: 'accepts the right number, or none',
        code: '/** @type {Map<string, Array<Set>>|Object<string>|Generator<A, B, C>|[A, B]} */',
      },
      { it: "accepts too few in Closure's syntax", code: '/** @type {!Map<string>} */' },
      {
        it: "accepts the file's own type",
        code: "import Map from './map.js';\n/** @type {Map<string>} */\nlet a;",
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTypeArguments: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @type {Map<string>} */',
        errors: [
          { loc: { line: 1, column: 11 }, message: '`Map` takes 2 type arguments, but has 1 here' },
        ],
      },
    ]);
  });
});
