describe('lib/rules/validate-jsdoc/check-heritage', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkHeritage: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkHeritage: true });
    cases([
      {
        it: 'reports another class',
        code: 'class A {}\nclass B {}\n/** @augments A */\nclass C extends B {}',
        errors: 1,
      },
      {
        it: 'reports a name that is gone',
        code: 'class B {}\n/** @extends {!A<string>} */\nconst C = class extends B {};',
        errors: 1,
      },
      {
        it: 'reports another built-in class',
        code: '/** @extends {Map<string, number>} */\nclass C extends Set {}',
        errors: 1,
      },
      {
        it: 'reports a local class against an import',
        code: "import B from './b.js';\nclass A {}\n/** @extends A */\nclass C extends B {}",
        errors: 1,
      },
      {
        it: 'reports an import against a package',
        code: "import A from './a.js';\nimport B from 'events';\n/** @extends A */\nclass C extends B {}",
        errors: 1,
      },
      {
        it: 'reports another interface',
        code: 'interface A {}\ninterface B {}\n/** @implements {A} */\nclass C implements B {}\n/** @extends A */\ninterface D extends B {}',
        errors: 2,
        filename: 'a.ts',
      },
      {
        it: 'accepts an ancestor',
        code: 'class A {}\nclass B extends A {}\n/** @extends A */\nclass C extends B {}\n/** @extends Error */\nclass D extends TypeError {}',
      },
      {
        it: 'accepts what an import may inherit from',
        code: "import A from './a.js';\nimport B from './b.js';\n/** @extends A */\nclass C extends B {}",
      },
      {
        it: 'accepts an import alias',
        code: "import { A as B } from './a.js';\n/** @extends A */\nclass C extends B {}",
      },
      {
        it: 'accepts a typedef',
        code: 'class B {}\n/** @typedef {B} A */\n/** @extends {A} */\nclass C extends B {}',
      },
      {
        it: 'accepts a dotted name',
        code: 'class B {}\n/** @extends {ns.B} */\nclass C extends B {}',
      },
      {
        it: 'accepts a mixin call',
        code: 'class A {}\n/** @extends A */\nclass C extends mix(B) {}',
      },
      {
        it: 'accepts a mixin beside the base',
        code: 'class A {}\nclass B {}\n/**\n * @extends A\n * @extends B\n */\nclass C extends B {}',
      },
      {
        it: 'reports a class that extends nothing',
        code: '/** @extends A */\nclass C {}',
        errors: 1,
      },
      {
        it: 'accepts inheritance by hand',
        code: '/** @extends A */\nclass C {}\nutil.inherits(C, A);',
      },
      {
        it: 'accepts an interface with no clause',
        code: 'class A {}\n/** @implements {A} */\nclass C {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkHeritage: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @extends {A} */\nclass C extends B {}\nclass B {}',
        errors: [
          {
            loc: { line: 1, column: 14 },
            message: '`@extends` says `A`, but the code extends `B`',
          },
        ],
      },
    ]);
  });

  describe('across files', () => {
    const files = {
      'ware.js':
        'export class A {}\nexport class B {}\nexport class C extends A {}\nexport class D extends mix(A) {}',
    };
    const heir = (base: string): string =>
      `import { A, ${base} } from './ware.js';\n/** @extends A */\nclass X extends ${base} {}`;
    rules({ checkHeritage: true });
    cases([
      { it: 'reports an unrelated class', files, code: heir('B'), errors: 1 },
      { it: 'accepts an ancestor', files, code: heir('C') },
      { it: 'accepts a base whose ancestors are out of sight', files, code: heir('D') },
    ]);
  });
});
