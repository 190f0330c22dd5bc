describe('lib/rules/validate-jsdoc/check-async-returns', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkAsyncReturns: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkAsyncReturns: true });
    cases([
      {
        it: 'reports a plain type',
        code: '/** @returns {number} */\nasync function f() { return 1; }',
        errors: 1,
      },
      {
        it: 'reports void, on an arrow',
        code: '/** @return {void} */\nconst f = async () => {};',
        errors: 1,
      },
      {
        it: 'accepts {!Promise<number>}',
        code: '/** @returns {!Promise<number>} */\nasync function f() { return 1; }',
      },
      {
        it: 'accepts {PromiseLike<number>}',
        code: '/** @returns {PromiseLike<number>} */\nasync function f() { return 1; }',
      },
      {
        it: 'accepts {IThenable}',
        code: '/** @returns {IThenable} */\nasync function f() { return 1; }',
      },
      { it: 'accepts {*}', code: '/** @returns {*} */\nasync function f() { return 1; }' },
      {
        it: 'accepts {ReturnType<typeof g>}',
        code: '/** @returns {ReturnType<typeof g>} */\nasync function f() { return 1; }',
      },
      {
        it: 'accepts a typedef of a promise',
        code: '/** @typedef {Promise<number>} Count */\n/** @returns {Count} */\nasync function f() { return 1; }',
      },
      {
        it: 'accepts a tag with no type',
        code: '/** @returns The count. */\nasync function f() { return 1; }',
      },
      {
        it: 'leaves an async generator',
        code: '/** @returns {AsyncGenerator<number>} */\nasync function* f() {}',
      },
      {
        it: 'leaves a function that is not async',
        code: '/** @returns {number} */\nfunction f() { return 1; }',
      },
    ]);
  });

  describe('onlyWrong', () => {
    rules({ checkAsyncReturns: 'onlyWrong' });
    cases([
      {
        it: 'wraps the type',
        code: '/** @returns {number} */ async function f() { return 1; }',
        errors: 1,
        output: '/** @returns {Promise<number>} */ async function f() { return 1; }',
      },
      {
        it: 'leaves that to a review beside an annotation',
        filename: 'a.ts',
        code: '/** @returns {number} */ async function f(): Promise<1> {}',
        errors: 1,
        output: null,
      },
      {
        it: 'accepts a name that may be an alias',
        code: '/** @returns {Reading} */ async function f() {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkAsyncReturns: true });
    cases([
      {
        it: 'points at the type',
        code: '/** @returns {number} */\nasync function f() { return 1; }',
        errors: [
          {
            loc: { line: 1, column: 14 },
            message: 'The type must be `Promise<number>`, because `f` is async',
          },
        ],
      },
    ]);
  });
});
