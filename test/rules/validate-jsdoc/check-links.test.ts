const FILES = {
  'base.js': 'export default class Base { toll() {} }',
  'bell.js': `/** @module tower/bell */
    import Base from './base.js';
    export class Bell extends Base { constructor() { this.tone = 1; } ring() {} static make() {} }`,
  'extra.js': "import { Bell } from './bell.js'; Bell.prototype.extra = 1;",
  'open.js': `import Far from 'far';
    export class Open extends Far {}
    export class Mixed {}
    Object.assign(Mixed.prototype, more);
    export class Keyed { [key]() {} }`,
  'types.ts': `export enum Tones { low }
    export interface Shape { area: number }
    export namespace geo { export class Point { x = 0 } }`,
};

describe('lib/rules/validate-jsdoc/check-links', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkLinks: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkLinks: true });
    cases([
      { it: 'reports a name that is nowhere', code: '/** See {@link Bell}. */', errors: 1 },
      {
        it: 'reports each link',
        code: '/** {@linkcode A} or {@linkplain B the other} */',
        errors: 2,
      },
      { it: 'accepts a declaration', code: '/** See {@link f()}. */\nfunction f() {}' },
      { it: 'accepts an import', code: "/** See {@link Bell#ring}. */\nimport Bell from 'bell';" },
      {
        it: 'accepts a typedef',
        code: '/** See {@link Tone|a tone}. */\n/** @typedef {string} Tone */',
      },
      { it: 'accepts Map', code: '/** See {@link Map}. */' },
      { it: 'accepts Array#map', code: '/** See {@link Array#map}. */' },
      { it: 'accepts https://example.org/a', code: '/** See {@link https://example.org/a}. */' },
      { it: 'accepts module:a/b', code: '/** See {@link module:a/b}. */' },
      { it: 'accepts ./notes.md', code: '/** See {@link ./notes.md}. */' },
      {
        it: 'accepts the member Bell#ring',
        code: '/** See {@link Bell#ring}. */\nclass Bell { ring() {} }',
      },
      {
        it: 'accepts the member #ring',
        code: '/** See {@link #ring}. */\nclass Bell { ring() {} }',
      },
      { it: 'accepts the member ring', code: '/** See {@link ring}. */\nclass Bell { ring() {} }' },
      {
        it: 'reports a member that a class with symbols for keys lacks',
        code: "const id = Symbol();\n/** See {@link Bell#hush}. */\nclass Bell { [Symbol.for('a')]() {} [id]() {} }",
        errors: 1,
      },
      {
        it: 'reports a member that a class lacks',
        code: '/** See {@link Bell#hush}. */\nclass Bell { ring() {} }',
        errors: 1,
      },
      {
        it: 'accepts a member that a class may inherit',
        code: '/** See {@link Bell#hush}. */\nclass Bell extends Base {}',
      },
      { it: 'passes over a link that is only shown', code: '/** Write `{@link Name}`. */' },
      {
        it: 'takes `globals` on trust',
        rules: { checkLinks: { globals: ['Bell'] } },
        code: '/** See {@link Bell#ring}. */',
      },
    ]);
  });

  describe('across files', () => {
    rules({ checkLinks: 'onlyWrong' });
    cases([
      ...[
        ['Bell#ring', 'Bell.make', 'Bell#toll', 'Bell#tone', 'Bell#extra', 'Bell.(ring:instance)'],
        ['Open#any', 'Mixed#any', 'Keyed#any', 'Tones.low', 'Shape.area', 'geo.Point#x'],
        ['module:tower/bell', 'module:tower/bell~Bell#ring', 'module:other/thing~Any'],
        [
          './bell.js#Bell',
          'import("./bell.js").Bell',
          'orchard#Press',
          '@acme/ui#Button',
          'Nowhere',
        ],
      ]
        .flat()
        .map((target) => ({
          it: `accepts ${target}`,
          files: FILES,
          code: `/** {@link ${target}} */`,
        })),
      ...Object.entries({
        'Bell#hush': '`Bell` has no member `hush`',
        'Bell#rnig': 'did you mean `ring`?',
        'Bell#make': '`make` is a static member of `Bell`',
        'Tones.mid': '`Tones` has no member `mid`',
        'Shape.volume': '`Shape` has no member `volume`',
        'geo.Point#z': '`Point` has no member `z`',
        Belll: 'did you mean `Bell`?',
        'module:tower/bell~Gong': '`module:tower/bell` does not export `Gong`',
        'module:tower/gong': '`tower/gong` is not the name of any `@module`',
        './gong.js#Gong': '`./gong.js` is not a file',
      }).map(([target, message]) => ({
        it: `reports ${target}`,
        files: FILES,
        code: `/** {@link ${target}} */`,
        errors: [{ message: new RegExp(message.replace(/[.?]/g, '\\$&')) }],
      })),
      {
        it: 'follows an import',
        files: FILES,
        code: "import { Bell as B } from './bell.js';\n/** {@inheritDoc B.hush} */",
        errors: 1,
      },
      {
        it: 'reports a dot for an instance where the project uses `#`',
        files: FILES,
        code: '/** {@link Bell.ring}, {@link Bell#toll} */',
        errors: [{ message: /an instance member/ }],
      },
      { it: 'accepts that dot where it does not', files: FILES, code: '/** {@link Bell.ring} */' },
      {
        it: 'accepts that dot in TypeScript',
        filename: 'a.ts',
        files: FILES,
        code: '/** {@link Bell.ring}, {@link Bell#toll} */',
      },
      {
        it: 'accepts a member that may be inherited',
        rules: { checkLinks: true },
        code: "import B from 'b';\nclass A extends B { /** {@link hush} */ a() {} }",
      },
      {
        it: 'accepts any name in an augmentation',
        rules: { checkLinks: true },
        filename: 'a.d.ts',
        code: "declare module 'b' { /** {@link hush} */ const a: 1; }",
      },
      { it: 'reports an empty link', code: '/** {@link} {@inheritDoc} */', errors: 1 },
      {
        it: 'reports a Markdown link to no file',
        files: FILES,
        code: '/** [a](./bell.js#L1), [b](./gong.md), [c](./page), [d](../a.md), `[e](e.md)` */',
        errors: [{ message: /gong\.md/ }],
      },
    ]);
  });

  describe('kinds of owner', () => {
    const files = {
      'package.json': '{ "name": "tower", "exports": "./types.ts" }',
      'types.ts': `export interface Shape { area: number; box: { w: 1 } }
        export type Alias = Shape;
        export type Both = Shape & { extra: 1 };
        export type Either = { a: 1 } | { b: 1 };
        export type Generic<T> = T & Shape;
        export const enum Flag { On }
        export class Typed { go() {} }`,
      'more.ts': "declare module './types' { export interface Fresh {} }",
      'old.js': `export function Plain() { var me = this; me.size = 1; }
        Plain.prototype.go = function () {};
        export const child = Object.create(Plain.prototype);
        export function Linked() {}
        Linked.prototype = { __proto__: far, go() {} };
        /** @namespace */
        export const App = {};
        (function (ns) { ns.filled = 1; })(App);
        /** @typedef {{ grams: number, label?: string }} Parcel */
        /** @typedef {{ [key: string]: 1 }} Dictionary */`,
      'built.js': `export class Built { constructor() { __publicField(this, "size", 1); log(it, 'lost'); } }
        __publicField(Built, 'MAX', 2);`,
      'tools.cjs': 'exports.trim = function () {};',
      'mode.js': `/** @module mode */
        /** @typedef {{ speed: 1 }} Mode */

        /** The modes. */
        export const Mode = { FAST: 1 };`,
      'all.js': "export * from './old.js';",
      'queue.cjs': 'class Queue { push() {} static from() {} }\nmodule.exports = Queue;',
    };
    const head = `import { Parcel as Box } from './all.js';
      import * as types from './types.ts';
      import tools from './tools.cjs';
      import { Mode } from './mode.js';
      const Q = require('./queue.cjs');`;
    const row = (text: string, errors: number) => ({
      it: `${errors ? 'reports' : 'accepts'} ${text}`,
      files,
      code: `${head}\nclass Bell { ring() {}\n/** ${text} */\nload() {} }`,
      errors,
    });

    rules({ checkLinks: 'onlyWrong' });
    cases([
      ...[
        ['Alias.area', 'Alias.gone'],
        ['Both.extra', 'Both.gone'],
        ['Either.b', 'Either.gone'],
        ['Shape.box.w', 'Shape.box.gone'],
        ['Flag.On', 'Flag.Off'],
        ['types.Fresh', 'types.Gone'],
        ['tower#Shape', 'tower#Gone'],
        ['Plain#size', 'Plain#gone'],
        ['App.filled', 'App.gone'],
        ['Box.label', 'Box.gone'],
        ['tools.trim', 'tools.gone'],
        ['Mode.FAST', 'Mode.SLOW'],
        ['./all.js#Parcel', './all.js#Gone'],
        ['Q.from', 'Q#from'],
        ['Q#push', 'Q#gone'],
        ['this.ring', 'this.gone'],
        ['Bell#ring(a, b)', 'Bell#gone(a, b)'],
        ['Bell<T>#ring', 'Bell<T>#gone'],
        ['./types.js', './gone.js'],
        ['Built#size', 'Built#lost'],
        ['Built.MAX', 'Built.MIN'],
        ['Bell.name', 'Bell#name'],
        ['Q.length', 'Shape.length'],
        ['Bell | text', '| text'],
      ].flatMap((twins) => twins.map((target, errors) => row(`{@link ${target}}`, errors))),
      ...[
        ['@see Bell#ring', '@see Bell#gone'],
        ['[a](./old.js "Old")', '[a](./gone.js "Gone")'],
        ['[a](<./old.js>)', '[a](<./long gone.txt>)'],
        ['[a]: ./old.js', '[a]: ./gone.js'],
        ['\n * [a]: <./old.js> "Old"\n', '\n * [a]: <./gone.js> "Gone"\n'],
        ['Keys:\r\n * [a]: gone.md\r\n', 'See [it][A].\r\n * [a]: gone.md\r\n'],
      ].flatMap((twins) => twins.map(row)),
      row(
        '\n * [a]: ./gone.js is the default\n * ```\n * [b]: ./gone.js\n * ```\n * [^1]: ./gone.js\n',
        0,
      ),
      row('{@link Generic.any} {@link Dictionary.any} {@link Linked#any}', 0),
      row('{@link Typed.go} {@link Typed#go}', 0),
      row('@see Bell.gone https://example.org', 0),
      { ...row('{@link super.toString}', 0), rules: { checkLinks: true } },
    ]);
  });

  describe('typos', () => {
    rules({ checkLinks: 'onlyWrong' });
    cases(
      Object.entries({ wall: 1, Well: 1, Wall: 0 }).map(([target, errors]) => ({
        it: `${errors ? 'takes' : 'does not take'} ${target} for a typo of well`,
        code: `/** {@link ${target}} */\nfunction well() {}`,
        errors,
      })),
    );
  });

  describe('members that no declaration shows', () => {
    const files = {
      'cart.js': `export class Cart {
          load(list) {
            [this.first] = list;
            list.forEach(function () { this.seen = true; }, this);
            this.onLoad?.(list.length);
          }
        }
        const cart = new Cart();
        cart.label = 'spare';
        export class Tray { constructor() { this.depth = 1; } }`,
      'sieve.js': `/** @constructor */
        export function Sieve() {}
        Object.defineProperties(Sieve.prototype, { gauge: { get() {} } });
        /** @constructor */
        export function Mesh() {}
        Object.defineProperties(Mesh.prototype, { ...more });`,
      'lock.ts': 'export class Lock { [key]() {} }\nexport class Latch { [disposeSymbol]() {} }',
    };

    rules({ checkLinks: 'onlyWrong' });
    cases(
      [
        ['Cart#first', 'Cart#last'],
        ['Cart#seen', 'Cart#depth'],
        ['Cart#onLoad', 'Cart#forEach'],
        ['Cart#label', 'Cart#length'],
        ['Sieve#gauge', 'Sieve#gone'],
        ['Mesh#any'],
        ['Lock.any', 'Latch.gone'],
        ['Inherited', 'Seive'],
        ['seive'],
      ].flatMap((twins) =>
        twins.map((target, errors) => ({
          it: `${errors ? 'reports' : 'accepts'} ${target}`,
          files,
          code: `class Mill extends Far {\n/** {@link ${target}} */\nload() {} }`,
          errors,
        })),
      ),
    );
  });

  describe('modules', () => {
    const files = {
      'package.json': '{ "name": "tower" }',
      'src/bell.js': '/** @module tower/bell */\n\nexport default class Bell { ring() {} }',
      'src/bell.d.ts': 'export interface Tone {}',
      'src/extra.js': "import Bell from './bell.js';\nBell.prototype.extra = 1;",
      'src/rope.js': 'export default class Rope {}',
      'src/clapper.js': '/** @module tower/tongue */\n\nexport class Clapper {}',
      'src/stair.js': '/** @module tower/stair */\n\nexport default class Stair extends Far {}',
      'src/types.d.ts': 'export interface Peal {}',
    };

    rules({ checkLinks: true });
    cases(
      [
        ['module:tower/bell~Bell#ring', 'module:tower/bell~Bell#hush'],
        ['module:tower/bell~Bell#extra', 'module:tower/bell~Gong'],
        ['Bell#ring', 'Bell#hush'],
        ['module:tower/rope~Rope', 'module:tower/rope~Cord'],
        ['module:tower/tongue~Clapper', 'module:tower/clapper~Clapper'],
        ['module:tower/rope', 'module:tower/cord'],
        ['module:tower/bell~Tone', 'module:tower/bell~Peal'],
        ['module:tower/stair~Stair#any', 'module:tower/stair~Step'],
        ['~Peal', '~Gone'],
      ].flatMap((twins) =>
        twins.map((target, errors) => ({
          it: `${errors ? 'reports' : 'accepts'} ${target}`,
          files,
          code: `class Tower {\n/** {@link ${target}} */\nload() {} }`,
          errors,
        })),
      ),
    );
  });

  describe('locations', () => {
    rules({ checkLinks: true });
    cases([
      {
        it: 'points at the target',
        code: '/** See {@link Bell}. */',
        errors: [{ loc: { line: 1, column: 15 }, message: 'Broken link: `Bell` was not found' }],
      },
    ]);
  });
});
