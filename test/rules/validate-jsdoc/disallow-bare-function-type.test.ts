describe('lib/rules/validate-jsdoc/disallow-bare-function-type', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowBareFunctionType: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowBareFunctionType: true });
    cases([
      { it: 'reports Function', code: '/** @param {Function} a */', errors: 1 },
      { it: 'reports ?Function=', code: '/** @param {?Function=} a */', errors: 1 },
      { it: 'reports Array<Function>', code: '/** @param {Array<Function>} a */', errors: 1 },
      { it: 'reports function', code: '/** @param {function} a */', errors: 1 },
      { it: 'accepts function()', code: '/** @param {function()} a */' },
      {
        it: 'accepts function(string): number',
        code: '/** @param {function(string): number} a */',
      },
      { it: 'accepts () => void', code: '/** @param {() => void} a */' },
      { it: 'accepts MyFunction', code: '/** @param {MyFunction} a */' },
      { it: 'accepts it as a base class', code: '/** @extends {Function} */' },
      {
        it: 'accepts it as a typedef',
        code: '/**\n * @typedef {Function} A\n * @param {string} b\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowBareFunctionType: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @type {!Function} */',
        errors: [
          {
            loc: { line: 1, column: 12 },
            message: /^`Function` does not describe the parameters/,
          },
        ],
      },
    ]);
  });
});
