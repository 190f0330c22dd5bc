describe('lib/rules/validate-jsdoc/require-returns', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireReturns: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireReturns: true });
    cases([
      { it: 'accepts the tag', code: '/** @return {A} */\nfunction f() { return 1; }' },
      {
        it: 'reports a value with no tag',
        code: '/** One. */\nfunction f() { return 1; }',
        errors: 1,
      },
      { it: 'reports a concise arrow', code: '/** One. */\nconst f = () => 1;', errors: 1 },
      { it: 'leaves a function with no comment', code: 'function f() { return 1; }' },
      {
        it: 'accepts a return with no value',
        code: '/** One. */\nfunction f(a) { if (a) return; return undefined; }',
      },
      { it: 'does not count a nested function', code: '/** One. */\nfunction f() { g(() => 1); }' },
      { it: 'accepts a getter', code: 'class A {\n/** One. */\nget b() { return 1; }\n}' },
      { it: 'accepts @override', code: '/** @override */\nfunction f() { return 1; }' },
      { it: 'accepts {@inheritDoc A}', code: '/** {@inheritDoc A} */\nfunction f() { return 1; }' },
      { it: 'accepts @type {A}', code: '/** @type {A} */\nfunction f() { return 1; }' },
      { it: 'accepts @constructor', code: '/** @constructor */\nfunction f() { return 1; }' },
    ]);
  });

  describe('no value', () => {
    rules({ requireReturns: true });
    cases([
      { it: 'accepts `@chainable`', code: '/** @chainable */ function f() { return this; }' },
      ...[
        ['() => new Promise<void>(wait)', 0],
        ['(): Promise<void> => wait()', 0],
        ['(): void => wait()', 0],
        ['() => Promise.resolve()', 0],
        ['() => new Promise((go) => setTimeout(go, 1))', 0],
        ['() => new Promise((go) => on(() => go()))', 0],
        ['() => new Promise((go) => on(go))', 1],
        ['() => new Promise((go) => go(1))', 1],
        ['(): Promise<number | void> => wait()', 1],
      ].map(([value, errors]) => ({
        it: `${errors ? 'reports' : 'accepts'} ${value}`,
        filename: 'case.ts',
        code: `/** Waits. */ const f = ${value};`,
        errors,
      })),
    ]);
  });

  describe('locations', () => {
    rules({ requireReturns: true });
    cases([
      {
        it: 'points at the comment',
        code: '  /** One. */\nfunction f() { return 1; }',
        errors: [
          {
            loc: { line: 1, column: 2 },
            message: 'There is no `@returns` for the value that `f` returns',
          },
        ],
      },
    ]);
  });

  describe('with {when: always, tag: return}', () => {
    rules({ requireReturns: { when: 'always', tag: 'return' } });
    cases([
      {
        it: 'names the spelling',
        code: '/** @returns {void} */\nfunction f() {}',
        errors: [{ message: 'There is no `@return` for what `f` returns' }],
      },
    ]);
  });
});
