describe('lib/rules/validate-jsdoc/check-literal-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkLiteralTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkLiteralTypes: true });
    cases([
      {
        it: "accepts 'a' as the default of {string=}",
        code: "/** @param {string=} a */\nfunction f(a = 'a') {}",
      },
      {
        it: "reports new String('a') as the default of {string=}",
        code: "/** @param {string=} a */\nfunction f(a = new String('a')) {}",
        errors: 1,
      },
      {
        it: "reports 'a' as the default of {String=}",
        code: "/** @param {String=} a */\nfunction f(a = 'a') {}",
        errors: 1,
      },
      {
        it: "accepts new String('a') as the default of {String=}",
        code: "/** @param {String=} a */\nfunction f(a = new String('a')) {}",
      },
      {
        it: 'reports 1 as the default of {Number=}',
        code: '/** @param {Number=} a */\nfunction f(a = 1) {}',
        errors: 1,
      },
      {
        it: 'reports 0 as the default of {boolean=}',
        code: '/** @param {boolean=} a */\nfunction f(a = 0) {}',
        errors: 1,
      },
      {
        it: 'accepts {} as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = {}) {}',
      },
      {
        it: 'accepts new Object() as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = new Object()) {}',
      },
      {
        it: 'accepts [] as the default of {Array=}',
        code: '/** @param {Array=} a */\nfunction f(a = []) {}',
      },
      {
        it: 'accepts new Array(2) as the default of {Array=}',
        code: '/** @param {Array=} a */\nfunction f(a = new Array(2)) {}',
      },
      {
        it: 'accepts null as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'accepts null as the default of {Function=}',
        code: '/** @param {Function=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'reports null as the default of {function()=}',
        code: '/** @param {function()=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'reports null as the default of {number=}',
        code: '/** @param {number=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'accepts null as the default of {?number=}',
        code: '/** @param {?number=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'reports null as the default of {!Array=}',
        code: '/** @param {!Array=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'accepts undefined as the default of {!Array=}',
        code: '/** @param {!Array=} a */\nfunction f(a = undefined) {}',
      },
      {
        it: 'reports undefined as the default of {number}',
        code: '/** @param {number} a */\nfunction f(a = undefined) {}',
        errors: 1,
      },
      {
        it: 'accepts g() as the default of {number=}',
        code: '/** @param {number=} a */\nfunction f(a = g()) {}',
      },
      {
        it: 'reads a documented default',
        code: "/** @param {number} [a='x'] */\nfunction f(a) {}",
        errors: 1,
      },
      {
        it: 'takes brackets for optional',
        code: '/** @param {!Object} [a] */\nfunction f(a = undefined) {}',
      },
      {
        it: 'reads the default of a key',
        code: '/**\n * @param {Object} o\n * @param {string} o.a\n */\nfunction f({ a = 1 }) {}',
        errors: 1,
      },
      {
        it: 'does not hold a tag for a key to the default of the whole',
        code: '/** @param {boolean} [a=true] */\nfunction f({ a = true } = {}) {}',
      },
      {
        it: 'reports each returned literal',
        code: '/** @return {!Object} */\nfunction f(a) { if (a) return null; return 1; }',
        errors: 2,
      },
      {
        it: 'awaits what an async function returns',
        code: '/** @return {!Promise<number>} */\nasync function f() { return 1; }',
      },
      {
        it: 'leaves a generator',
        code: '/** @return {!Iterator<number>} */\nfunction* f() { return 1; }',
      },
      {
        it: 'heeds a cast',
        code: '/** @param {string=} a\n@return {number} */ function f(a = /** @type {?} */ (1)) { return /** @type {?} */ (null); }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkLiteralTypes: true });
    cases([
      {
        it: 'points at the literal',
        code: '/** @param {string=} a */\nfunction f(a = null) {}',
        errors: [
          {
            loc: { line: 2, column: 15 },
            message: 'The default of `a` is not of its type `string=`',
          },
        ],
      },
    ]);
  });
});
