describe('lib/rules/validate-jsdoc/require-yields', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireYields: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireYields: true });
    cases([
      { it: 'accepts @yields {A}', code: '/** @yields {A} */\nfunction* f() { yield 1; }' },
      {
        it: 'accepts @returns {Generator<A>}',
        code: '/** @returns {Generator<A>} */\nfunction* f() { yield 1; }',
      },
      {
        it: 'accepts @return {!Iterable<A>}',
        code: '/** @return {!Iterable<A>} */\nfunction* f() { yield 1; }',
      },
      { it: 'accepts @inheritdoc', code: '/** @inheritdoc */\nfunction* f() { yield 1; }' },
      {
        it: 'reports a yield with no tag',
        code: '/** One. */\nfunction* f() { yield 1; }',
        errors: 1,
      },
      { it: 'reports yield*', code: '/** One. */\nfunction* f() { yield* g(); }', errors: 1 },
      { it: 'accepts a yield with no value', code: '/** One. */\nfunction* f() { yield; }' },
      {
        it: 'does not count a nested generator',
        code: '/** One. */\nfunction* f() { g(function* () { yield 1; }); }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireYields: true });
    cases([
      {
        it: 'points at the comment',
        code: '/** One. */\nfunction* f() { yield 1; }',
        errors: [
          {
            loc: { line: 1, column: 0 },
            message: 'There is no `@yields` for the values that `f` yields',
          },
        ],
      },
    ]);
  });
});
