describe('lib/rules/validate-jsdoc/check-typeof-branches', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTypeofBranches: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTypeofBranches: true });
    cases([
      {
        it: 'reports a branch that converts',
        code: "/** @param {number} a */ function f(a) { if (typeof a === 'string') a = +a; }",
        errors: 1,
      },
      {
        it: 'reports a conditional expression',
        code: "/** @param {string[]} a */ const f = (a) => ('string' == typeof a ? [a] : a);",
        errors: 1,
      },
      {
        it: 'accepts a type that has the kind',
        code: "/** @param {number|string} a */ function f(a) { if (typeof a === 'string') a = +a; }",
      },
      {
        it: 'accepts a branch that throws',
        code: "/** @param {number} a */ function f(a) { if (typeof a === 'string') throw new TypeError(); }",
      },
      {
        it: 'accepts a branch that gives up',
        code: "/** @param {number} a */ function f(a) { if (typeof a === 'string') return null; }",
      },
      {
        it: 'accepts a shift of arguments',
        code: "/** @param {number} a */ function f(a, done) { if (typeof a === 'function') done = a; }",
      },
      {
        it: 'accepts a test of a new value',
        code: "/** @param {number} a */ function f(a) { a = g(a); if (typeof a === 'string') h(a); }",
      },
      {
        it: 'accepts a name that is out of sight',
        code: "/** @param {Size} a */ function f(a) { if (typeof a === 'string') a = +a; }",
      },
      {
        it: 'accepts `Object` for any value',
        code: "/** @param {Object} a */ function f(a) { if (typeof a === 'string') a = +a; }",
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTypeofBranches: true });
    cases([
      {
        it: 'points at the type',
        code: "/** @param {number} a */ function f(a) { if (typeof a === 'string') a = +a; }",
        errors: [
          { column: 12, message: '`f` handles a string for `a`, but the type says `number`' },
        ],
      },
    ]);
  });
});
