describe('lib/rules/validate-jsdoc/require-throws', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireThrows: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireThrows: true });
    cases([
      {
        it: 'accepts @throws {Error}',
        code: '/** @throws {Error} */\nfunction f() { throw new Error(); }',
      },
      {
        it: 'accepts @exception {Error}',
        code: '/** @exception {Error} */\nfunction f() { throw new Error(); }',
      },
      { it: 'accepts @abstract', code: '/** @abstract */\nfunction f() { throw new Error(); }' },
      { it: 'accepts @override', code: '/** @override */\nfunction f() { throw new Error(); }' },
      {
        it: 'reports a throw with no tag',
        code: '/** One. */\nfunction f() { throw new Error(); }',
        errors: 1,
      },
      {
        it: 'accepts a throw that is caught',
        code: '/** One. */\nfunction f() { try { throw a; } catch (e) {} }',
      },
      {
        it: 'reports a throw from a handler',
        code: '/** One. */\nfunction f() { try { g(); } catch (e) { throw e; } }',
        errors: 1,
      },
      {
        it: 'does not count a nested function',
        code: '/** One. */\nfunction f() { g(() => { throw a; }); }',
      },
      {
        it: 'accepts an async function',
        code: '/** One. */\nasync function f() { throw new Error(); }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireThrows: true });
    cases([
      {
        it: 'points at the comment',
        code: '/** One. */\nfunction f() { throw new Error(); }',
        errors: [
          {
            loc: { line: 1, column: 0 },
            message: 'There is no `@throws` for what `f` throws',
          },
        ],
      },
    ]);
  });
});
