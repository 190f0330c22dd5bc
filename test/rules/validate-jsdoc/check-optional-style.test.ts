describe('lib/rules/validate-jsdoc/check-optional-style', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkOptionalStyle: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkOptionalStyle: 'equals' });
    cases([
      { it: 'accepts equals', code: '/** @param {A=} a */' },
      {
        it: 'respells brackets',
        code: '/** @param {A} [a] One. */',
        errors: 1,
        output: '/** @param {A=} a One. */',
      },
      {
        it: 'does not double the sign',
        code: '/** @property {A=} [a] */',
        errors: 1,
        output: '/** @property {A=} a */',
      },
      { it: 'leaves a default', code: '/** @param {A} [a=1] */' },
      { it: 'leaves a tag with no type', code: '/** @param [a] */' },
      { it: 'leaves a variadic one', code: '/** @param {...A} [a] */' },
      {
        it: 'accepts brackets',
        rules: { checkOptionalStyle: 'brackets' },
        code: '/** @param {A} [a] */',
      },
      {
        it: 'respells equals',
        rules: { checkOptionalStyle: 'brackets' },
        code: '/** @param {A=} o.a One. */',
        errors: 1,
        output: '/** @param {A} [o.a] One. */',
      },
      {
        it: 'does not mend around a bare default',
        rules: { checkOptionalStyle: 'brackets' },
        code: '/** @param {A=} a=1 */',
        errors: 1,
        output: '/** @param {A=} a=1 */',
      },
      {
        it: 'drops a sign beside brackets',
        rules: { checkOptionalStyle: 'brackets' },
        code: '/** @param {A=} [a=1] */',
        errors: 1,
        output: '/** @param {A} [a=1] */',
      },
      {
        it: 'leaves a sign inside a function type',
        rules: { checkOptionalStyle: 'brackets' },
        code: '/** @param {function(A=)} a */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkOptionalStyle: 'equals' });
    cases([
      {
        it: 'points at the name',
        code: '/** @param {A} [tone] */',
        errors: [
          {
            loc: { line: 1, column: 16 },
            message: 'Write optional `tone` with `=` after its type, and no brackets',
          },
        ],
      },
    ]);
  });
});
