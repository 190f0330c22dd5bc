describe('lib/rules/validate-jsdoc/check-async', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkAsync: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkAsync: true });
    cases([
      { it: 'accepts an async function', code: '/** @async */\nasync function f() { return 1; }' },
      {
        it: 'accepts a function that returns a',
        code: '/** @async */\nfunction f(a) { return a; }',
      },
      {
        it: 'accepts a function that returns g()',
        code: '/** @async */\nfunction f(a) { return g(); }',
      },
      {
        it: 'accepts a function that returns new Promise(g)',
        code: '/** @async */\nfunction f(a) { return new Promise(g); }',
      },
      {
        it: 'accepts a function that returns a ? 1 : g()',
        code: '/** @async */\nfunction f(a) { return a ? 1 : g(); }',
      },
      {
        it: 'accepts a function that returns { then() {} }',
        code: '/** @async */\nfunction f(a) { return { then() {} }; }',
      },
      {
        it: 'reports a function that returns 1',
        code: '/** @async */\nfunction f(a) { return 1; }',
        errors: 1,
      },
      {
        it: 'reports a function that returns a + 1',
        code: '/** @async */\nfunction f(a) { return a + 1; }',
        errors: 1,
      },
      {
        it: 'reports a function that returns [a]',
        code: '/** @async */\nfunction f(a) { return [a]; }',
        errors: 1,
      },
      {
        it: 'reports a function that returns { a }',
        code: '/** @async */\nfunction f(a) { return { a }; }',
        errors: 1,
      },
      {
        it: 'reports a function that returns new Map()',
        code: '/** @async */\nfunction f(a) { return new Map(); }',
        errors: 1,
      },
      {
        it: 'reports a function that returns JSON.parse(a)',
        code: '/** @async */\nfunction f(a) { return JSON.parse(a); }',
        errors: 1,
      },
      {
        it: 'reports a function that returns nothing',
        code: '/** @async */\nfunction f() { g(); }',
        errors: 1,
      },
      {
        it: 'follows a constant',
        code: '/** @async */\nfunction f() { const a = 1; return a; }',
        errors: 1,
      },
      {
        it: 'does not follow a variable',
        code: '/** @async */\nfunction f() { let a = 1; a = g(); return a; }',
      },
      {
        it: 'leaves a function that calls back',
        code: '/** @async */\nfunction f(done) { setTimeout(done); }',
      },
      {
        it: 'leaves a stub that throws',
        code: '/** @async */\nfunction f() { throw new Error(); }',
      },
      { it: 'leaves an empty method', code: 'class A {\n/** @async */\nf() {}\n}' },
      {
        it: 'leaves a signature',
        filename: 'case.ts',
        code: '/** @async */\ndeclare function f(): Promise<void>;',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkAsync: true });
    cases([
      {
        it: 'points at the tag',
        code: '/** @async */\nfunction f() { return 1; }',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: 'The comment says `@async`, but `f` does not return a promise',
          },
        ],
      },
    ]);
  });
});
