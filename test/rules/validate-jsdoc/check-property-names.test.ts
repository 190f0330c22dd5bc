describe('lib/rules/validate-jsdoc/check-property-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkPropertyNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkPropertyNames: true });
    cases([
      {
        it: 'accepts a property and its own',
        code: '/**\n * @property {A} a\n * @property {B} a.b\n * @property {B} b\n */',
      },
      {
        it: 'reports each repeat',
        code: '/**\n * @property {A} a\n * @prop {A} [a]\n * @property a\n */',
        errors: 2,
      },
      {
        it: 'keeps typedefs apart',
        code: '/**\n * @typedef A\n * @property {B} a\n * @typedef C\n * @property {B} a\n */',
      },
      { it: 'keeps comments apart', code: '/** @property {A} a */\n/** @property {A} a */' },
      {
        it: 'does not take the start of a sentence for a name',
        code: '/**\n * @property The one.\n * @property The other.\n */',
      },
      {
        it: 'reads a quoted name to its end',
        code: "/** @property {A} 'a b' c\n@property {A} 'a c' d\n@property {A} 'a b' e */",
        errors: [{ line: 3 }],
      },
    ]);
  });

  describe('parents', () => {
    rules({ checkPropertyNames: true });
    cases([
      {
        it: 'reports a misspelled parent',
        code: '/**\n * @property {Object} sender\n * @property {string} sendr.city\n */',
        errors: 1,
      },
      {
        it: 'reports a missing parent once',
        code: '/**\n * @property {number} offset.x\n * @property {number} offset.y\n */',
        errors: 1,
      },
      {
        it: 'accepts the elements of an array',
        code: '/**\n * @property {Object[]} rows\n * @property {string} rows[].id\n */',
      },
      {
        it: 'accepts a path from what is documented',
        code: '/** @property {number} defaults.size */\nconst defaults = {};',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkPropertyNames: true });
    cases([
      {
        it: 'points at the second name',
        code: '/**\n * @property {A} x\n * @property {B} x\n */',
        errors: [{ loc: { line: 3, column: 17 }, message: '`x` is documented twice' }],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkPropertyNames: true });
    cases([
      {
        it: 'reports a member that is gone',
        code: '/** @property {number} b */\ninterface A { a: 1 }',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'accepts a member that may be inherited',
        code: '/** @property {number} b */\ninterface A extends B { a: 1 }',
        filename: 'a.ts',
      },
    ]);
  });

  describe('grouped and tag', () => {
    rules({ checkPropertyNames: { grouped: true, tag: 'property' } });
    cases([
      {
        it: 'accepts names that follow their root',
        code: '/**\n * @property a\n * @property a[].b\n * @property a[].c.d\n */',
      },
      {
        it: 'reports a name after another root',
        code: '/**\n * @property a\n * @property c\n * @property a.b\n */',
        errors: [{ message: '`a.b` must follow the `@property` of `a`' }],
      },
      { it: 'ignores the other spelling', code: '/**\n * @prop a.b\n * @prop a.b\n */' },
    ]);
  });
});
