const FILES = {
  'package.json': '{ "name": "post", "peerDependencies": { "react": "*" } }',
  'post.js': `/** @typedef {{ grams: number }} Parcel */
    /** @template Item */
    export class Crate {}
    const hidden = 1;`,
  'all.js': "export * from './post.js'; export * from './all.js';",
  'far.js': "export * from 'not-installed';",
  'common.js': 'module.exports = { Van: class {} };',
  'broken.js': 'export class {',
  'ambient.d.ts': 'interface Ambient {}',
  'augment.ts': 'export {};\ndeclare global { interface Augmented {} }',
  'node_modules/installed/package.json': '{ "types": "types.d.ts" }',
  'node_modules/installed/types.d.ts': 'export class Van {}',
};

describe('lib/rules/validate-jsdoc/check-type-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTypeNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTypeNames: true });
    cases([
      {
        it: 'reports each unknown name',
        code: '/** @type {Map<Bell, Tone[]>} */\nlet a;',
        errors: 2,
      },
      { it: 'accepts string|null', code: '/** @type {string|null} */\nlet a;' },
      {
        it: 'accepts Partial<Record<string, unknown>>',
        code: '/** @type {Partial<Record<string, unknown>>} */\nlet a;',
      },
      { it: 'accepts HTMLElement', code: '/** @type {HTMLElement} */\nlet a;' },
      { it: 'accepts Buffer', code: '/** @type {Buffer} */\nlet a;' },
      { it: 'accepts NodeJS.Timeout', code: '/** @type {NodeJS.Timeout} */\nlet a;' },
      { it: 'accepts RequestInit', code: '/** @type {RequestInit} */\nlet a;' },
      { it: 'accepts MapIterator<string>', code: '/** @type {MapIterator<string>} */\nlet a;' },
      { it: 'accepts GLenum', code: '/** @type {GLenum} */\nlet a;' },
      { it: "accepts import('a').B", code: "/** @type {import('a').B} */\nlet a;" },
      { it: 'accepts module:a/b~C', code: '/** @type {module:a/b~C} */\nlet a;' },
      { it: 'accepts { bell: number }', code: '/** @type {{ bell: number }} */\nlet a;' },
      {
        it: 'accepts (bell: string) => void',
        code: '/** @type {(bell: string) => void} */\nlet a;',
      },
      {
        it: "accepts what a tag of the project's defines",
        code: '/** @typedefn Lens s a\n@type {Lens} */',
      },
      { it: 'accepts const', code: '/** @type {const} */\nlet a;' },
      { it: 'accepts a name from a class', code: '/** @type {Bell} */\nlet a;\nclass Bell {}' },
      {
        it: 'accepts a name from an import',
        code: "/** @type {Bell} */\nlet a;\nimport { A as Bell } from 'a';",
      },
      {
        it: 'accepts a name from a require',
        code: "/** @type {Bell} */\nlet a;\nconst { Bell } = require('a');",
      },
      {
        it: 'accepts a name from @import',
        code: "/** @type {Bell} */\nlet a;\n/** @import { Bell } from 'a' */",
      },
      {
        it: 'accepts a name from @typedef',
        code: '/** @type {Bell} */\nlet a;\n/** @typedef {string} Bell */',
      },
      {
        it: 'accepts a name from a generic @typedef',
        code: '/** @type {Bell} */\nlet a;\n/** @template T @typedef {T[]} Bell<T> */',
      },
      {
        it: 'accepts a name from @callback',
        code: '/** @type {Bell} */\nlet a;\n/** @callback Bell */',
      },
      {
        it: 'accepts a name from @template',
        code: '/** @type {Bell} */\nlet a;\n/** @template Bell */',
      },
      {
        it: 'accepts a name from a global comment',
        code: '/** @type {Bell} */\nlet a;\n/* global Bell */',
      },
      {
        it: 'accepts a namespace that the code uses',
        code: '/** @type {geo.Point} */\nlet a;\ngeo.draw();',
      },
      {
        it: 'does not take a key for a declaration',
        code: '/** @type {Bell} */\nlet a;\ng({ Bell: 1 });',
        errors: 1,
      },
      {
        it: 'takes `globals` on trust',
        rules: { checkTypeNames: { globals: ['geo', 'Bell'] } },
        code: '/** @type {geo.Point|Bell} */\nlet a;',
      },
    ]);
  });

  describe('across files', () => {
    rules({ checkTypeNames: true });
    cases([
      ...[
        'Parcel',
        'Ambient',
        'Augmented',
        'FilePropertyBag',
        'React.ReactNode',
        'import("./post.js").Parcel',
        'import("./all.js").Crate',
        'import("./far.js").Any',
        'import("./common.js").Van',
        'import("./broken.js").Any',
        'import("not-installed").Any',
        'import("./dist/built.js").Any',
      ].map((type) => ({ it: `accepts ${type}`, files: FILES, code: `/** @type {${type}} */` })),
      ...Object.entries({
        Item: 'is not declared',
        Parcle: 'did you mean `Parcel`',
        'import("./gone.js").Parcel': 'is not a file',
        'import("./post.js").hidden': 'does not export `hidden`',
        'import("./all.js").Crates': 'did you mean `Crate`',
        'import("./common.js").Bus': 'does not export `Bus`',
        'import("installed").Bus': 'does not export `Bus`',
      }).map(([type, message]) => ({
        it: `reports ${type}`,
        files: FILES,
        code: `/** @type {${type}} */`,
        errors: [{ message: new RegExp(message) }],
      })),
      {
        it: 'checks each name of `@import`',
        files: FILES,
        code: "/** @import Main, { Crate, Box as B } from './post.js' */",
        errors: [{ message: /`default`/ }, { message: /`Box`/ }],
      },
      {
        it: 'knows an import only by its local name',
        files: FILES,
        code: "import { Crate as Box } from './post.js';\n/** @type {Crate} */",
        errors: [{ message: /did you mean `Box`/ }],
      },
      {
        it: 'knows a template only in its scope',
        code: '/** @template T */ class A { /** @type {T} */ a; }\n/** @type {T} */ let b;',
        errors: [{ line: 2 }],
      },
      {
        it: "knows a constructor's template in its methods",
        code: '/** @template T */ a.B = function () {};\n/** @return {T} */ a.B.prototype.c = function () {};',
      },
      {
        it: 'reports only what is surely broken under onlyWrong',
        rules: { checkTypeNames: 'onlyWrong' },
        code: '/** @param {Token|Strnig} token */ function f(token) {}',
        errors: [{ message: /Strnig/ }],
      },
    ]);
  });

  describe('typeof', () => {
    const row = (text: string, errors: number) => ({
      it: `${errors ? 'reports' : 'accepts'} ${text}`,
      code: `const tones = { low: 1 };\n/** ${text} */\nfunction ring(volume) {}`,
      errors,
    });

    rules({ checkTypeNames: true });
    cases([
      ...[
        ['typeof tones', 'typeof toens'],
        ['keyof typeof tones.low', 'keyof typeof tones.high'],
        ['Array<typeof volume>', 'Array<typeof gone>'],
        ['typeof globalThis.any', 'typeof gone.any'],
        ['(a: 1) => typeof a', '(a: 1) => typeof b'],
        ["'typeof gone' | typeof this", "'a' | typeof gone"],
      ].flatMap((twins) => twins.map((type, errors) => row(`@returns {${type}}`, errors))),
      row('@callback Echo\n@param {string} word\n@returns {typeof word}', 0),
      {
        ...row('@returns {typeof toens}', 1),
        it: 'points at the value, and names a similar one',
        rules: { checkTypeNames: 'onlyWrong' },
        errors: [{ loc: { line: 2, column: 21 }, message: /^Unknown type: `toens`.*`tones`\?$/ }],
      },
    ]);
  });

  describe('names that the code does not show', () => {
    const twins = (what: string, files: Record<string, string>, ...types: string[]) =>
      types.map((type, errors) => ({
        it: `${errors ? 'reports' : 'accepts'} ${type} beside ${what}`,
        files: { 'package.json': '{ "name": "tower", "types": "typings/all.d.ts" }', ...files },
        code: `/** @type {${type}} */`,
        errors,
      }));

    rules({ checkTypeNames: true });
    cases([
      ...twins(
        'a class with the name of a chapter',
        { 'data.js': 'export class Data {}', 'table.js': 'export class Table {}' },
        'Data.Table',
        'Data.Gone',
      ),
      ...twins(
        'a typedef with a long name',
        {
          'index.js': "var Tower = { Bells: require('./bells.js') };",
          'bells.js': 'module.exports = { ring: 1 };',
          'tone.js': '/** @typedef {string} Tower.Bells.Tone */',
        },
        'Tower.Bells.Tone',
        'Tower.Bells.Gone',
      ),
      ...twins(
        "the package's typings",
        { 'index.js': 'export const a = 1;', 'typings/all.d.ts': 'export interface Peal {}' },
        "import('tower').Peal",
        "import('tower').Gone",
      ),
      ...twins(
        'an `export *` from a package that is not installed',
        { 'index.js': "export * from 'ropes';\nexport class Belfry {}" },
        'Rope',
        'Belfrey',
      ),
      ...twins(
        'an `export *` from an installed package',
        {
          'index.js': "export * from 'ropes';",
          'node_modules/ropes/index.js': 'export class Rope {}',
        },
        'Rope',
        'Gone',
      ),
      {
        it: 'does not take a module for a typo of a class',
        rules: { checkTypeNames: 'onlyWrong' },
        code: '/** @type {url.Parts | requests.Options} */',
      },
      {
        it: 'accepts the type parameter of `@generic`, and no other name',
        code: '/**\n * @generic {{ x: 1 }} Target - Not Gone.\n * @type {Target | Gone}\n */',
        errors: [{ message: /`Gone`/ }],
      },
      {
        it: 'accepts the class that a mixin returns, and no other class expression',
        code: `function ringing(Base) { return class Ringer extends Base {}; }
          const swinging = (Base) => class Swinger extends Base {};
          register(class Gone {});
          /** @type {Ringer | Swinger | Gone} */`,
        errors: [{ message: /`Gone`/ }],
      },
      {
        it: 'accepts a constraint of `@sig`, and no other name in it',
        code: '/**\n * @sig (Functor f, Ord a) => Gone a\n * @type {Functor | Ord | Gone}\n */',
        errors: [{ message: /`Gone`/ }],
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTypeNames: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @type {Array<Bell>} */\nlet a;',
        errors: [
          {
            loc: { line: 1, column: 17 },
            message: 'The type `Bell` is not declared, imported or global',
          },
        ],
      },
    ]);
  });

  describe('the check `file`', () => {
    rules({ 'check-type-names/file': 'error' });
    cases([
      {
        it: 'reports a name of another file',
        code: '/** @type {Bell} */',
        errors: [
          {
            loc: { line: 1, column: 11 },
            message: 'The type `Bell` is not declared, imported or global',
          },
        ],
        files: { 'bell.js': 'export class Bell {}' },
      },
      { it: 'accepts a global of a browser', code: '/** @type {HTMLElement} */' },
      { it: 'does not look at members', code: '/** @type {Bell.Gone} */\nclass Bell {}' },
    ]);
  });
});
