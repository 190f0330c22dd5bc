describe('lib/rules/validate-jsdoc/disallow-defaults', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a kind of function that it does not know', () => {
      expect(() => configure({ disallowDefaults: { ignore: ['seters'] } })).to.throw(/setters/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowDefaults: true });
    cases([
      { it: 'accepts an optional parameter', code: '/** @param [a] */\nfunction f(a) {}' },
      { it: 'accepts a bare @default', code: '/** @default */\nfunction f(a) {}' },
      { it: 'skips a variable', code: '/** @default 1 */\nlet a = 1;' },
      {
        it: 'removes a default, unsafely',
        code: '/** @param {T} [a = [1]] One. */\nfunction f(a) {}',
        errors: [
          {
            loc: { line: 1, column: 20 },
            message: '`a` has a default in the comment; give defaults only in the code',
          },
        ],
        unsafeOutput: '/** @param {T} [a] One. */\nfunction f(a) {}',
      },
      {
        it: 'removes the value of @default',
        code: '/** @default 1 */\nfunction f(a) {}',
        errors: 1,
        unsafeOutput: '/** @default */\nfunction f(a) {}',
      },
    ]);
  });

  describe('with {everywhere: true, brackets: true}', () => {
    rules({ disallowDefaults: { everywhere: true, brackets: true } });
    cases([
      { it: 'reports a variable', code: '/** @default 1 */\nlet a = 1;', errors: 1 },
      {
        it: 'removes brackets and default',
        code: '/** @param {T[]} [a=[1]] One. */\nfunction f(a) {}',
        errors: 1,
        unsafeOutput: '/** @param {T[]} a One. */\nfunction f(a) {}',
      },
    ]);
  });
});
