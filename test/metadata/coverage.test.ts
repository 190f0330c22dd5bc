import { coverageOf, missingIn } from './open.ts';

describe('metadata/coverage', () => {
  it('gives the share by file and in total, and what lacks a comment', async () => {
    const coverage = await coverageOf({
      'b.js': '/** d */ function a() {}\nclass B {\n  m() {}\n}',
      'a.js': '/** d */ function c() {}',
      'nothing.js': 'run();',
    });
    expect(coverage).to.deep.equal({
      version: 1,
      documented: 2,
      total: 4,
      percent: 50,
      files: [
        { file: 'a.js', documented: 1, total: 1, percent: 100, missing: [] },
        {
          file: 'b.js',
          documented: 1,
          total: 3,
          percent: 33.33,
          missing: [
            { name: 'B', longname: 'B', kind: 'class', line: 2 },
            { name: 'm', longname: 'B#m', kind: 'function', line: 3 },
          ],
        },
      ],
    });
  });

  it('rounds down', async () => {
    const code = '/** d */ function a() {} /** d */ function b() {} function c() {}';
    expect(await coverageOf({ 'a.js': code })).to.include({ percent: 66.66 });
  });

  // Each row gives how many symbols count, and those of them that lack a comment.
  for (const [title, code, total, missing] of [
    [
      'an empty comment is none',
      '/** */ function a() {} /**\n *\n */ function b() {} /***/ function c() {}',
      3,
      'a b c',
    ],
    ['an ordinary comment is none', '// d\nfunction a() {} /* d */ function b() {}', 2, 'a b'],
    ['a tag alone is a comment', '/** @override */ function a() {}', 1, ''],
    ['a file header is not for the code after it', '/** @file d */ function a() {}', 1, 'a'],
    [
      'locals and callbacks do not count',
      '/** d */ function a() { function b() {} c(() => {}, { d() {} }); }',
      1,
      '',
    ],
    [
      'a variable counts only if it is exported',
      'const a = 1; export const b = 1; const c = 1; export { c };',
      2,
      'b c',
    ],
    [
      'imports do not count',
      "const a = require('a'); exports.a = a; exports.b = require('b').b;",
      0,
      '',
    ],
    ['what an IIFE wraps counts', '(function () { function a() {} })();', 1, '<anonymous>~a'],
    [
      'members of classes count',
      'class A { a = 1; _b() {} static c() {} constructor() { this.d = 1; } }',
      5,
      'A A#a A#_b A.c A#d',
    ],
    [
      'members of prototypes count',
      '/** @class */ function A() {} A.prototype.m = function () {};',
      2,
      'A#m',
    ],
    ['methods of named objects count', 'const o = { a: 1, m() {} };', 1, 'o.m'],
    [
      'a field counts once',
      '/** d */ class A { constructor() { /** d */ this.a = 1; } /** d */ m() { this.a = this.b = 2; } }',
      3,
      '',
    ],
    [
      'a field of a base class does not count again',
      '/** d */ class A { /** d */ a; } /** d */ class B extends A { constructor() { this.a = 1; } }',
      3,
      '',
    ],
    [
      'a getter and its setter share a comment',
      '/** d */ class A { /** d */ get a() {} set a(v) {} }',
      2,
      '',
    ],
    ["a class's comment may be on its constructor", 'class A { /** d */ constructor() {} }', 1, ''],
    [
      '@param documents a field that only stores it',
      '/** @param a\n@param b\n@param c */ class A { constructor(public a, b, c, public d) { this.b = b; this.c = [c]; } }',
      5,
      'A#d A#c',
    ],
    ['@property documents a field', '/** @property {number} a */ class A { a = 1; }', 2, ''],
    [
      'a function and the method made of it are one',
      '/** d */ function getX() {} P.prototype.getX = getX;',
      1,
      '',
    ],
    [
      'the comment may be on the method',
      'function getX() {} /** d */ P.prototype.getX = getX;',
      1,
      '',
    ],
    ['the comment may be on the export', 'function a() {} export { /** d */ a as b };', 1, ''],
    ['@ignore does not count', '/** @ignore */ class A { m() {} }', 0, ''],
    [
      'overloads share a comment',
      '/** d */ function f(a: 1); function f(a: 2); function f(a) {}',
      1,
      '',
    ],
    ['types count', 'interface I { a: 1 } type T = 1; enum E { A }', 3, 'I T E'],
  ]) {
    it(title, async () => {
      const coverage = await coverageOf({ 'a.ts': code });
      expect([coverage.total, missingIn(coverage).join(' ')]).to.deep.equal([total, missing]);
    });
  }
});
