describe('lib/rules/validate-jsdoc/require-properties', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireProperties: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireProperties: true });
    cases([
      {
        it: 'accepts either spelling of a property',
        code: '/**\n * @typedef {Object} A\n * @prop a\n */',
      },
      {
        it: 'accepts other types',
        code: '/**\n * @typedef {Object<string, A>} B\n * @typedef C\n */',
      },
      {
        it: 'reports each plain object',
        code: '/**\n * @typedef {object} A\n * @namespace {PlainObject} B\n */',
        errors: 2,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireProperties: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** @typedef {Object} Bell */',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: '`Bell` is a plain object, but has no `@property`',
          },
        ],
      },
    ]);
  });
});
