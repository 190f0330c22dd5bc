describe('lib/rules/validate-jsdoc/check-example-arity', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExampleArity: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExampleArity: true });
    cases([
      {
        it: 'reports too many arguments',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a) {}',
        errors: 1,
      },
      {
        it: 'reports too few for the tags',
        filename: 'a.ts',
        code: '/**\n * @example\n * R.mix();\n * @param {number} a\n */\nfunction mix(a) { go(a); }',
        errors: 1,
      },
      {
        it: 'reports too few for the types',
        filename: 'a.ts',
        code: 'class Mixer { /**\n * @example\n * new Mixer();\n */\nconstructor(a: 1) {} }',
        errors: 1,
      },
      {
        it: 'reports a method of an instance',
        filename: 'a.ts',
        code: 'class Mixer { /**\n * @example\n * const mixer = new Mixer();\n * mixer.mix(1);\n */\nmix() {} }',
        errors: 1,
      },
      {
        it: 'accepts too few with nothing to say so',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix();\n */\nfunction mix(a) { go(a); }',
      },
      {
        it: 'accepts an argument that the body does without',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix();\n * @param {number} a\n */\nfunction mix(a) { go(a || 1); }',
      },
      {
        it: 'accepts what another overload takes',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a: 1); /** @param a */ function mix(a: 1, b: 2);',
      },
      {
        it: 'accepts a rest parameter',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(...a) {}',
      },
      {
        it: 'accepts the calls of a curried function',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(1)(2, 3);\n */\nconst mix = (a) => (b, c) => a;',
      },
      {
        it: 'accepts an ellipsis and a spread',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(...);\n * mix(...all);\n */\nfunction mix(a: 1, b: 2) {}',
      },
      {
        it: "accepts another object's method",
        filename: 'a.ts',
        code: '/**\n * @example\n * canvas.mix(1, 2);\n */\nfunction mix(a) {}',
      },
      {
        it: 'accepts a call that is shown to fail',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(); // throws\n */\nfunction mix(a: 1) {}',
      },
    ]);
  });

  describe('arguments', () => {
    rules({ checkExampleArity: true });
    cases([
      {
        it: 'reports too many for a function that only counts them',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a) { if (arguments.length < 1) fail(); }',
        errors: 1,
      },
      {
        it: 'accepts a call without what follows the options',
        code: '/**\n * @param {number} a\n * @param {Object} options\n * @param {Object} more\n * @example\n * mix(1);\n */\nfunction mix(a, options, more) {}',
      },
      {
        it: 'accepts more for a function that reads them',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a) { return arguments[arguments.length - 1]; }',
      },
    ]);
  });

  describe('ways to call', () => {
    rules({ checkExampleArity: true });
    cases([
      {
        it: 'reports a count between two overloads',
        filename: 'a.ts',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a: 1): void;\nfunction mix(a: 1, b: 2, c: 3): void;\nfunction mix(...a) {}',
        errors: 1,
      },
      {
        it: "reports a call of the constructor in the class's comment",
        filename: 'a.ts',
        code: '/**\n * @example\n * new Oven();\n */\nclass Oven { constructor(size: number) {} }',
        errors: 1,
      },
      {
        it: 'accepts any call of an inherited constructor',
        filename: 'a.ts',
        code: '/**\n * @example\n * new Oven(1);\n */\nclass Oven extends Box {}',
      },
      {
        it: 'reports a call on an instance that is named after the class',
        filename: 'a.ts',
        code: 'class Oven { /**\n * @example\n * oven.heat(1, 2);\n */\nheat(by) {} }',
        errors: 1,
      },
      {
        it: 'accepts a call on anything else',
        filename: 'a.ts',
        code: 'class Oven { /**\n * @example\n * stove.heat(1, 2);\n */\nheat(by) {} }',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExampleArity: true });
    cases([
      {
        it: 'points at the name',
        code: '/**\n * @example\n * mix(1, 2);\n */\nfunction mix(a) {}',
        errors: [
          {
            line: 3,
            column: 3,
            message: 'This example passes 2 arguments, but `mix` takes at most 1',
          },
        ],
      },
    ]);
  });
});
