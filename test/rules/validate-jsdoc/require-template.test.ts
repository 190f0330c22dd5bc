describe('lib/rules/validate-jsdoc/require-template', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireTemplate: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireTemplate: true });
    cases([
      { it: 'reports a letter once', code: '/** @typedef {[T, T]} Pair */', errors: 1 },
      {
        it: 'accepts a letter that the file declares',
        code: '/** @typedef {T[]} List */\nclass T {}',
      },
      {
        it: 'accepts `@typeParam`',
        code: '/** @typeParam T */\nfunction f<T>() {}',
        filename: 'a.ts',
      },
      {
        it: 'reports each type parameter',
        code: '/** Pairs. */\nexport type P<K, V> = [K, V];',
        errors: 2,
        filename: 'a.ts',
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireTemplate: true });
    cases([
      {
        it: 'points at the letter',
        code: '/** @typedef {T[]} List */',
        errors: [{ loc: { line: 1, column: 14 }, message: 'There is no `@template` for `T`' }],
      },
    ]);
  });
});
