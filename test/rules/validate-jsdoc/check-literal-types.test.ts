describe('lib/rules/validate-jsdoc/check-literal-types', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkLiteralTypes: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkLiteralTypes: true });
    cases([
      {
        it: "accepts 'a' as the default of {string=}",
        code: "/** @param {string=} a */\nfunction f(a = 'a') {}",
      },
      {
        it: "reports new String('a') as the default of {string=}",
        code: "/** @param {string=} a */\nfunction f(a = new String('a')) {}",
        errors: 1,
      },
      {
        it: "reports 'a' as the default of {String=}",
        code: "/** @param {String=} a */\nfunction f(a = 'a') {}",
        errors: 1,
      },
      {
        it: "accepts new String('a') as the default of {String=}",
        code: "/** @param {String=} a */\nfunction f(a = new String('a')) {}",
      },
      {
        it: 'reports 1 as the default of {Number=}',
        code: '/** @param {Number=} a */\nfunction f(a = 1) {}',
        errors: 1,
      },
      {
        it: 'reports 0 as the default of {boolean=}',
        code: '/** @param {boolean=} a */\nfunction f(a = 0) {}',
        errors: 1,
      },
      {
        it: 'accepts {} as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = {}) {}',
      },
      {
        it: 'accepts new Object() as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = new Object()) {}',
      },
      {
        it: 'accepts [] as the default of {Array=}',
        code: '/** @param {Array=} a */\nfunction f(a = []) {}',
      },
      {
        it: 'accepts new Array(2) as the default of {Array=}',
        code: '/** @param {Array=} a */\nfunction f(a = new Array(2)) {}',
      },
      {
        it: 'accepts null as the default of {Object=}',
        code: '/** @param {Object=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'accepts null as the default of {Function=}',
        code: '/** @param {Function=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'reports null as the default of {function()=}',
        code: '/** @param {function()=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'reports null as the default of {number=}',
        code: '/** @param {number=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'accepts null as the default of {?number=}',
        code: '/** @param {?number=} a */\nfunction f(a = null) {}',
      },
      {
        it: 'reports null as the default of {!Array=}',
        code: '/** @param {!Array=} a */\nfunction f(a = null) {}',
        errors: 1,
      },
      {
        it: 'accepts undefined as the default of {!Array=}',
        code: '/** @param {!Array=} a */\nfunction f(a = undefined) {}',
      },
      {
        it: 'reports undefined as the default of {number}',
        code: '/** @param {number} a */\nfunction f(a = undefined) {}',
        errors: 1,
      },
      {
        it: 'accepts g() as the default of {number=}',
        code: '/** @param {number=} a */\nfunction f(a = g()) {}',
      },
      {
        it: 'reads a documented default',
        code: "/** @param {number} [a='x'] */\nfunction f(a) {}",
        errors: 1,
      },
      {
        it: 'takes brackets for optional',
        code: '/** @param {!Object} [a] */\nfunction f(a = undefined) {}',
      },
      {
        it: 'reads the default of a key',
        code: '/**\n * @param {Object} o\n * @param {string} o.a\n */\nfunction f({ a = 1 }) {}',
        errors: 1,
      },
      {
        it: 'does not hold a tag for a key to the default of the whole',
        code: '/** @param {boolean} [a=true] */\nfunction f({ a = true } = {}) {}',
      },
      {
        it: 'reports each returned literal',
        code: '/** @return {!Object} */\nfunction f(a) { if (a) return null; return 1; }',
        errors: 2,
      },
      {
        it: 'awaits what an async function returns',
        code: '/** @return {!Promise<number>} */\nasync function f() { return 1; }',
      },
      {
        it: 'leaves a generator',
        code: '/** @return {!Iterator<number>} */\nfunction* f() { return 1; }',
      },
      {
        it: 'heeds a cast',
        code: '/** @param {string=} a\n@return {number} */ function f(a = /** @type {?} */ (1)) { return /** @type {?} */ (null); }',
      },
    ]);
  });

  describe('onlyWrong', () => {
    rules({ checkLiteralTypes: 'onlyWrong' });
    cases([
      {
        it: 'reports a constant of another type',
        code: "/** @type {number} */ const a = 'ten';",
        errors: 1,
      },
      {
        it: 'reports the default of a parameter that is named like its type',
        code: '/** @param {string} [string] */\nfunction trim(string = 0) {}',
        errors: 1,
      },
      {
        it: 'accepts an object for a typedef that is named like a primitive',
        code: '/** @typedef {{ id: number }} symbol */\n\n/** @type {symbol} */ const a = { id: 1 };',
      },
      {
        it: 'reports a field of another type',
        code: 'class A { constructor() { /** @private {boolean} */ this.a = 1; } }',
        errors: 1,
      },
      {
        it: 'reports a literal outside a union',
        code: "/** @type {'a'|'b'} */ let a = 'c';",
        errors: 1,
      },
      {
        it: 'reports an element of another type',
        code: "/** @type {string[]} */ let a = ['a', 1];",
        errors: 1,
      },
      {
        it: 'reports an element for an array',
        code: '/** @type {Lamp[]} */ let a = new Lamp();',
        errors: 1,
      },
      {
        it: 'reports an array for an element',
        code: 'class Lamp {} /** @type {Lamp} */ let a = [];',
        errors: 1,
      },
      {
        it: 'reports a value that a typedef excludes',
        code: '/** @typedef {number[]} Ramp */ /** @type {Ramp} */ let a = 1;',
        errors: 1,
      },
      {
        it: "reports another of the language's classes",
        code: '/** @type {Set<string>} */ let a = new Map();',
        errors: 1,
      },
      {
        it: 'reports a default in the code',
        code: '/** @param {number} [a] */ function f(a = false) {}',
        errors: 1,
      },
      {
        it: 'reports a default in the tag',
        code: '/** @param {boolean} [o.a=0] */ function f(o) {}',
        errors: 1,
      },
      {
        it: 'reports a default through a wrapper',
        code: "/** @param {number} p.a */ const F = memo(({ a = '' }) => a);",
        errors: 1,
      },
      {
        it: 'reports a default of a property',
        code: "/** @typedef {Object} A\n@property {number} [a='1'] */",
        errors: 1,
      },
      {
        it: "accepts an alias of the value's class",
        code: '/** @typedef {Map<string, 1>} M */ /** @type {M} */ let a = new Map();',
      },
      { it: 'accepts null as a placeholder', code: '/** @type {number} */ let a = null;' },
      {
        it: 'accepts false for a callback',
        code: '/** @param {Function} [a=false] */ function f(a) {}',
      },
      {
        it: 'accepts a string with no quotes',
        code: '/** @param {string} [a=80] */ function f(a) {}',
      },
      { it: 'accepts a cast', code: "/** @type {number} */ let a = /** @type {*} */ ('a');" },
      { it: 'accepts a descriptor', code: '({ /** @type {number} */ a: { get() {} } });' },
      { it: 'accepts a name that is out of sight', code: '/** @type {Size} */ let a = 1;' },
      {
        it: 'follows a typedef and a class into another file',
        files: { 'a.js': '/** @typedef {string} Tone */ export class Bell {}' },
        code: '/** @type {Tone} */ let a = 1, /** @type {Bell} */ b = [], /** @type {Tone} */ c = "";',
        errors: 2,
      },
      {
        it: 'points at the type',
        code: "/** @type {number} */ const a = 'ten';",
        errors: [{ column: 11, message: "The value is `'ten'`, but the type says `number`" }],
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkLiteralTypes: true });
    cases([
      {
        it: 'points at the literal',
        code: '/** @param {string=} a */\nfunction f(a = null) {}',
        errors: [
          {
            loc: { line: 2, column: 15 },
            message: 'The default of `a` does not match its type `string=`',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkLiteralTypes: 'onlyWrong' });
    cases([
      { it: 'reports arithmetic', code: '/** @type {string} */\nconst a = 60 * 1000;', errors: 1 },
      {
        it: 'reports a constant',
        code: "const N = 'x';\n/** @type {number} */\nconst a = N;",
        errors: 1,
      },
      { it: 'reports a function', code: '/** @type {number} */\nconst a = () => 5;', errors: 1 },
      {
        it: 'reports an object for a map',
        code: '/** @type {Map<string, number>} */\nconst a = {};',
        errors: 1,
      },
      {
        it: 'reports a string for an element',
        code: "/** @type {HTMLElement} */\nconst a = 'x';",
        errors: 1,
      },
      {
        it: 'reports a member of an enum',
        code: "/** @enum {number} */\nconst a = { A: 'a', B: 'b' };",
        errors: 1,
      },
      {
        it: 'reports a flag for a string',
        code: '/** @param {string} [a=false] */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'accepts a path with no quotes',
        code: '/** @param {string} [a=/api/] */\nfunction f(a) {}',
      },
      {
        it: 'reports a default in the body',
        code: '/**\n * @param o\n * @param {string} [o.a]\n */\nfunction f(o) { const { a = 5 } = o; }',
        errors: 1,
      },
    ]);
  });

  describe('across files', () => {
    const files = { 'units.js': '/** @typedef {number} Grams */\nexport {};' };
    rules({ checkLiteralTypes: 'onlyWrong' });
    cases([
      {
        it: 'follows an import type',
        files,
        code: "/** @type {import('./units.js').Grams} */\nconst a = 'x';",
        errors: 1,
      },
      {
        it: 'accepts a value of that type',
        files,
        code: "/** @type {import('./units.js').Grams} */\nconst a = 1;",
      },
    ]);
  });
});
