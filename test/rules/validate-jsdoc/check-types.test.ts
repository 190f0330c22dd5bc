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

  describe('prefer `[]`', () => {
    rules({
      checkTypes: {
        prefer: {
          'Array<>': '[]',
          '.<>': '<>',
          '*': 'unknown',
          Old: { message: 'not in @{{tagName}}' },
        },
      },
    });
    cases([
      {
        it: 'writes `Array<A>` as `A[]`',
        code: '/** @type {Array<A>} */',
        errors: 1,
        output: '/** @type {A[]} */',
      },
      {
        it: 'writes `Array<A|B>` as `(A|B)[]`',
        code: '/** @type {Array<A|B>} */',
        errors: 1,
        output: '/** @type {(A|B)[]} */',
      },
      {
        it: 'writes `Array<() => A>` as `(() => A)[]`',
        code: '/** @type {Array<() => A>} */',
        errors: 1,
        output: '/** @type {(() => A)[]} */',
      },
      {
        it: 'writes `Array<Array<Map<A, B|C>>>` as `Map<A, B|C>[][]`',
        code: '/** @type {Array<Array<Map<A, B|C>>>} */',
        errors: 2,
        output: '/** @type {Map<A, B|C>[][]} */',
      },
      {
        it: 'writes `Set.<*>` as `Set<unknown>`',
        code: '/** @type {Set.<*>} */',
        errors: 2,
        output: '/** @type {Set<unknown>} */',
      },
      {
        it: 'gives the message',
        code: '/** @type {Old} */',
        errors: [
          { loc: { line: 1, column: 11 }, message: 'The type `Old` is not allowed; not in @type' },
        ],
      },
    ]);
  });

  describe('prefer `Array<>`', () => {
    rules({ checkTypes: { prefer: { '[]': 'Array<>' } } });
    cases([
      {
        it: 'writes `A|b.C[]` as `A|Array<b.C>`',
        code: '/** @type {A|b.C[]} */',
        errors: 1,
        output: '/** @type {A|Array<b.C>} */',
      },
      {
        it: 'writes `(A|B)[]` as `Array<(A|B)>`',
        code: '/** @type {(A|B)[]} */',
        errors: 1,
        output: '/** @type {Array<(A|B)>} */',
      },
      {
        it: 'writes `Set<A>[][]` as `Array<Array<Set<A>>>`',
        code: '/** @type {Set<A>[][]} */',
        errors: 2,
        output: '/** @type {Array<Array<Set<A>>>} */',
      },
      {
        it: 'writes `{a:A[]}` as `{a:Array<A>}`',
        code: '/** @type {{a:A[]}} */',
        errors: 1,
        output: '/** @type {{a:Array<A>}} */',
      },
      {
        it: 'writes `function(...A[])` as `function(...Array<A>)`',
        code: '/** @type {function(...A[])} */',
        errors: 1,
        output: '/** @type {function(...Array<A>)} */',
      },
      {
        it: 'writes `() =>"a"[]` as `() =>Array<"a">`',
        code: '/** @type {() =>"a"[]} */',
        errors: 1,
        output: '/** @type {() =>Array<"a">} */',
      },
      {
        it: "writes `import('a').B[]` as `Array<import('a').B>`",
        code: "/** @type {import('a').B[]} */",
        errors: 1,
        output: "/** @type {Array<import('a').B>} */",
      },
    ]);
  });

  describe('dialect', () => {
    rules({ checkTypes: { dialect: 'closure' } });
    cases([
      {
        it: 'names the dialect',
        code: '/** @type {A[]} */',
        errors: [
          { loc: { line: 1, column: 11 }, message: '`A[]` is not a valid type in Closure syntax' },
        ],
      },
      {
        it: 'needs a type',
        code: '/** @type A */',
        errors: [{ loc: { line: 1, column: 4 }, message: '`@type` needs a type in braces' }],
      },
    ]);
  });
});
