describe('lib/rules/validate-jsdoc/check-param-existence', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkParamExistence: 'always' })).to.throw(/accepted values: true/);
    });
  });

  describe('behaviour', () => {
    rules({ checkParamExistence: true });
    cases([
      { it: 'ignores a function with no comment', code: 'function f(a) {}' },
      { it: 'reports each missing parameter', code: '/** A. */ function f(a, b) {}', errors: 2 },
      { it: 'leaves a wrong name to another rule', code: '/** @param x */ function f(a) {}' },
      {
        it: 'does not count the tag of a property',
        code: '/**\n * @param a\n * @param a.x\n */\nfunction f(a, b) {}',
        errors: 1,
      },
      {
        it: 'accepts the aliases',
        code: '/**\n * @arg a\n * @argument b\n * @param c\n */\nfunction f(a, b) {}',
      },
      { it: 'accepts `@inheritdoc`', code: '/** @inheritdoc */ function f(a) {}' },
      {
        it: 'accepts an inline `@inheritDoc`',
        code: '/** {@inheritDoc Base.f} */ function f(a) {}',
      },
      { it: 'accepts `@class`', code: '/** @class */ function F(a) {}' },
      { it: 'accepts `@extends`', code: '/** @extends Base */ function F(a) {}' },
      {
        it: 'asks an `@override` for its tags, as jscs does',
        code: '/** @override */ function f(a) {}',
        errors: 1,
      },
      {
        it: 'sees defaults and rest parameters',
        code: '/** @param a */ function f(a, b = 1, ...c) {}',
        errors: 2,
      },
      {
        it: 'takes any name for a pattern',
        code: '/**\n * @param o\n * @param o.a\n */\nfunction f({ a }) {}',
      },
      {
        it: 'sees private and generator methods',
        code: 'class A { /** A. */ #f(a) {} /** A. */ async *g(a) {} }',
        errors: 2,
      },
      {
        it: 'sees parameter properties, but not `this`',
        filename: 'case.ts',
        code: 'class A { /** A. */ constructor(private a: B) {} /** A. */ f(this: A) {} }',
        errors: 1,
      },
    ]);
  });

  describe('other signatures', () => {
    rules({ checkParamExistence: true });
    cases([
      { it: 'takes `@type` for the whole signature', code: '/** @type {F} */ const f = (a) => a;' },
      {
        it: 'finds no signature in `Function`',
        code: '/** @type {Function} */ const a = (x) => x;',
        errors: 1,
      },
      {
        it: 'leaves a comment for another symbol',
        code: '/** @method g */ A.f = function (a) {};',
      },
      {
        it: 'leaves the implementation of overloads',
        filename: 'a.ts',
        code: 'function f(); /** Rings. */ function f(a?) {}',
      },
      {
        it: 'asks for each item of a destructured rest parameter',
        code: '/** @param a */ function f(...[a, b]) {}',
        errors: [{ message: /`b`/ }],
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkParamExistence: true });
    cases([
      {
        it: 'points at the parameter',
        code: '/** @param a */\nfunction f(a, b = 1) {}',
        errors: [{ loc: { line: 2, column: 14 }, message: /`b` of `f`/ }],
      },
      {
        it: 'numbers a pattern',
        code: '/** @param a */\nfunction f(a, [b]) {}',
        errors: [{ loc: { line: 2, column: 14 }, message: /Parameter 2/ }],
      },
    ]);
  });

  describe('with {requireKeys: true, exemptedBy: [internal]}', () => {
    rules({ checkParamExistence: { requireKeys: true, exemptedBy: ['internal'] } });
    cases([
      {
        it: 'reports a key',
        code: '/** @param o */\nfunction f({ a }) {}',
        errors: [{ message: 'Parameter `o.a` of `f` has no `@param`' }],
      },
      { it: 'accepts a listed tag', code: '/** @internal */\nfunction f(a) {}' },
      { it: 'no longer accepts another', code: '/** @inheritdoc */\nfunction f(a) {}', errors: 1 },
    ]);
  });
});
