describe('lib/rules/validate-jsdoc/check-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTypes: 'always' })).to.throw(
        /accepted values: true.*strictNativeCase.*capitalizedNativeCase/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkTypes: true });
      cases([
        {
          it: 'accepts Closure types',
          code: '/**\n * @param {function(this:T, ...?): !A.<B>=} a\n * @param {?=} b\n * @param {{a: B,}} c\n */',
        },
        {
          it: 'accepts JSDoc name paths',
          code: '/**\n * @param {module:a/b~C} a\n * @param {A#b} b\n */',
        },
        {
          it: 'accepts TypeScript types',
          code: "/**\n * @param {(a: B) => keyof C} a\n * @param {import('a').B['c']} b\n * @returns {a is B}\n */",
        },
        {
          it: 'accepts a type over several lines',
          code: '/**\n * @type {{a: B,\n *   c: D}}\n */',
        },
        {
          it: 'reports each invalid type',
          code: '/**\n * @param {a b} a\n * @returns {A|}\n * @throws {Array<}\n */',
          errors: 3,
        },
        { it: 'reports a missing brace', code: '/** @type {string */', errors: 1 },
        {
          it: 'ignores braces that hold no type',
          code: '/**\n * @suppress {a,b}\n * @see {@link A}\n */',
        },
        { it: 'ignores case', code: '/** @type {String|object} */' },
      ]);
    });

    describe('strictNativeCase', () => {
      rules({ checkTypes: 'strictNativeCase' });
      cases([
        {
          it: 'fixes each name, at any depth',
          code: '/** @type {array<String, {a: regexp}>} */',
          errors: 3,
          output: '/** @type {Array<string, {a: RegExp}>} */',
        },
        {
          it: 'leaves keys, members and literals',
          code: "/** @type {{String: a.Number, b: 'Boolean'}} */",
        },
        { it: 'leaves the keyword of a signature', code: '/** @type {function(string): Date} */' },
        {
          it: 'sees the type of `@const`',
          code: '/** @const {Number} */',
          errors: 1,
          output: '/** @const {number} */',
        },
      ]);
    });

    describe('capitalizedNativeCase', () => {
      rules({ checkTypes: 'capitalizedNativeCase' });
      cases([
        {
          it: 'fixes primitives',
          code: '/** @type {function(string): boolean} */',
          errors: 2,
          output: '/** @type {function(String): Boolean} */',
        },
        { it: 'leaves null and undefined', code: '/** @type {null|undefined} */' },
      ]);
    });
  });

  describe('safety', () => {
    rules({ checkTypes: 'strictNativeCase' });
    cases([
      {
        it: "leaves the file's own type to a review",
        code: '/** @typedef {string} date */ /** @type {date} */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTypes: 'strictNativeCase' });
    cases([
      {
        it: 'points at an invalid type',
        code: '/** @type {a b} */',
        errors: [{ loc: { line: 1, column: 11 }, endColumn: 14 }],
      },
      {
        it: 'points at a name on a later line',
        code: '/**\n * @type {A|\n *   String}\n */',
        errors: [{ loc: { line: 3, column: 5 }, message: /`String` as `string`/ }],
      },
    ]);
  });
});
