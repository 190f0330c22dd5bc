describe('lib/rules/validate-jsdoc/check-annotated-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkAnnotatedTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkAnnotatedTypes: 'onlyWrong' });
    cases([
      {
        it: 'reports another primitive',
        filename: 'a.ts',
        code: '/** @param {string} a */ function f(a: number) {}',
        errors: 1,
      },
      {
        it: 'reports an element for an array',
        filename: 'a.ts',
        code: '/** @param {Lamp} a */ function f(a: readonly Lamp[]) {}',
        errors: 1,
      },
      {
        it: 'reports other elements',
        filename: 'a.ts',
        code: '/** @param {Array<string>} a */ function f(a: number[]) {}',
        errors: 1,
      },
      {
        it: 'reports a key of another type',
        filename: 'a.ts',
        code: '/** @param {string} o.a */ function f(o: { a?: number }) {}',
        errors: 1,
      },
      {
        it: 'reports another result',
        filename: 'a.ts',
        code: '/** @returns {Promise<string>} */ declare function f(): Promise<number>;',
        errors: 1,
      },
      {
        it: 'reports a promise that is left out',
        filename: 'a.ts',
        code: '/** @returns {string} */ declare function f(): Promise<string>;',
        errors: 1,
      },
      {
        it: 'reports a result that lacks null',
        filename: 'a.ts',
        code: '/** @returns {Lamp} */ declare function f(): Lamp | null;',
        errors: 1,
      },
      {
        it: 'reports an argument that may not be null',
        filename: 'a.ts',
        code: '/** @param {?string} a */ function f(a: string) {}',
        errors: 1,
      },
      {
        it: 'reports a field',
        filename: 'a.ts',
        code: 'class A { /** @type {string} */ a: number; }',
        errors: 1,
      },
      {
        it: 'reports a property',
        filename: 'a.ts',
        code: '/** @property {string} a */ interface A { a: number }',
        errors: 1,
      },
      {
        it: 'reports what an alias excludes',
        filename: 'a.ts',
        code: 'type N = number; /** @param {string} a */ function f(a: N) {}',
        errors: 1,
      },
      {
        it: 'accepts other spellings',
        filename: 'a.ts',
        code: "/** @param {String} a\n@param {Array} b\n@param {Object} c\n@param {Function} d */ function f(a: 'x', b: 1[], c: C, d: () => 1) {}",
      },
      {
        it: 'accepts either form for a rest parameter',
        filename: 'a.ts',
        code: '/** @param {...number} a */ function f(...a: number[]) {}\n/** @param {number[]} a */ function g(...a: number[]) {}',
      },
      {
        it: 'accepts a predicate',
        filename: 'a.ts',
        code: '/** @returns {boolean} */ declare function f(a): a is 1;',
      },
      {
        it: 'accepts an optional argument',
        filename: 'a.ts',
        code: '/** @param {string|undefined} a */ function f(a?: string) {}',
      },
      {
        it: 'accepts a type that another overload has',
        filename: 'a.ts',
        code: '/** @param {string} a */ function f(a: number); function f(a: string);',
      },
      {
        it: 'accepts a type parameter',
        filename: 'a.ts',
        code: '/** @param {string} a */ function f<T>(a: T) {}',
      },
      {
        it: 'accepts an argument that lacks null',
        filename: 'a.ts',
        code: '/** @param {string} a */ function f(a: string | null) {}',
      },
      {
        it: 'reports that under `true`',
        rules: { checkAnnotatedTypes: true },
        filename: 'a.ts',
        code: '/** @param {string} a */ function f(a: string | null) {}',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkAnnotatedTypes: 'onlyWrong' });
    cases([
      {
        it: 'points at the type, and offers the annotation',
        filename: 'a.ts',
        code: '/** @param {string} a */ function f(a: number) {}',
        errors: [{ column: 12, message: '`a` is annotated `number`, but the tag says `string`' }],
        output: null,
        unsafeOutput: '/** @param {number} a */ function f(a: number) {}',
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkAnnotatedTypes: 'onlyWrong' });
    cases([
      {
        it: 'reports a getter',
        code: 'class A {\n/** @type {string} */\nget a(): number { return b; } }',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'reports a member tag',
        code: 'class A {\n/** @member {string} */\na: number; }',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'reports a record',
        code: '/** @param {string} a */\nfunction f(a: Record<string, 1>) {}',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'reports what is yielded',
        code: '/** @yields {string} */\nfunction* f(): Generator<number> { yield a; }',
        errors: 1,
        filename: 'a.ts',
      },
    ]);
  });
});
