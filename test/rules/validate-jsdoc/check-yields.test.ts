describe('lib/rules/validate-jsdoc/check-yields', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkYields: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkYields: true });
    cases([
      { it: 'accepts a generator', code: '/** @yields {A} */\nfunction* f() {}' },
      {
        it: 'accepts an async generator method',
        code: 'class A {\n/** @yield {A} */\nasync *f() {}\n}',
      },
      {
        it: 'reports a function that returns nothing',
        code: '/** @yields {A} */\nfunction f() { g(); }',
        errors: 1,
      },
      {
        it: 'reports a function that returns [1]',
        code: '/** @yields {A} */\nfunction f(a) { return [1]; }',
        errors: 1,
      },
      {
        it: 'reports a function that returns a.map(g)',
        code: '/** @yields {A} */\nfunction f(a) { return a.map(g); }',
        errors: 1,
      },
      {
        it: 'accepts a function that returns g()',
        code: '/** @yields {A} */\nfunction f(a) { return g(); }',
      },
      {
        it: 'accepts a function that returns { next() {} }',
        code: '/** @yields {A} */\nfunction f(a) { return { next() {} }; }',
      },
      {
        it: 'accepts a function that returns a[Symbol.iterator]()',
        code: '/** @yields {A} */\nfunction f(a) { return a[Symbol.iterator](); }',
      },
      {
        it: 'leaves a stub that throws',
        code: '/** @yields {A} */\nfunction f() { throw new Error(); }',
      },
    ]);
  });

  describe('generators', () => {
    rules({ checkYields: true });
    cases([
      {
        it: 'reports one that never yields',
        code: '/** @yields {A} */ function* f() { go(function* () { yield 1; }); }',
        errors: 1,
      },
      {
        it: 'reports `void` on one that yields values',
        code: '/** @yields {void} */ function* f() { yield 1; }',
        errors: 1,
      },
      {
        it: 'accepts one that delegates',
        code: '/** @yields {A} */ function* f() { yield* g(); }',
      },
      {
        it: 'accepts `void` on a bare `yield`',
        code: '/** @yields {void} */ function* f() { yield; }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkYields: true });
    cases([
      {
        it: 'points at the tag',
        code: '/** @yields {A} */\nfunction f() { g(); }',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: 'The comment says `@yields`, but `f` is not a generator',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkYields: true });
    cases([
      {
        it: 'reports another kind of value',
        code: '/** @yields {string} */\nfunction* f() { yield 5; }',
        errors: 1,
      },
      { it: 'accepts a list', code: '/** @yields {number[]} */\nfunction* f() { yield [5]; }' },
    ]);
  });
});
