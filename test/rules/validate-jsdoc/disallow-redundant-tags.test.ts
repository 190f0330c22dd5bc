describe('lib/rules/validate-jsdoc/disallow-redundant-tags', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowRedundantTags: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowRedundantTags: true });
    cases([
      {
        it: 'accepts tags that describe',
        code: '/**\n * @param a One.\n * @template T The item.\n * @default 1\n */',
      },
      {
        it: 'reports a type and an access level',
        code: '/**\n * @type {A}\n * @private\n */',
        errors: 2,
      },
      { it: 'reports `@template` with no name', code: '/** @template */', errors: 1 },
      { it: 'reports a modifier above code', code: '/** @static */\nlet a;', errors: 1 },
      { it: 'accepts `@module` that is set apart', code: '/** @module bell */\n\nlet a;' },
      {
        it: 'accepts a modifier in an ambient declaration',
        filename: 'a.ts',
        code: '/** @abstract */\nexport declare class A {\n/** @static */\na: 1 }',
      },
      {
        it: 'accepts a modifier in a declaration file',
        filename: 'a.d.ts',
        code: '/** @abstract */\nexport class A {}',
      },
      { it: 'ignores a tag in the middle of a line', code: '/** The size. @type {number} */' },
    ]);
  });

  describe('locations', () => {
    rules({ disallowRedundantTags: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** @readonly */',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: '`@readonly` is redundant in TypeScript; use TypeScript syntax instead',
          },
        ],
      },
    ]);
  });
});
