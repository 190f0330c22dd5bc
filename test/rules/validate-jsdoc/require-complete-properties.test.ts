describe('lib/rules/validate-jsdoc/require-complete-properties', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireCompleteProperties: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireCompleteProperties: true });
    cases([
      { it: 'accepts a whole tag', code: '/** @property {A} [a=1] One. */' },
      {
        it: 'reports a missing type',
        code: '/** @property a One. */',
        errors: { message: 'The property `a` has no type' },
      },
      {
        it: 'reports a missing description',
        code: '/** @prop {A} a */',
        errors: { message: 'The property `a` has no description' },
      },
      { it: 'does not take a hyphen for one', code: '/** @property {A} a - */', errors: 1 },
      {
        it: 'reports a tag once',
        code: '/** @property */',
        errors: [{ message: 'This `@property` has no type and no name and no description' }],
      },
    ]);
  });

  describe('parts that stand elsewhere', () => {
    rules({ requireCompleteProperties: true });
    cases([
      {
        it: 'takes a type from an annotation',
        filename: 'a.ts',
        code: '/** @property a.b B. */ class A { a: { b: 1 } }',
      },
      {
        it: "takes a description from the member's comment",
        filename: 'a.ts',
        code: '/** @property a */ type A = { /** A. */ a: 1 };',
      },
      {
        it: "takes the comment's text for the property below it",
        code: '/** One.\n@property {A} a */ B.prototype.a = 1;',
      },
      {
        it: "takes the text and `@type` in YUIDoc's style",
        code: '/** One.\n@property a\n@type {A} */',
      },
      {
        it: 'takes a type from a parameter property',
        filename: 'a.ts',
        code: '/** @property depth - x */ class W { constructor(public depth: number) {} }',
      },
      {
        it: 'takes no type from a plain parameter',
        filename: 'a.ts',
        code: '/** @property depth - x */ class W { constructor(depth: number) {} }',
        errors: 1,
      },
      {
        it: "needs no type for an enum's member",
        filename: 'a.ts',
        code: '/** @property A - x */ enum E { A }',
      },
      {
        it: "takes the comment's text for the property that is defined below it",
        code: "/** Rung count.\n@property {number} rungs */ Object.defineProperty(L.prototype, 'rungs', { get() {} });",
      },
      {
        it: 'takes no text that is about its owner',
        code: '/** One.\n@property {A} a */ const b = { a };',
        errors: 1,
      },
      {
        it: 'takes no type from JavaScript',
        code: '/** @property a A. */ class A { a = 1; }',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireCompleteProperties: true });
    cases([
      {
        it: 'points at the tag',
        code: '/**\n * One.\n * @property {A} a\n */',
        errors: [{ loc: { line: 3, column: 3 }, message: 'The property `a` has no description' }],
      },
    ]);
  });

  describe('infer and tag', () => {
    rules({ requireCompleteProperties: true });
    cases([
      {
        it: 'takes no type from another tag',
        rules: { requireCompleteProperties: { infer: false } },
        code: '/**\n * @property a One.\n * @type {A}\n */',
        errors: 1,
      },
      {
        it: 'checks one spelling',
        rules: { requireCompleteProperties: { tag: 'prop' } },
        code: '/**\n * @property a\n * @prop b\n */',
        errors: 1,
      },
    ]);
  });
});
