describe('lib/rules/validate-jsdoc/require-param-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireParamDescription: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireParamDescription: true });
    cases([
      {
        it: 'accepts a description, with or without a type',
        code: '/**\n * @param {A} a One.\n * @param b Two.\n */\nfunction f(a, b) {}',
      },
      {
        it: 'accepts one on the next line',
        code: '/**\n * @param {A} a\n *   One.\n */\nfunction f(a) {}',
      },
      {
        it: 'reports each tag, properties too',
        code: '/**\n * @param a\n * @arg {A} a.x\n * @argument {A}\n */\nfunction f(a) {}',
        errors: 3,
      },
      {
        it: 'does not take a default for one',
        code: '/** @param {A} [a="x y"] */ function f(a) {}',
        errors: 1,
      },
      { it: 'ignores a callback type', code: '/**\n * @callback A\n * @param a\n */' },
      {
        it: 'leaves a colon out of the name',
        code: '/** @param {T} a: */ function f(a) {}',
        errors: { message: /`a`/ },
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireParamDescription: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @param {A} a */ function f(a) {}',
        errors: [{ loc: { line: 1, column: 15 }, message: /`a`/ }],
      },
    ]);
  });
});
