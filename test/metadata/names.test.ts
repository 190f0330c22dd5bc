import { symbolsIn } from './open.ts';

/** Each row is a title, the code, and its symbols as `kind longname`. */
function table(rows, filename = 'a.js') {
  for (const [title, code, expected] of rows) {
    it(title, async () => {
      const symbols = await symbolsIn(code, filename);
      expect(symbols.map(({ kind, longname }) => `${kind} ${longname}`).join(', ')).to.equal(
        expected,
      );
    });
  }
}

describe('metadata/names', () => {
  it('splits a long name into name, scope and memberof', async () => {
    const symbols =
      await symbolsIn(`/** @class */ function P() { /** d */ var a; /** d */ this.b = 1; }
      /** d */ P.c = 1;
      /** d */ P.prototype['d.e'] = 1;`);
    expect(
      symbols.map((it) => [it.longname, it.name, it.scope, it.memberof, it.line]),
    ).to.deep.equal([
      ['P', 'P', 'global', undefined, 1],
      ['P~a', 'a', 'inner', 'P', 1],
      ['P#b', 'b', 'instance', 'P', 1],
      ['P.c', 'c', 'static', 'P', 2],
      ['P#"d.e"', 'd.e', 'instance', 'P', 3],
    ]);
  });

  it('lists a class that has no comment for the sake of its members', async () => {
    const [owner, member] = await symbolsIn('class A { /** d */ m() {} n() {} } class B {}');
    expect(owner).to.include({ longname: 'A', undocumented: true });
    expect(member).to.include({ longname: 'A#m' }).and.not.have.property('undocumented');
  });

  describe('classes', () =>
    table([
      [
        'methods, fields and accessors',
        `/** d */ class A { /** d */ m() {} /** d */ static s() {} /** d */ f = 1; /** d */ static g = 1;
        /** d */ h = () => {}; /** d */ get i() {} }`,
        'class A, function A#m, function A.s, member A#f, member A.g, function A#h, member A#i',
      ],
      [
        'private and computed names',
        '/** d */ class A { /** d */ #p() {} /** d */ [Symbol.iterator]() {} }',
        'class A, function A##p, function A#[Symbol.iterator]',
      ],
      ['a comment on the constructor alone', 'class A { /** d */ constructor() {} }', 'class A'],
      [
        '`this` in constructors, methods, arrows and static code',
        `/** d */ class A { constructor() { /** d */ this.a = 1; on(() => { /** d */ this.b = 1; }); }
        m() { /** d */ this.c = 1; } static s() { /** d */ this.d = 1; } static { /** d */ this.e = 1; } }`,
        'class A, member A#a, member A#b, member A#c, member A.d, member A.e',
      ],
      [
        'a class expression goes by its variable',
        '/** d */ const A = class B { /** d */ m() {} };',
        'class A, function A#m',
      ],
      [
        'inner classes',
        `/** d */ class A { /** d */ static B = class { /** d */ m() {} }; }
      /** d */ A.C = class { /** d */ static s() {} };
      /** d */ function f() { /** d */ class D { /** d */ m() {} } }`,
        'class A, class A.B, function A.B#m, class A.C, function A.C.s, function f, class f~D, function f~D#m',
      ],
    ]));

  describe('constructor functions', () =>
    table([
      [
        '@class and @constructor',
        '/** @class */ function A() {} /** @constructor */ var B = function () {}; /** d */ function C() {}',
        'class A, class B, function C',
      ],
      [
        'prototype and static members',
        `/** @class */ function A() {} /** d */ A.prototype.m = function () {}; /** d */ A.prototype.n = 0;
      /** d */ A.origin = new A(); /** @type {number} */ A.prototype.declared;`,
        'class A, function A#m, member A#n, member A.origin, member A#declared',
      ],
      [
        'an object as the prototype',
        '/** @class */ function A() {} A.prototype = { /** d */ m() { /** d */ this.x = 1; }, /** d */ n: 1 };',
        'class A, function A#m, member A#x, member A#n',
      ],
      [
        'other names for `this` and the prototype',
        `/** @class */ function A() { var self = this; /** d */ self.x = 1; }
      var proto = A.prototype; /** d */ proto.m = function () {};`,
        'class A, member A#x, function A#m',
      ],
      [
        'Object.assign and Object.defineProperty',
        `Object.assign(A.prototype, { /** d */ m() {} });
      /** d */ Object.defineProperty(A.prototype, 'x', { get() {} });
      Object.defineProperty(A, 'y', { /** d */ get() {} });`,
        'function A#m, member A#x, member A.y',
      ],
      [
        'inner classes',
        `/** @class */ function A() { /** @class */ function B() {} /** d */ B.prototype.m = function () {};
        /** @class */ this.C = function () { /** d */ this.x = 1; }; }
      /** @class */ A.D = function () {}; /** d */ A.D.prototype.m = function () {};`,
        'class A, class A~B, function A~B#m, class A#C, member A#C#x, class A.D, function A.D#m',
      ],
      ['@this', '/** @this A */ function f() { /** d */ this.x = 1; }', 'function f, member A#x'],
    ]));

  describe('variables and objects', () =>
    table([
      [
        'kinds of variable',
        '/** d */ const a = 1; /** d */ let b = 1, /** d */ c; /** d */ const f = () => {}; /** @const */ var k;',
        'constant a, member b, member c, function f, constant k',
      ],
      [
        '`const b = a` is a constant, and a function with @function',
        'function a() {} /** d */ const b = a; /** @function */ const c = a;',
        'constant b, function c',
      ],
      [
        'nested object literals',
        '/** @namespace */ var n = { /** d */ a: 1, /** d */ o: { /** d */ f() {} } }; /** d */ n.o.b = 1;',
        'namespace n, member n.a, member n.o, function n.o.f, member n.o.b',
      ],
      [
        'the values of an enum',
        '/** @enum {number} */ const E = Object.freeze({ /** d */ A: 1, B: 2 });',
        'constant E, member E.A, member E.B',
      ],
      [
        'inner functions',
        '/** d */ function a() { /** d */ function b() { /** d */ const c = 1; } }',
        'function a, function a~b, constant a~b~c',
      ],
      [
        'what an unnamed function holds',
        '(function () { /** d */ function a() {} })();',
        'function <anonymous>~a',
      ],
      [
        'empty and ordinary comments',
        '/** */ function a() {} /* d */ function b() {} /**\n *\n */ class C {}',
        '',
      ],
    ]));

  describe('a function that is assigned to a member', () => {
    const FUNCTION = '/** Gets x.\n * @param {number} unit */ function pointGetX(unit) {}\n';

    for (const assignment of [
      'Point.prototype.getX = pointGetX;',
      'Point.prototype = { getX: pointGetX };',
    ]) {
      it(`documents the method after \`${assignment}\``, async () => {
        for (const code of [FUNCTION + assignment, assignment + FUNCTION]) {
          const method = (await symbolsIn(code)).find(({ longname }) => longname === 'Point#getX');
          expect(method).to.include({
            kind: 'function',
            scope: 'instance',
            description: 'Gets x.',
          });
          expect(method.params[0]).to.include({ name: 'unit', type: 'number' });
        }
      });
    }

    it("gives way to the member's own comment", async () => {
      const symbols = await symbolsIn(`${FUNCTION}/** Own. */ Point.prototype.getX = pointGetX;`);
      expect(symbols.map(({ description }) => description)).to.deep.equal(['Gets x.', 'Own.']);
    });

    table([
      [
        'is not taken for a namesake in another scope',
        '/** d */ function f() {} function g(f) { A.prototype.m = f; }',
        'function f',
      ],
    ]);
  });

  describe('modules', () =>
    table([
      [
        'ES exports',
        `/** @module a/b */
      /** d */ export function f() {} /** d */ export const k = 1; /** d */ function g() {}
      /** d */ export class C { /** d */ m() {} }`,
        'module module:a/b, function module:a/b.f, constant module:a/b.k, function module:a/b~g, ' +
          'class module:a/b.C, function module:a/b.C#m',
      ],
      [
        'a comment on a specifier',
        `/** @module m */ class A {} export { /** d */ A as B }; /** d */ export { c } from './c.js';`,
        'module module:m, class module:m.B, member module:m.c',
      ],
      [
        'a default export',
        '/** @module m */ /** d */ export default class A { /** d */ f() {} }',
        'module module:m, class module:m, function module:m#f',
      ],
      [
        'CommonJS exports',
        '/** @module m */ /** d */ exports.a = () => {}; /** d */ module.exports.b = 1; /** d */ this.c = 1;',
        'module module:m, function module:m.a, member module:m.b, member module:m.c',
      ],
      [
        'an object as module.exports',
        '/** @module m */ module.exports = { /** d */ a() {} };',
        'module module:m, function module:m.a',
      ],
      [
        'a function as module.exports',
        '/** @module m */ /** d */ module.exports = function () {};',
        'module module:m, function module:m',
      ],
      [
        'a @module without a name is named after its file',
        '/** @module */ /** d */ export let x;',
        'module module:a, member module:a.x',
      ],
      [
        '@exports in AMD',
        'define(function () { /** @exports m */ var o = { /** d */ a: 1 }; /** d */ function f() {} return o; });',
        'module module:m, member module:m.a, function <anonymous>~f',
      ],
      [
        'without @module, exports keep their own names',
        '/** d */ export function f() {} /** d */ export default class A { /** d */ m() {} }',
        'function f, class A, function A#m',
      ],
    ]));

  describe('tags', () =>
    table([
      [
        '@typedef and @callback',
        '/** @typedef {Object} A */ /** @callback B~C */ /** @typedef {number} D\n@typedef {string} E */ f();',
        'typedef A, typedef B~C, typedef D, typedef E',
      ],
      [
        'a typedef in a module',
        '/** @module m */ /** @typedef {Object} A */',
        'module module:m, typedef module:m~A',
      ],
      [
        '@name',
        '/** @name A#x */ /** @name f\n@function */ /** @name g */ function h() {}',
        'member A#x, function f, function g',
      ],
      [
        '@alias renames the members too',
        '/** @alias n.B */ class A { /** d */ m() {} }',
        'class n.B, function n.B#m',
      ],
      [
        '@memberof',
        `/** @memberof A */ function a() {} /** @memberof A# */ function b() {}
      /** @memberOf A.prototype */ var c; /** @memberof A\n@instance */ var d; /** @memberof A\n@inner */ var e;`,
        'function A.a, function A#b, member A#c, member A#d, member A~e',
      ],
      [
        '@memberof moves the members too',
        '/** @memberof n */ class A { /** d */ m() {} }',
        'class n.A, function n.A#m',
      ],
      [
        '@method',
        '/** @method */ var a = make(); /** @method A#b */ /** @method c\n@memberof A# */',
        'function a, function A#b, function A#c',
      ],
      [
        'a tag that names something else leaves the code its name',
        '/** @constant {number} MAX */\n\nclass A { /** d */ m() {} }',
        'constant MAX, class A, function A#m',
      ],
      [
        '@kind',
        '/** @kind function */ var a = make(); /** @name B\n@kind class */',
        'function a, class B',
      ],
      [
        '@lends',
        'make(/** @lends A.prototype */ { /** d */ m() {} }, /** @lends A */ { /** d */ s: 1 });',
        'function A#m, member A.s',
      ],
      [
        '@lends <global>',
        '(/** @lends <global> */ function () { /** d */ function f() {} })();',
        'function f',
      ],
      [
        '@constructs',
        'make(/** @lends A# */ { /** @constructs */ init() { /** d */ this.x = 1; } });',
        'class A, member A#x',
      ],
      [
        '@ignore hides the members too',
        '/** @ignore */ class A { /** d */ m() {} } /** d */ A.s = 1; /** d */ class B { /** @ignore */ m() {} }',
        'class B',
      ],
      [
        '@global and @static',
        '/** @module m */ /** @global */ function f() {} /** @static */ function g() {}',
        'module module:m, function f, function module:m.g',
      ],
      [
        '@event, @external, @mixin and @interface',
        '/** @event A#change */ /** @external Promise */ /** @mixin */ var M = {}; /** @interface */ function I() {}',
        'event A#event:change, external external:Promise, mixin M, interface I',
      ],
    ]));

  describe('TypeScript', () =>
    table(
      [
        [
          'interfaces, aliases and enums',
          '/** d */ interface I { /** d */ p: 1; /** d */ m(): void } /** d */ type T = 1; /** d */ enum E { A }',
          'interface I, member I#p, function I#m, typedef T, constant E, member E.A',
        ],
        [
          'namespaces',
          '/** d */ namespace N { /** d */ export function f() {} /** d */ function g() {} }',
          'namespace N, function N.f, function N~g',
        ],
        [
          'parameter properties and abstract members',
          '/** d */ abstract class A { constructor(/** d */ public x: number) {} /** d */ abstract m(): void; }',
          'class A, member A#x, function A#m',
        ],
        [
          'each overload that has a comment',
          '/** d */ function f(a: 1); /** d */ function f(a: 2); function f(a) {}',
          'function f, function f',
        ],
        [
          'declared modules',
          `/** d */ declare module 'm' { /** d */ export function f(): void; }`,
          'module module:m, function module:m.f',
        ],
      ],
      'a.ts',
    ));

  it('reads the script blocks of a component, and keeps their lines', async () => {
    const code = '<p>\n</p>\n<script>// a</script>\n<script lang="ts">\n/** d */ let b: 1</script>';
    const [symbol] = await symbolsIn(code, 'a.vue');
    expect(symbol).to.include({ longname: 'b', type: '1', line: 5 });
  });
});
