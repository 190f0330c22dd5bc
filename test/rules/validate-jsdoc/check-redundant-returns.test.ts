describe('lib/rules/validate-jsdoc/check-redundant-returns', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkRedundantReturns: 'always' })).to.throw(
        /accepted values: true.*onlyWrong/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkRedundantReturns: true });
      cases([
        { it: 'reports an empty function', code: '/** @return {A} */ function f() {}', errors: 1 },
        {
          it: 'reports a bare `return`',
          code: '/** @returns {A} */ function f() { return; }',
          errors: 1,
        },
        {
          it: 'does not count the `return` of a nested function',
          code: '/** @returns {A} */ function f() { g(() => { return 1; }); }',
          errors: 1,
        },
        {
          it: 'finds a `return` deep in the body',
          code: '/** @returns {A} */ function f() { try {} catch (e) { switch (e) { case 1: return e; } } }',
        },
        { it: 'accepts a concise arrow', code: '/** @returns {A} */ const f = () => a;' },
        { it: 'ignores a tag with no type', code: '/** @returns The sum. */ function f() {}' },
        {
          it: 'accepts types that allow no value',
          code: '/**\n * @returns {void}\n * @returns {(A|undefined)}\n * @returns {asserts a}\n */\nfunction f(a) {}',
        },
        {
          it: 'accepts async functions and generators',
          code: '/** @returns {A} */ async function f() {}\n/** @returns {A} */ function* g() {}',
        },
        {
          it: 'accepts a function that only throws',
          code: '/** @returns {A} */ function f() { throw new Error(); }',
        },
        {
          it: 'accepts an abstract method',
          code: '/**\n * @abstract\n * @returns {A}\n */\nA.prototype.f = function () {};',
        },
        {
          it: 'accepts the member of an `@interface`',
          code: '/** @interface */ function A() {}\n/** @returns {B} */ A.prototype.f = function () {};',
        },
        {
          it: 'reports an empty method',
          code: 'class A { /** @returns {B} */ f() {} }',
          errors: 1,
        },
        {
          it: 'accepts a signature',
          filename: 'case.ts',
          code: '/** @returns {A} */ declare function f();',
        },
        {
          it: 'accepts a body that calls Errors.throwAbstract',
          rules: { checkRedundantReturns: 'onlyWrong' },
          code: '/** @returns {A} */ function f() { Errors.throwAbstract(); }',
        },
        {
          it: 'accepts a body that calls notImplemented',
          rules: { checkRedundantReturns: 'onlyWrong' },
          code: '/** @returns {A} */ function f() { notImplemented(); }',
        },
        {
          it: 'reports a body that calls signal.throwIfAborted',
          rules: { checkRedundantReturns: 'onlyWrong' },
          code: '/** @returns {A} */ function f() { signal.throwIfAborted(); }',
          errors: 1,
        },
        {
          it: 'reports a body that calls throwaway',
          rules: { checkRedundantReturns: 'onlyWrong' },
          code: '/** @returns {A} */ function f() { throwaway(); }',
          errors: 1,
        },
        {
          it: 'accepts a constructor function that names itself',
          rules: { checkRedundantReturns: 'onlyWrong' },
          code: '/** @returns {Bell} */ function Bell() { this.a = 1; }',
        },
      ]);
    });

    describe('onlyWrong', () => {
      rules({ checkRedundantReturns: 'onlyWrong' });
      cases([
        {
          it: 'reports a function that gives nothing',
          code: '/** @returns {A} */ function f() { g(); }',
          errors: 1,
        },
        {
          it: 'reports a value promised in words',
          code: '/** @returns The sum. */ function f() { g(); }',
          errors: 1,
        },
        {
          it: 'accepts words that promise none',
          code: '/** @returns Nothing. */ function f() { g(); }',
        },
        {
          it: 'accepts types that promise nothing',
          code: '/**\n * @returns {*}\n * @returns {null}\n * @returns {A<}\n */\nfunction f() { g(); }',
        },
        { it: 'accepts an empty method', code: 'class A { /** @returns {B} */ f() {} }' },
        {
          it: 'accepts constructors',
          code: 'class A { /** @returns {A} */ constructor() { g(); } }\n/** @class\n * @returns {B} */ function B() { g(); }',
        },
        {
          it: 'accepts a setter that has a getter',
          code: 'class A { /** @returns {B} */ set a(b) { g(); } get a() { return b; } }',
        },
        ...[
          ['switch (a) { case 1: throw a; default: throw b; }', 0],
          ['switch (a) { case 1: break; default: throw b; }', 1],
          ['switch (a) { case 1: throw a; }', 1],
          ['try { throw a; } finally { go(); }', 0],
          ['try { throw a; } catch (e) { go(); }', 1],
          ['for (;;) go();', 0],
          ['while (true) if (go()) return;', 1],
          ['assert.fail();', 0],
          ['return undefined;', 1],
        ].map(([body, errors]) => ({
          it: `${errors ? 'reports' : 'accepts'} the body ${body}`,
          code: `/** @returns {string} */ function f() { ${body} }`,
          errors,
        })),
        ...['It does not return a value.', 'N/A', '{none}', '{Nothing}'].map((text) => ({
          it: `accepts @returns ${text}`,
          code: `/** @returns ${text} */ function f() { go(); }`,
        })),
      ]);
    });
  });

  describe('a signature annotated void', () => {
    rules({ checkRedundantReturns: 'onlyWrong' });
    cases([
      {
        it: 'reports a promised value',
        filename: 'a.ts',
        code: '/** @returns The count. */ declare function f(): void;',
        errors: 1,
      },
      {
        it: 'reports one on a method',
        filename: 'a.ts',
        code: 'interface A { /** @returns {number} */ f(): void }',
        errors: 1,
      },
      {
        it: 'accepts a tag that says nothing',
        filename: 'a.ts',
        code: '/** @returns Nothing. */ declare function f(): void;',
      },
      {
        it: 'accepts a value that an overload gives',
        filename: 'a.ts',
        code: '/** @returns The count. */ declare function f(): void; declare function f(a): 1;',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkRedundantReturns: true });
    cases([
      {
        it: 'points at the tag',
        code: '/**\n * A.\n * @returns {A}\n */\nfunction f() {}',
        errors: [{ loc: { line: 3, column: 3 }, message: /`f` does not return one/ }],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkRedundantReturns: 'onlyWrong' });
    cases([
      {
        it: 'reports a value for an empty promise',
        code: '/** @returns The number of rows. */\nasync function f(): Promise<void> { await g(); }',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'accepts a description of the promise',
        code: '/** @returns A promise for the end. */\nasync function f(): Promise<void> { await g(); }',
        filename: 'a.ts',
      },
    ]);
  });

  describe('with {everyPath: true, unique: true}', () => {
    rules({ checkRedundantReturns: { everyPath: true, unique: true } });
    cases([
      {
        it: 'reports a path with no value',
        code: '/** @returns {T} */\nfunction f(a) { if (a) return 1; }',
        errors: [
          { message: '`@returns` documents a value, but `f` does not return one on every path' },
        ],
      },
      {
        it: 'reports a second tag',
        code: '/**\n * @returns {T}\n * @returns {U}\n */\nfunction f() { return 1; }',
        errors: [{ message: '`f` has more than one `@returns`' }],
      },
      {
        it: 'still accepts a function that only throws',
        code: '/** @returns {T} */\nfunction f() { throw e; }',
      },
    ]);
  });
});
