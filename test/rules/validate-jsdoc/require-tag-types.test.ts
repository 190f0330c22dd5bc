describe('lib/rules/validate-jsdoc/require-tag-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireTagTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireTagTypes: true });
    cases([
      { it: 'accepts types', code: '/**\n * @throws {A}\n * @yields {B}\n * @next {C}\n */' },
      {
        it: 'reports each spelling',
        code: '/**\n * @exception One.\n * @yield Two.\n * @next\n */',
        errors: 3,
      },
      { it: 'accepts any text in braces', code: '/** @throws {if it fails} */' },
      {
        it: 'asks for a type that parses with `valid`',
        rules: { requireTagTypes: 'valid' },
        code: '/** @throws {if it fails} */',
        errors: 1,
      },
      { it: 'takes no link for a type', code: '/** @throws {@link A} */', errors: 1 },
    ]);
  });

  describe('locations', () => {
    rules({ requireTagTypes: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** @throws If it fails. */',
        errors: [{ loc: { line: 1, column: 4 }, message: '`@throws` has no type' }],
      },
    ]);
  });
});
