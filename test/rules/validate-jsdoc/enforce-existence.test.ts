describe('lib/rules/validate-jsdoc/enforce-existence', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ enforceExistence: 'always' })).to.throw(
        /accepted values: true.*exceptExports/,
      );
    });

    it("refuses { allExcept: ['arrows'] }", () => {
      expect(() => configure({ enforceExistence: { allExcept: ['arrows'] } })).to.throw(
        /did you mean `arrow`/,
      );
    });

    for (const [selector, reason] of [
      ['Property[', 'it ends too early'],
      ['Property > > Literal', 'unexpected `>`'],
      ['Property:method', 'Unknown class name: method'],
      ['', 'it is empty'],
    ]) {
      it(`refuses the selector '${selector}'`, () => {
        expect(() => configure({ enforceExistence: { contexts: [selector] } })).to.throw(
          `\`${selector}\` is not a selector: ${reason}`,
        );
      });
    }
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ enforceExistence: true });
      cases([
        { it: 'accepts a doc comment', code: '/** A. */ function f() {}' },
        {
          it: 'accepts one comment for a choice of functions',
          code: '/** A. */ const f = a\n? () => {}\n: function g() {};',
        },
        {
          it: 'lets off a nameless function in a choice, as in jscs',
          code: 'f = a || function () {};',
        },
        {
          it: 'reports other comments',
          code: '/* A. */ function f() {}\n// A.\nfunction g() {}',
          errors: 2,
        },
        { it: 'reports an empty comment', code: '/** */ function f() {}', errors: 1 },
        {
          it: 'reports held functions',
          code: 'var a = function () {}; b.c = () => {}; d = { e: function () {} };',
          errors: 3,
        },
        {
          it: 'reports members of a class',
          code: 'class A { constructor() {} static f() {} #g() {} h = () => {}; }',
          errors: 4,
        },
        { it: 'accepts anonymous callbacks', code: 'f(function () {}); (function () {})();' },
        {
          it: 'reports named and arrow callbacks',
          code: 'f(function g() {}, () => {});',
          errors: 2,
        },
        {
          it: 'accepts an arrow on a documented line',
          code: '/** A. */ const f = debounce(() => {});',
        },
        {
          it: 'reports a nested function',
          code: '/** A. */ function f() { function g() {} }',
          errors: 1,
        },
        {
          it: 'does not take a typedef for its comment',
          code: '/** @typedef {number} A */\nfunction f() {}',
          errors: 1,
        },
        {
          it: 'accepts a function on the line after its name',
          code: '/** A. */\na.b =\n    function () {};',
        },
        {
          it: 'takes one comment for a getter and its setter',
          code: 'class A { /** A. */ get a() {} set a(b) {} }',
        },
        {
          it: 'takes one comment for all overloads',
          filename: 'case.ts',
          code: '/** A. */ function f(a: A);\nfunction f(a: B);\nfunction f(a) {}',
        },
        {
          it: 'reports overloads once',
          filename: 'case.ts',
          code: 'function f(a: A);\nfunction f(a: B);\nfunction f(a) {}',
          errors: 1,
        },
        {
          it: 'accepts a comment above a decorator',
          filename: 'case.ts',
          code: 'class A { /** A. */ @d() f() {} }',
        },
        {
          it: 'ignores the type of a callback',
          filename: 'case.ts',
          code: '/** A. */\nfunction f(\n  g: () => void,\n) {}',
        },
      ]);
    });

    describe('exceptExports', () => {
      rules({ enforceExistence: 'exceptExports' });
      cases([
        { it: 'lets off `module.exports`', code: 'module.exports = function () {};' },
        {
          it: 'does not let off its members, as in jscs',
          code: 'module.exports.f = function () {}; exports.g = function () {};',
          errors: 2,
        },
      ]);
    });

    describe("{ allExcept: ['exports'] }", () => {
      rules({ enforceExistence: { allExcept: ['exports'] } });
      cases([
        {
          it: 'lets off each form of `export`',
          code: 'export default function () {} export function f() {} export const g = () => {};',
        },
        { it: 'reports the rest', code: 'function f() {}', errors: 1 },
      ]);
    });

    describe("{ allExcept: ['expressions'] }", () => {
      rules({ enforceExistence: { allExcept: ['expressions'] } });
      cases([
        {
          it: 'lets off held functions',
          code: 'var a = function () {}; b.c = () => {}; d = { e: function () {} };',
        },
        {
          it: 'reports declarations and methods',
          code: 'function f() {} class A { g() {} }',
          errors: 2,
        },
      ]);
    });

    describe("{ allExcept: ['arrow'] }", () => {
      rules({ enforceExistence: { allExcept: ['arrow'] } });
      cases([
        { it: 'lets off callbacks', code: 'f(() => {});' },
        { it: 'reports an arrow that has a name', code: 'const f = () => {};', errors: 1 },
      ]);
    });

    describe("{ allExcept: ['paramless-procedures', 'arrow'] }", () => {
      rules({ enforceExistence: { allExcept: ['paramless-procedures', 'arrow'] } });
      cases([
        {
          it: 'lets off a function that takes and gives nothing',
          code: 'function f() { g(() => 1); return; }',
        },
        {
          it: 'reports one that takes or gives something',
          code: 'function f(a) {} const g = () => 1;',
          errors: 2,
        },
      ]);
    });
  });

  describe('wrappers', () => {
    rules({ enforceExistence: true });
    cases([
      {
        it: 'credits the comment above nested calls',
        code: '/** A. */ export const A = memo(\nforwardRef(\nfunction A() {}));',
      },
      {
        it: 'credits the comment above `bind`',
        code: '/** A. */ this.a =\nfunction a() {}.bind(this);',
      },
      {
        it: 'credits it to the first function only',
        code: '/** A. */ const a = wrap(\nfunction a() {},\nfunction b() {});',
        errors: [{ line: 3 }],
      },
      {
        it: "takes no bundler's hint for a comment",
        code: '/** @__NO_SIDE_EFFECTS__ */ function a() {}',
        errors: 1,
      },
    ]);
  });

  describe('with contexts', () => {
    rules({
      enforceExistence: {
        contexts: ['FunctionDeclaration', 'VariableDeclaration', 'ReturnStatement'],
      },
    });
    cases([
      {
        it: 'accepts a comment above the export of a variable',
        code: '/** A. */\nexport const a = 1;',
      },
      {
        it: 'names the node, or else its type',
        code: 'export function ring() {\n  const a = 1;\n  return a;\n}',
        errors: [
          { loc: { line: 1, column: 7 }, message: 'Missing doc comment directly above `ring`' },
          { loc: { line: 2, column: 2 }, message: 'Missing doc comment directly above `a`' },
          {
            loc: { line: 3, column: 2 },
            message: 'Missing doc comment directly above this ReturnStatement',
          },
        ],
      },
    ]);
  });

  describe('with publicOnly and minLineCount, and no contexts', () => {
    rules({ enforceExistence: { publicOnly: true, minLineCount: 2 } });
    cases([
      { it: 'lets off what is not exported', code: 'function f() {\n}' },
      { it: 'lets off what is short', code: 'export function f() {}' },
      { it: 'reports the rest', code: 'function f() {\n}\nexports.f = f;', errors: 1 },
    ]);
  });

  describe('locations', () => {
    rules({ enforceExistence: true });
    cases([
      {
        it: 'points at a function',
        code: '\n  function f() {}',
        errors: [{ loc: { line: 2, column: 2 }, message: /`f`/ }],
      },
      {
        it: 'points at the name of a method',
        code: 'class A { static f() {} }',
        errors: [{ loc: { line: 1, column: 17 } }],
      },
    ]);
  });
});
