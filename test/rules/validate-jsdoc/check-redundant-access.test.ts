describe('lib/rules/validate-jsdoc/check-redundant-access', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkRedundantAccess: 'always' })).to.throw(
        /accepted values: true.*enforceLeadingUnderscore.*enforceTrailingUnderscore/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkRedundantAccess: true });
      cases([
        { it: 'accepts one tag', code: '/** @access private */ function f() {}' },
        {
          it: 'reports each tag after the first',
          code: '/**\n * @private\n * @access private\n * @package\n */\nfunction f() {}',
          errors: 2,
        },
        {
          it: 'reports `@access` with no level',
          code: '/** @access */ function f() {}',
          errors: 1,
        },
        { it: 'ignores a variable', code: '/**\n * @private\n * @public\n */\nlet a;' },
      ]);
    });

    describe('enforceLeadingUnderscore', () => {
      rules({ checkRedundantAccess: 'enforceLeadingUnderscore' });
      cases([
        { it: 'accepts an underscore', code: '/** @private */ function _f() {}' },
        { it: 'asks none of a public function', code: '/** @public */ function f() {}' },
        {
          it: 'reports a protected function',
          code: '/** @access protected */ function f_() {}',
          errors: 1,
        },
        {
          it: 'goes by the name of the variable',
          code: '/** @private */ var f = function _g() {};',
          errors: 1,
        },
        {
          it: 'sees members',
          code: '/** @private */ A.prototype.f = function () {};\nclass B { /** @private */ g() {} }',
          errors: 2,
        },
        {
          it: 'lets off what cannot be renamed',
          code: 'class A { /** @private */ constructor() {} /** @private */ #f() {} /** @private */ [g]() {} }',
        },
      ]);
    });

    describe('enforceTrailingUnderscore', () => {
      rules({ checkRedundantAccess: 'enforceTrailingUnderscore' });
      cases([
        { it: 'accepts an underscore at the end', code: '/** @private */ function f_() {}' },
        { it: 'reports one at the start', code: '/** @private */ function _f() {}', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ checkRedundantAccess: 'enforceLeadingUnderscore' });
    cases([
      {
        it: 'points at the second tag, and at the name',
        code: '/**\n * @private\n * @public\n */\nfunction f() {}',
        errors: [
          { loc: { line: 3, column: 3 } },
          { loc: { line: 5, column: 9 }, message: /`f` is private/ },
        ],
      },
    ]);
  });
});
