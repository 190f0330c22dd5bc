describe('lib/rules/validate-jsdoc/check-example-variables', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExampleVariables: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExampleVariables: true });
    cases([
      {
        it: 'reports a constant that hides what it calls',
        code: '/**\n * @example\n * const soak = soak();\n */\n',
        errors: 1,
      },
      {
        it: 'reports one that redeclares an import',
        code: "/**\n * @example\n * import { soak } from 'kiln';\n * const soak = soak();\n */\n",
        errors: 1,
      },
      {
        it: 'reports a typo of a variable',
        code: '/**\n * @example\n * const indices = [];\n * add(indicies);\n */\n',
        errors: 1,
      },
      {
        it: 'reports the one variable that is left unused',
        code: '/**\n * @example\n * const data = {};\n * evolve(object);\n */\n',
        errors: 1,
      },
      {
        it: 'accepts a name that a callback reads later',
        code: '/**\n * @example\n * const tick = setInterval(() => tick.unref());\n */\n',
      },
      {
        it: 'accepts a variable that is declared anew',
        code: '/**\n * @example\n * const list = [];\n * const list = list.concat(1);\n */\n',
      },
      {
        it: 'accepts a variable that is taken for granted',
        code: '/**\n * @example\n * const result = fire(piece);\n */\n',
      },
      {
        it: 'accepts a variable of an earlier example',
        code: '/**\n * @example\n * const item = 1;\n * @example\n * const items = [];\n * add(item);\n */\n',
      },
    ]);
  });

  describe('a namespace', () => {
    rules({ checkExampleVariables: 'onlyWrong' });
    cases([
      {
        it: 'reports a call that lacks it',
        code: '/**\n * @example\n * R.not(R.isNil);\n * isNil(7);\n */\nfunction not() {}',
        errors: 1,
      },
      {
        it: 'accepts a variable of the same name',
        code: '/**\n * @example\n * const isNil = R.isNil;\n * isNil(7);\n */\nfunction not() {}',
      },
      {
        it: 'accepts a class that it takes for granted',
        code: '/**\n * @example\n * R.Shape.check(new Shape());\n */\nfunction not() {}',
      },
      {
        it: 'accepts a global of the same name',
        code: '/**\n * @example\n * _.isNaN(undefined);\n * isNaN(undefined);\n */\nfunction not() {}',
      },
    ]);
  });

  describe('hiding', () => {
    rules({ checkExampleVariables: 'onlyWrong' });
    cases([
      {
        it: 'reports a variable that redeclares an import',
        code: "/**\n * @example\n * import { soak } from 'kiln';\n * soak(1);\n * const soak = 3;\n */\nfunction soak() {}",
        errors: 1,
      },
      {
        it: 'reports a function that redeclares an import',
        code: "/**\n * @example\n * import { soak } from 'kiln';\n * function soak() {}\n * soak(1);\n */\nfunction soak() {}",
        errors: 1,
      },
      {
        it: 'reports data in the place of the function',
        code: '/**\n * @example\n * const soak = [1];\n * soak(soak);\n */\nfunction soak() {}',
        errors: 1,
      },
      {
        it: 'accepts a method of that data',
        code: '/**\n * @example\n * const soak = [1];\n * soak.push(2);\n */\nfunction soak() {}',
      },
      {
        it: 'accepts two ways to import it',
        code: "/**\n * @example\n * import { soak } from 'kiln';\n * import soak from 'kiln/soak';\n * soak(1);\n */\nfunction soak() {}",
      },
      {
        it: 'accepts an import beside a require',
        code: "/**\n * @example\n * import { soak } from 'kiln';\n * // or\n * const { soak } = require('kiln');\n * soak(1);\n */\nfunction soak() {}",
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExampleVariables: true });
    cases([
      {
        it: 'points at the use',
        code: '/**\n * @example\n * const indices = [];\n * add(indicies);\n */\n',
        errors: [
          { line: 4, column: 7, message: 'This example uses `indicies`, but declares `indices`' },
        ],
      },
    ]);
  });
});
