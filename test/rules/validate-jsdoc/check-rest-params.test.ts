describe('lib/rules/validate-jsdoc/check-rest-params', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkRestParams: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkRestParams: true });
    cases([
      {
        it: 'accepts "{...string} a" for a rest parameter',
        code: '/** @param {...string} a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{string} ...a" for a rest parameter',
        code: '/** @param {string} ...a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{string[]} a" for a rest parameter',
        code: '/** @param {string[]} a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{Array<string>} a" for a rest parameter',
        code: '/** @param {Array<string>} a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{[A, B]} a" for a rest parameter',
        code: '/** @param {[A, B]} a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{*} a" for a rest parameter',
        code: '/** @param {*} a */\nfunction f(...a) {}',
      },
      {
        it: 'accepts "{Args} a" for a rest parameter',
        code: '/** @param {Args} a */\nfunction f(...a) {}',
      },
      { it: 'accepts "a" for a rest parameter', code: '/** @param a */\nfunction f(...a) {}' },
      {
        it: 'reports one value for a rest parameter',
        code: '/** @param {string|number} a */\nfunction f(...a) {}',
        errors: 1,
      },
      {
        it: 'reports a variadic type for a plain parameter',
        code: '/** @param {...string} a */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'reports a variadic name for a plain parameter',
        code: '/** @param ...a */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'accepts it if the function reads arguments',
        code: '/** @param {...string} a */\nfunction f(a) { g(arguments); }',
      },
      {
        it: "accepts Closure's var_args",
        code: '/** @param {...string} var_args */\nfunction f(var_args) {}',
      },
      {
        it: 'leaves overloads',
        filename: 'case.ts',
        code: '/** @param {string} a */\nfunction f(a: string): void;\nfunction f(...a: string[]) {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkRestParams: true });
    cases([
      {
        it: 'points at the type',
        code: '/** @param {string} a */\nfunction f(...a) {}',
        errors: [
          {
            loc: { line: 1, column: 12 },
            message: '`a` is a rest parameter, so its type must be `...string`',
          },
        ],
      },
    ]);
  });
});
