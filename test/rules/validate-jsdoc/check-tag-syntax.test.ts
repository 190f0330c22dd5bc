describe('lib/rules/validate-jsdoc/check-tag-syntax', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTagSyntax: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTagSyntax: true });
    cases([
      {
        it: 'closes a bracket',
        code: '/** @param {number} [a The weight. */',
        errors: 1,
        output: '/** @param {number} [a] The weight. */',
      },
      {
        it: 'reports an open bracket with a default',
        code: '/** @property {number} [a=5 The weight [kg]. */',
        errors: 1,
      },
      {
        it: 'accepts closed brackets',
        code: "/**\n * @param [a=[1, 2]] A.\n * @param [ b = '[' ]\n * @param [c=]\n * @param [d[].e]\n */",
      },
      {
        it: 'removes a surplus brace',
        code: '/** @returns {string}} A. */',
        errors: 1,
        output: '/** @returns {string} A. */',
      },
      { it: 'accepts a record', code: '/** @returns {{a: {b: string}}} A. */' },
      {
        it: 'reports @type with no type',
        code: '/** @type */\nlet a;\n/** @type {} */\nlet b;',
        errors: 2,
      },
      { it: 'accepts a type with no braces', code: '/** @type string */\nlet a;' },
      {
        it: 'reports an unknown or absent level',
        code: '/** @access internal */\nlet a;\n/** @access */\nlet b;',
        errors: 2,
      },
      { it: 'accepts the access of a route', code: '/**\n * @route GET /\n * @access admin\n */' },
      {
        it: 'reports @typedef on a value',
        code: 'function A(a) {\n/** @typedef {B} */\nthis.a = a;\n}',
        errors: 1,
      },
      {
        it: "accepts Closure's typedefs",
        code: '/** @typedef {B} */\nlet a;\n/** @typedef {B} */\nns.C;\n/** @typedef {B} */\nexports.D = D;',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTagSyntax: true });
    cases([
      {
        it: 'points at the level',
        code: '/** @access privat */',
        errors: [
          {
            loc: { line: 1, column: 12 },
            message: '`privat` is not an access level; did you mean `private`?',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkTagSyntax: true });
    cases([
      {
        it: 'reports prose in place of a type',
        code: '/** @type The count of things. */\nlet a;',
        errors: 1,
      },
    ]);
  });

  describe('dialect', () => {
    rules({ checkTagSyntax: { dialect: 'typescript' } });
    cases([
      {
        it: 'points at the name',
        code: '/** @param {A} a-b */',
        errors: [
          {
            loc: { line: 1, column: 15 },
            message: '`a-b` is not a valid name for `@param` in TypeScript syntax',
          },
        ],
      },
      { it: 'reads a name on the next line', code: '/**\r\n\t* @typedef {A}\r\n\t* B\r\n\t*/' },
    ]);
  });
});
