describe('lib/rules/validate-jsdoc/leading-underscore-access', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ leadingUnderscoreAccess: 'always' })).to.throw(
        /accepted values: true.*private.*protected/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ leadingUnderscoreAccess: true });
      cases([
        { it: 'ignores a function with no comment', code: 'function _f() {}' },
        { it: 'ignores other names', code: '/** A. */ function f_() {}' },
        { it: 'reports a missing tag', code: '/** A. */ function _f() {}', errors: 1 },
        { it: 'accepts any level, as jscs does', code: '/** @public */ function _f() {}' },
        { it: 'accepts an override', code: '/** @override */ function _f() {}' },
        {
          it: 'accepts dictated names',
          code: '/** A. */ function _() {}\n/** A. */ a.__iterator__ = function () {};',
        },
        {
          it: 'sees variables and members',
          code: '/** A. */ const _f = () => {};\n/** A. */ a._g = function () {};\nclass B { /** A. */ _h() {} }',
          errors: 3,
        },
      ]);
    });

    describe('private', () => {
      rules({ leadingUnderscoreAccess: 'private' });
      cases([
        { it: 'accepts `@access private`', code: '/** @access private */ function _f() {}' },
        {
          it: 'reports another level, even on an override',
          code: '/**\n * @override\n * @protected\n */\nfunction _f() {}',
          errors: 1,
        },
        {
          it: 'reads a modifier',
          filename: 'case.ts',
          code: 'class A { /** A. */ private _f() {} /** A. */ protected _g() {} }',
          errors: 1,
        },
      ]);
    });

    describe('protected', () => {
      rules({ leadingUnderscoreAccess: 'protected' });
      cases([
        { it: 'accepts `@protected`', code: '/** @protected */ function _f() {}' },
        { it: 'reports `@private`', code: '/** @private */ function _f() {}', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ leadingUnderscoreAccess: 'private' });
    cases([
      {
        it: 'points at the name if there is no tag',
        code: '/** A. */\nfunction _f() {}',
        errors: [{ loc: { line: 2, column: 9 } }],
      },
      {
        it: 'points at a wrong tag',
        code: '/** @public */\nfunction _f() {}',
        errors: [{ loc: { line: 1, column: 4 }, message: /private, not public/ }],
      },
    ]);
  });
});
