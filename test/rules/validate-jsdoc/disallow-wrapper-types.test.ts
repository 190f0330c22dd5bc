describe('lib/rules/validate-jsdoc/disallow-wrapper-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowWrapperTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowWrapperTypes: true });
    cases([
      {
        it: 'accepts primitives and other classes',
        code: '/** @param {string|Object|Array|StringList} a */',
      },
      {
        it: 'reports each wrapper',
        code: '/** @returns {Map<String, Number|Boolean>} */',
        errors: 3,
      },
      { it: 'accepts one as a base class', code: '/** @extends {String} */' },
      { it: 'does not read a key', code: '/** @type {{String: string}} */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowWrapperTypes: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @type {?Number} */',
        errors: [
          {
            loc: { line: 1, column: 12 },
            message: '`Number` is the wrapper object; the primitive is `number`',
          },
        ],
      },
    ]);
  });
});
