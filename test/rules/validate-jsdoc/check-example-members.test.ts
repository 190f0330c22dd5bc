const FILES = {
  'package.json': '{ "name": "kiln", "exports": { ".": "./dist/index.js", "./*": "./dist/*.js" } }',
  'src/index.ts':
    "export * from './glaze.js'; export * as glaze from './glaze.js'; export function fire() {}",
  'src/glaze.ts': 'export function coat() {} export class Cart { load() {} static make() {} }',
};

describe('lib/rules/validate-jsdoc/check-example-members', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExampleMembers: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExampleMembers: true });
    cases([
      {
        it: 'reports a member that the namespace lacks',
        files: FILES,
        code: "/**\n * @example\n * import * as k from 'kiln';\n * k.burn();\n */\n",
        errors: 1,
      },
      {
        it: 'reports a near miss on a namespace that is taken for granted',
        files: FILES,
        code: '/**\n * @example\n * K.Fire();\n */\n',
        errors: 1,
      },
      {
        it: 'reports a static member that a class lacks',
        files: FILES,
        code: '/**\n * @example\n * Cart.build();\n */\n',
        errors: 1,
      },
      {
        it: 'reports a method that an instance lacks',
        files: FILES,
        code: "/**\n * @example\n * import { Cart } from 'kiln';\n * const cart = new Cart();\n * cart.unload();\n */\n",
        errors: 1,
      },
      {
        it: 'accepts members that exist',
        files: FILES,
        code: "/**\n * @example\n * import * as k from 'kiln';\n * new k.Cart().load(k.coat(), Cart.make());\n */\n",
      },
      {
        it: "accepts the reader's own class",
        files: FILES,
        code: '/**\n * @example\n * MyStudio.open();\n */\n',
      },
      {
        it: "accepts another package's class of that name",
        files: FILES,
        code: "/**\n * @example\n * import { Cart } from 'shop';\n * Cart.build();\n */\n",
      },
      {
        it: 'accepts a member that the example adds',
        files: FILES,
        code: '/**\n * @example\n * Cart.build = () => {};\n * Cart.build();\n */\n',
      },
    ]);
  });

  describe('an exported namespace', () => {
    rules({ checkExampleMembers: true });
    cases([
      {
        it: 'reports a member that it lacks',
        files: FILES,
        code: "/**\n * @example\n * import { glaze } from 'kiln';\n * glaze.burn();\n */\n",
        errors: 1,
      },
      {
        it: 'reports one that it lacks, through the package',
        files: FILES,
        code: "/**\n * @example\n * import * as k from 'kiln';\n * k.glaze.burn();\n */\n",
        errors: 1,
      },
      {
        it: 'accepts one that it has',
        files: FILES,
        code: "/**\n * @example\n * const { glaze } = require('kiln');\n * glaze.coat();\n */\n",
      },
      {
        it: 'accepts any member of a function',
        files: FILES,
        code: "/**\n * @example\n * import { fire } from 'kiln';\n * fire.call();\n * fire.cache;\n */\n",
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExampleMembers: true });
    cases([
      {
        it: 'points at the member',
        files: FILES,
        code: '/**\n * @example\n * Cart.build();\n */\n',
        errors: [
          {
            line: 3,
            column: 8,
            message: 'This example uses `build`, but `Cart` has no member `build`',
          },
        ],
      },
    ]);
  });
});
