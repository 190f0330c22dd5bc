describe('lib/rules/validate-jsdoc/check-return-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkReturnTypes: 'always' })).to.throw(
        /accepted values: true.*onlyWrong/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkReturnTypes: true });
      cases([
        {
          it: 'reports each wrong value',
          code: '/** @returns {string} */ function f(a) { if (a) return true; return -1; }',
          errors: 2,
        },
        {
          it: 'judges only what it can see',
          code: '/** @returns {string} */ function f(a) { if (a) return a + 1; return g(); }',
        },
        {
          it: 'ignores nested functions',
          code: "/** @returns {string} */ function f() { g(() => 1); return ''; }",
        },
        {
          it: 'ignores an invalid type',
          code: '/** @returns {string<} */ function f() { return 1; }',
        },
        {
          it: 'takes `undefined` for a bare `return`',
          code: '/** @returns {string} */ function f(a) { if (a) return undefined; return void 0; }',
        },
        {
          it: 'ignores the case of native names',
          code: "/** @returns {String} */ const f = () => '';",
        },
        {
          it: 'accepts any member of a union',
          code: "/** @returns {number|string} */ const f = () => '';",
        },
        {
          it: 'lets null fit a reference type',
          code: '/** @returns {Object} */ const f = () => null;',
        },
        {
          it: 'keeps null from primitives and `!`',
          code: '/** @returns {string|!Object} */ const f = () => null;',
          errors: 1,
        },
        {
          it: 'lets an array be an `Object`',
          code: '/** @returns {Object} */ const f = () => [];',
        },
        {
          it: 'reports a string for an array of them',
          code: "/** @returns {string[]} */ const f = () => '';",
          errors: 1,
        },
        {
          it: 'lets an object stand in for an instance',
          code: '/** @returns {Point} */ const f = () => ({});',
        },
        {
          it: 'lets an object be a promise or an error',
          code: '/** @returns {Promise<A>} */ const f = () => ({ then });\n/** @returns {Error} */ const g = () => ({ message });',
        },
        {
          it: 'takes an undeclared name for a class',
          code: '/** @returns {Point} */ const f = () => new Line();',
          errors: 1,
        },
        {
          it: 'tells constructor functions apart',
          code: 'function Point() {} function Line() {}\n/** @returns {Point} */ const f = () => new Line();',
          errors: 1,
        },
        {
          it: 'allows for their inheritance',
          code: 'function Point() {} function Line() {} inherits(Line, Point);\n/** @returns {Point} */ const f = () => new Line();',
        },
        {
          it: 'accepts a subclass',
          code: 'class Point {} class Dot extends Point {}\n/** @returns {Point} */ const f = () => new Dot();',
        },
        {
          it: 'accepts anything for an alias',
          code: '/** @typedef {number} Size */\n/** @returns {Size} */ const f = () => 1;',
        },
        {
          it: 'looks inside the promise of an async function',
          code: "/** @returns {Promise<string>} */ async function f(a) { if (a) return ''; return 1; }",
          errors: 1,
        },
        { it: 'ignores a generator', code: '/** @returns {string} */ function* f() { return 1; }' },
        {
          it: 'skips the signatures of `@overload`',
          code: "/**\n * @overload\n * @returns {string}\n * @overload\n * @returns {number}\n */\nfunction f(a) { if (a) return ''; return 1; }",
        },
        {
          it: 'lets a wrapper type admit null',
          rules: { checkReturnTypes: 'onlyWrong' },
          code: '/** @returns {Number} */ function f() { return null; }',
        },
        {
          it: 'leaves tags for the parts of a result',
          rules: { checkReturnTypes: 'onlyWrong' },
          code: '/**\n * @returns {Object} it\n * @returns {number} it.a\n */\nfunction f() { return { a: 1 }; }',
        },
      ]);
    });

    describe('onlyWrong', () => {
      rules({ checkReturnTypes: 'onlyWrong' });
      cases([
        {
          it: 'reports a literal that the type excludes',
          code: "/** @returns {'a'|'b'} */ const f = () => 'c';",
          errors: 1,
        },
        {
          it: 'reports a value for `void`',
          code: '/** @returns {void} */ function f() { return true; }',
          errors: 1,
        },
        {
          it: 'accepts anything for an undeclared name',
          code: '/** @returns {Size} */ const f = () => 1;',
        },
        {
          it: 'knows the classes of the file',
          code: 'class Size {}\n/** @returns {Size} */ const f = () => 1;',
          errors: 1,
        },
        {
          it: 'accepts the stand-in of an abstract method',
          code: '/**\n * @abstract\n * @returns {string}\n */\nfunction f() { return null; }',
        },
        {
          it: 'heeds a cast',
          code: '/** @returns {string} */ function f(a) { return a ? /** @type {any} */ (null) : /** @type {string} */ (/** @type {?} */ (1)); }',
        },
        {
          it: 'takes no other comment for a cast',
          code: '/** @returns {string} */ function f() { return /* none */ (1); }',
          errors: 1,
        },
        {
          it: 'judges each branch',
          code: '/** @returns {string} */ function f(a) { return a ? 1 : a ? "" : 2; }',
          errors: 2,
        },
        ...[
          ['{length: number}', '"a"', 0],
          ['{}', '1', 0],
          ['{ toString(): string, a?: 1 }', '1', 0],
          ['{length: number}', '1', 1],
          ['{[key: string]: number}', '1', 1],
          ['{}', 'null', 1],
        ].map(([type, value, errors]) => ({
          it: `${errors ? 'reports' : 'accepts'} ${value} for the record ${type}`,
          code: `/** @returns {${type}} */ function f() { return ${value}; }`,
          errors,
        })),
      ]);
    });
  });

  describe('the classes of the platform', () => {
    rules({ checkReturnTypes: true });
    cases([
      ...[
        ['Event', 'CustomEvent', 0],
        ['EventTarget', 'WebSocket', 0],
        ['Uint8Array', 'Buffer', 0],
        ['HTMLImageElement', 'Image', 0],
        ['ArrayBufferView', 'DataView', 0],
        ['Error', 'DOMException', 0],
        ['CustomEvent', 'Event', 1],
        ['Event', 'Map', 1],
      ].map(([type, name, errors]) => ({
        it: `${errors ? 'reports' : 'accepts'} a ${name} as ${type}`,
        code: `/** @returns {${type}} */ function f() { return new ${name}(); }`,
        errors,
      })),
    ]);
  });

  describe('curried functions', () => {
    rules({ checkReturnTypes: 'onlyWrong' });
    cases([
      {
        it: 'accepts the last result with the last parameters',
        code: '/** @param step\n@param state\n@returns {number} */ const f = (step) => (state) => step + state;',
      },
      {
        it: 'reports it without them',
        code: '/** @param step\n@returns {number} */ const f = (step) => (state) => step + state;',
        errors: 1,
      },
    ]);
  });

  describe('what the type claims', () => {
    rules({ checkReturnTypes: 'onlyWrong' });
    cases([
      {
        it: 'reports `never` with a value',
        code: '/** @returns {never} */ function f(a) { return a + 1; }',
        errors: 1,
      },
      {
        it: 'reports `void` with a variable',
        code: '/** @returns {void} */ function f() { const a = g(); let b = a; return b; }',
        errors: 1,
      },
      {
        it: 'reports `void` with a documented call',
        code: "class A { /** @returns {void} */ f() { return this.g(); } /** @returns {string} */ g() { return ''; } }",
        errors: 1,
      },
      {
        it: 'reports `void` on a generator that yields',
        code: '/** @returns {void} */ function* f() { yield 1; }',
        errors: 1,
      },
      {
        it: 'reports a class that omits null',
        code: 'class A {} /** @returns {A} */ function f(a) { if (a) return null; return new A(); }',
        errors: 1,
      },
      {
        it: 'reports two tags that disagree',
        code: '/** @returns {number}\n@returns {string} */ function f(a) { return a.b; }',
        errors: 1,
      },
      {
        it: 'accepts `void` with a call that only leaves',
        code: '/** @returns {void} */ function f(done) { return done(); }',
      },
      {
        it: 'accepts `void` on an arrow with an effect',
        code: '/** @returns {void} */ const f = (a) => (a.b = 1);',
      },
      {
        it: 'accepts `void` beside `@yields`',
        code: '/** @yields {1}\n@returns {void} */ function* f() { yield 1; }',
      },
      {
        it: 'accepts null that the description gives',
        code: 'class A {} /** @returns {A} One, or null. */ function f(a) { return a ? null : new A(); }',
      },
      {
        it: "accepts null in Closure's style",
        code: 'class A {} /** @param {!A} a\n@returns {A} */ function f(a) { return a ? null : new A(); }',
      },
      {
        it: 'accepts tags for alternatives',
        code: '/** @returns {number} If it can.\n@returns {string} Otherwise. */ function f(a) { return a.b; }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkReturnTypes: true });
    cases([
      {
        it: 'points at the value',
        code: '/** @returns {string} */\nfunction f() { return 12; }',
        errors: [{ loc: { line: 2, column: 22 }, endColumn: 24, message: /`f`.*`string`/ }],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkReturnTypes: 'onlyWrong' });
    cases([
      {
        it: 'reports a comparison',
        code: '/** @returns {string} */\nfunction f(a) { return a > 1; }',
        errors: 1,
      },
      {
        it: 'reports a list for an item',
        code: '/** @returns {string} */\nfunction f(a) { return a.map((it) => it.b); }',
        errors: 1,
      },
      {
        it: 'accepts another function called map',
        code: '/** @returns {number} */\nfunction f(a) { return Maths.map(a, 0, 1); }',
      },
      {
        it: 'reports a fallback to null',
        code: '/** @returns {string} */\nfunction f(a) { return a.b ?? null; }',
        errors: 1,
      },
      {
        it: 'reports two promises',
        code: '/**\n * @returns {Promise<string>}\n * @returns {Promise<number>}\n */\nfunction f(a) { return a.b; }',
        errors: 1,
      },
    ]);
  });
});
