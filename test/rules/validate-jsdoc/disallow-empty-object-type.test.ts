describe('lib/rules/validate-jsdoc/disallow-empty-object-type', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowEmptyObjectType: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowEmptyObjectType: true });
    cases([
      { it: 'reports each use', code: '/** @type {Map<{}, { }>} */', errors: 2 },
      { it: 'accepts a record and a string', code: '/** @type {{a: "{}"}} */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowEmptyObjectType: true });
    cases([
      {
        it: 'points at the braces',
        code: '/** @type {Set<{}>} */',
        errors: [
          {
            loc: { line: 1, column: 15 },
            message:
              '`{}` allows any value except `null` and `undefined`; use `object`, or `Record<string, never>` for an empty object',
          },
        ],
      },
    ]);
  });
});
