describe('lib/rules/validate-jsdoc/check-param-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkParamNames: 'always' })).to.throw(
        /accepted values: true.*onlyWrong/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkParamNames: true });
      cases([
        {
          it: 'accepts tags for the first parameters only',
          code: '/** @param a */ function f(a, b) {}',
        },
        {
          it: 'reports a skipped parameter',
          code: '/** @param b */ function f(a, b) {}',
          errors: 1,
        },
        {
          it: 'leaves a surplus tag to another rule',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) {}',
        },
        {
          it: 'reports a tag with no name',
          code: '/** @param {string} */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'counts a swap once, and fixes it',
          code: '/**\n * @param b B.\n * @param a A.\n */\nfunction f(a, b) {}',
          errors: 1,
          output: '/**\n * @param a A.\n * @param b B.\n */\nfunction f(a, b) {}',
        },
        {
          it: 'counts a rotation of three as jscs does',
          code: '/**\n * @param b\n * @param c\n * @param a\n */\nfunction f(a, b, c) {}',
          errors: 2,
        },
        {
          it: 'reports two stale names, and guesses at neither',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(a, b) {}',
          errors: 2,
          output: '/**\n * @param x\n * @param y\n */\nfunction f(a, b) {}',
        },
        {
          it: 'reports a property away from its parameter',
          code: '/**\n * @param a\n * @param b\n * @param a.x\n */\nfunction f(a, b) {}',
          errors: 1,
        },
        {
          it: 'accepts nested properties',
          code: '/**\n * @param a\n * @param a[].x\n * @param a[].x.y\n * @param b\n */\nfunction f(a, b) {}',
        },
        {
          it: 'accepts decorated names',
          code: '/**\n * @param [a="x y"]\n * @param <b>\n * @param ...c\n */\nfunction f(a, b, ...c) {}',
        },
        {
          it: 'reads a name on a later line',
          code: '/**\n * @param {string}\n *   a\n */\nfunction f(a) {}',
        },
        {
          it: 'takes any name or none for a pattern',
          code: '/**\n * @param {A} o\n * @param o.a\n * @param {B}\n */\nfunction f({ a }, [b]) {}',
        },
        { it: 'sees a default', code: '/** @param x */ const f = (a = 1) => a;', errors: 1 },
        {
          it: 'accepts tags for the items of a rest parameter',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(...a) {}',
        },
        {
          it: 'is not misled by a callback',
          code: '/** @param a */ const f = wrap(function (b) {});',
        },
        {
          it: 'skips the signatures of `@overload`',
          code: '/**\n * @overload\n * @param a\n * @overload\n * @param b\n */\nfunction f(x) {}',
        },
        {
          it: 'sees a component',
          filename: 'case.jsx',
          code: '/** @param prop */ export const A = (props) => <b />;',
          errors: 1,
        },
        {
          it: 'sees decorated, abstract and interface methods',
          filename: 'case.ts',
          code: 'abstract class A { /** @param x */ @d() f(a) {} /** @param x */ abstract g(a); }\ninterface B { /** @param x */ h(a); }',
          errors: 3,
        },
        {
          it: "leaves JSDoc's stacked signatures",
          rules: { checkParamNames: 'onlyWrong' },
          code: '/** @param x */ /** @param options */\nfunction f(x) { g(); }',
        },
        {
          it: "reads a name that has a callback's parameters",
          rules: { checkParamNames: 'onlyWrong' },
          code: '/** @param {Function} done(error, value) */ function f(done) {}',
        },
        {
          it: 'leaves a method that only a comment declares',
          rules: { checkParamNames: 'onlyWrong' },
          code: '/**\n * @method g\n * @param b\n */\n\nfunction f(a) {}',
        },
        {
          it: 'checks a comment that names the function after it',
          rules: { checkParamNames: 'onlyWrong' },
          code: '/**\n * @method A#f\n * @param b\n */\n\nfunction f(a) {}',
          errors: 1,
        },
      ]);
    });

    describe('onlyWrong', () => {
      rules({ checkParamNames: 'onlyWrong' });
      cases([
        { it: 'accepts a skipped parameter', code: '/** @param b */ function f(a, b) {}' },
        { it: 'accepts a tag with no name', code: '/** @param {string} */ function f(a) {}' },
        {
          it: 'accepts a property with no tag for its parameter',
          code: '/** @param a.x */ function f(a) {}',
        },
        {
          it: 'reports a stale name once, when only its properties have tags',
          code: '/** @param b.x\n@param b.y */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'knows a stacked signature whose text has a comment opener',
          code: '/** Reads `src/*.js`. */ /** @param b */ function f(a) { g(); }',
        },
        ...['```', '~~~'].map((fence) => ({
          it: `reads neither a name nor a tag in the ${fence} after a bare tag`,
          code: `/**\n * @param\n * ${fence}\n * @param b\n * ${fence}\n */\nfunction f(a) { g(); }`,
        })),
        {
          it: 'takes no plain comment for a stacked signature',
          code: '/* c8 ignore next */ /** @param b */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'reports a surplus tag, and keeps it',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) { g(); }',
          errors: 1,
          output: '/**\n * @param a\n * @param b\n */\nfunction f(a) { g(); }',
        },
        {
          it: 'reports a duplicate',
          code: '/**\n * @param a\n * @param a.x\n * @param a.x\n * @param a\n */\nfunction f(a) {}',
          errors: 2,
        },
        {
          it: 'reports disorder once, and moves tags with their text and properties',
          code: '/**\n * @param c C\n *   more.\n * @param b\n * @param b.x\n * @param a\n */\nfunction f(a, b, c) {}',
          errors: 1,
          output:
            '/**\n * @param a\n * @param b\n * @param b.x\n * @param c C\n *   more.\n */\nfunction f(a, b, c) {}',
        },
        {
          it: 'renames a tag with its properties',
          code: '/**\n * @param [old={}]\n * @param old.x\n */\nfunction f(a) {}',
          errors: 1,
          output: '/**\n * @param [a={}]\n * @param a.x\n */\nfunction f(a) {}',
        },
        {
          it: 'finds the parameter by the tags around it',
          code: '/**\n * @param b\n * @param x\n */\nfunction f(a, b, c) {}',
          errors: 1,
          output: '/**\n * @param b\n * @param c\n */\nfunction f(a, b, c) {}',
        },
        {
          it: 'does not choose between two parameters',
          code: '/** @param x */ function f(a, b) {}',
          errors: 1,
          output: '/** @param x */ function f(a, b) {}',
        },
        {
          it: 'does not overwrite a word of prose',
          code: '/** @param {string} The text. */ function f(text) {}',
          errors: 1,
          output: '/** @param {string} The text. */ function f(text) {}',
        },
        {
          it: 'accepts what is read from `arguments`',
          code: '/** @param x */ function f() { return () => arguments[0]; }',
        },
        {
          it: 'accepts an optional first argument that is shifted by hand',
          code: '/**\n * @param [x]\n * @param a\n */\nfunction f(a) { g(arguments); }',
        },
        {
          it: 'reports a stale tag among parameters, whatever is read from `arguments`',
          code: '/**\n * @param x\n * @param b\n */\nfunction f(a, b) { g(arguments); }',
          errors: 1,
        },
        {
          it: 'is not misled by the `arguments` of a nested function',
          code: '/** @param x */ function f() { g(function () { arguments; }); }',
          errors: 1,
        },
        { it: 'accepts a stub', code: '/** @param x */ function f() { throw new Error(); }' },
        {
          it: 'accepts a parameter that is commented out',
          code: '/** @param x */ function f(/* x */) { g(); }',
        },
        {
          it: 'accepts parameters marked as unused',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(_, _y) { g(); }',
        },
        {
          it: 'accepts an item of a rest parameter',
          code: '/** @param {string} x */ function f(...a) { g(); }',
        },
        {
          it: 'renames the variadic tag of a rest parameter',
          code: '/** @param {...A} x */ function f(...a) {}',
          errors: 1,
          output: '/** @param {...A} a */ function f(...a) {}',
        },
        {
          it: 'renames the lone tag of an annotated list',
          filename: 'case.ts',
          code: '/** @param x */ function f(...a: B[]) {}',
          errors: 1,
          output: '/** @param a */ function f(...a: B[]) {}',
        },
        {
          it: 'accepts an item of a tuple',
          filename: 'case.ts',
          code: '/** @param x */ function f(...a: Parameters<G>) { g(); }',
        },
        {
          it: 'accepts the keys of a pattern as tags',
          code: '/**\n * @param a\n * @param b\n */\nfunction f({ a, b }) { g(); }',
        },
        {
          it: 'accepts keys that a pattern gathers',
          code: '/**\n * @param a\n * @param b\n */\nfunction f({ a, ...others }) { g(); }',
        },
        {
          it: 'accepts the parameters of a curried function',
          code: '/**\n * @param a\n * @param b\n */\nconst f = (a) => (b) => a + b;',
        },
        {
          it: 'accepts those of a function that is returned by name',
          code: '/**\n * @param b\n * @returns {Function}\n */\nfunction f() { const g = (b) => b; return g; }',
        },
        {
          it: 'is not misled by the parameter of a callback',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) { return a.map((b) => b); }',
          errors: 1,
        },
        {
          it: 'accepts tags on a getter',
          code: 'class A { /** @param x */ get f() { return this.g; } }',
        },
        {
          it: 'accepts the parameter of another overload',
          filename: 'case.ts',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a);\nfunction f(a, b);\nfunction f(...c) {}',
        },
        {
          it: 'accepts the name that overloads give to a merged parameter',
          filename: 'case.ts',
          code: 'function f(size);\n/** @param size */ function f(sizeOrOptions) {}',
        },
        {
          it: 'reports a stale name that only the overloads still have',
          filename: 'case.ts',
          code: 'function f(size);\n/** @param size */ function f(width) {}',
          errors: 1,
        },
        ...[
          '{string} 用户的名称',
          '{string} Имя пользователя',
          '{Function} called when it ends',
          '{number} milliseconds to wait',
          'string name The name.',
        ].map((text) => ({
          it: `keeps every word of @param ${text}`,
          code: `/** @param ${text} */ function f(name) { go(name); }`,
          errors: 1,
          output: null,
        })),
        {
          it: "keeps a tag that may be for a pattern's key",
          code: '/** @param {number} width\n@param {number} height */ function f({ w, h }, scale) { go(); }',
          errors: 1,
          output: null,
        },
        {
          it: "accepts Javadoc's tag for a type parameter",
          code: '/** @param <T> Its type.\n@param <item> It. */ function f(item) { go(); }',
        },
      ]);
    });
  });

  describe('locations', () => {
    rules({ checkParamNames: true });
    cases([
      {
        it: 'points at the name, and offers the right one',
        code: '/**\n * @param {A} [volum]\n */\nfunction ring(volume) {}',
        errors: [
          { loc: { line: 2, column: 15 }, endColumn: 20, message: /`volum`.*`ring`.*`volume`/ },
        ],
      },
    ]);
  });
});
