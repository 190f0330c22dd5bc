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

  describe('other forms', () => {
    rules({ checkTypeofBranches: true });
    cases([
      {
        it: 'reports a switch',
        code: "/** @param {number} a */\nfunction f(a) { switch (typeof a) { case 'string': return Number(a); } }",
        errors: 1,
      },
      {
        it: 'accepts a case that throws',
        code: "/** @param {number} a */\nfunction f(a) { switch (typeof a) { case 'string': throw a; } }",
      },
      {
        it: 'accepts a typedef that a string fits',
        code: "/**\n * @typedef {object} Tag\n * @property {Function} toString\n */\n/** @param {Tag} a */\nfunction f(a) { if (typeof a === 'string') return g(a); }",
      },
      {
        it: 'reports a negated test',
        code: "/** @param {number} a */\nfunction f(a) { return typeof a !== 'string' ? a : Number(a); }",
        errors: 1,
      },
      {
        it: 'reports an option',
        code: "/**\n * @param o\n * @param {number} o.a\n */\nfunction f(o) { if (typeof o.a === 'string') return Number(o.a); }",
        errors: 1,
      },
    ]);
  });
});
