const FILES = {
  'package.json': '{ "name": "kiln", "exports": { ".": "./dist/index.js", "./*": "./dist/*.js" } }',
  'src/index.ts': "export * from './glaze.js'; export function fire() {}",
  'src/glaze.ts': 'export function coat() {} export class Cart { load() {} static make() {} }',
};

describe('lib/rules/validate-jsdoc/check-example-imports', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExampleImports: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExampleImports: true });
    cases([
      {
        it: 'reports a name that the entry lacks',
        files: FILES,
        code: "/**\n * @example\n * import { burn } from 'kiln';\n */\n",
        errors: 1,
      },
      {
        it: 'reports a name that a path in the package lacks',
        files: FILES,
        code: "/**\n * @example\n * const { fire } = require('kiln/glaze');\n */\n",
        errors: 1,
      },
      {
        it: 'reports a call that the imports leave out',
        files: FILES,
        code: "/**\n * @example\n * import { fire } from 'kiln';\n * coat();\n * coat();\n * fire();\n */\n",
        errors: 1,
      },
      {
        it: 'accepts a name that is re-exported',
        files: FILES,
        code: "/**\n * @example\n * import { coat as c, type Cart } from 'kiln';\n * c();\n */\n",
      },
      {
        it: "accepts another package's names",
        files: FILES,
        code: "/**\n * @example\n * import { burn } from 'kilns';\n * coat();\n */\n",
      },
      {
        it: 'accepts what an earlier example imports',
        files: FILES,
        code: "/**\n * @example\n * import { coat } from 'kiln';\n * @example\n * import { fire } from 'kiln';\n * coat();\n */\n",
      },
      {
        it: 'accepts an import that is shown as old',
        files: FILES,
        code: "/**\n * @example\n * // Before:\n * import { burn } from 'kiln';\n */\n",
      },
    ]);
  });

  describe('import()', () => {
    rules({ checkExampleImports: true });
    cases([
      {
        it: 'reports a name that the entry lacks',
        files: FILES,
        code: "/**\n * @example\n * const { burn } = await import('kiln');\n */\n",
        errors: 1,
      },
      {
        it: 'accepts one that it has',
        files: FILES,
        code: "/**\n * @example\n * const { fire } = await import('kiln');\n */\n",
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExampleImports: true });
    cases([
      {
        it: 'points at the name, and offers a near one',
        files: FILES,
        code: "/**\n * @example\n * import { frie } from 'kiln';\n */\n",
        errors: [
          {
            line: 3,
            column: 12,
            message:
              'This example imports `frie`, but `kiln` does not export `frie`; did you mean `fire`?',
          },
        ],
        unsafeOutput: "/**\n * @example\n * import { fire } from 'kiln';\n */\n",
      },
    ]);
  });
});
