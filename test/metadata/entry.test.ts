import { coverageOf, missingIn } from './open.ts';

/** The first file is the entry. */
const fromEntry = (files, options = {}) =>
  coverageOf(files, { entry: Object.keys(files)[0], ...options });

/** Each row is a title, the files, and each export as `name=file:longname`. */
function table(rows) {
  for (const [title, files, expected] of rows) {
    it(title, async () => {
      const { exports } = await fromEntry(files);
      const found = exports.map(({ name, file, longname }) =>
        file ? `${name}=${file}:${longname}` : name,
      );
      expect(found.join(' ')).to.equal(expected);
    });
  }
}

describe('metadata/entry', () => {
  const ESM =
    'export function f() {} export class G {} export default function h() {} function own() {}';
  const CJS = 'function f() {} class G {} function own() {} module.exports = { f, G };';

  describe('ES modules', () =>
    table([
      [
        'own exports',
        { 'i.js': 'export const { a, b: [c] } = o; let d; export { d as e, d as "f g" };' },
        'a=i.js:a c=i.js:c e=i.js:d f g=i.js:d',
      ],
      [
        'export * leaves out the default',
        { 'i.js': "export * from './a.js';", 'a.js': ESM },
        'G=a.js:G f=a.js:f',
      ],
      [
        'renames',
        {
          'i.js': "export { b as c, default } from './b.js';",
          'b.js': "export { f as b, G as default } from './a.js';",
          'a.js': ESM,
        },
        'c=a.js:f default=a.js:G',
      ],
      [
        'imports that are exported',
        {
          'i.js': "import x, { f as y } from './a.js'; export { x }; export default y;",
          'a.js': ESM,
        },
        'default=a.js:f x=a.js:h',
      ],
      [
        'a module as one name',
        { 'i.js': "export * as n from './a.js';", 'a.js': ESM },
        'n n.G=a.js:G n.default=a.js:h n.f=a.js:f',
      ],
      [
        'an own name hides that of export *',
        { 'i.js': "export * from './a.js'; export let f;", 'a.js': ESM },
        'G=a.js:G f=i.js:f',
      ],
      [
        'a name that two export * disagree on is dropped',
        {
          'i.js': "export * from './a.js'; export * from './b.js';",
          'a.js': ESM,
          'b.js': "export let f; export { G } from './a.js';",
        },
        'G=a.js:G',
      ],
      [
        'a circle of export *',
        {
          'i.js': "export * from './a.js'; export let i;",
          'a.js': "export * from './b.js'; export let a;",
          'b.js': "export * from './i.js'; export * from './a.js'; export let b;",
        },
        'a=a.js:a b=b.js:b i=i.js:i',
      ],
      [
        'a circle of one name',
        { 'i.js': "export { a } from './a.js';", 'a.js': "export { a } from './i.js';" },
        'a',
      ],
      [
        'a module that exports itself',
        { 'i.js': "export * as self from './i.js'; export let a;" },
        'a=i.js:a self',
      ],
      [
        'dependencies are not followed',
        {
          'i.js': "export { f } from 'p'; export * from 'p'; export { sep } from 'node:path';",
          'node_modules/p/index.js': ESM,
        },
        'f sep',
      ],
    ]));

  describe('CommonJS', () =>
    table([
      [
        'properties',
        {
          'i.js':
            "exports.a = () => {}; module.exports.b = 1; Object.defineProperty(exports, 'c', { value: 1 });",
        },
        'a=i.js:a b=i.js:b c=i.js:c',
      ],
      [
        'a whole module',
        { 'i.js': "module.exports = require('./a');", 'a.js': CJS },
        'G=a.js:G f=a.js:f',
      ],
      [
        'renames',
        {
          'i.js':
            "const { f: x } = require('./a'), a = require('./a'); module.exports = { y: x, z: a.G };",
          'a.js': CJS,
        },
        'y=a.js:f z=a.js:G',
      ],
      [
        'a whole module by way of a variable',
        { 'i.js': "const a = require('./a'); a.more = () => {}; module.exports = a;", 'a.js': CJS },
        'G=a.js:G f=a.js:f more=i.js:a.more',
      ],
      [
        'a module that is a class, handed on',
        {
          'i.js': "const A = require('./a'); module.exports = A;",
          'a.js': 'module.exports = class A {};',
        },
        'default=a.js:A',
      ],
      [
        'a module that is a class, in an object',
        {
          'i.js': "const A = require('./a'); module.exports = { A };",
          'a.js': 'module.exports = class A {};',
        },
        'A=a.js:A',
      ],
      [
        'spreads',
        { 'i.js': "module.exports = { ...require('./a'), f() {} };", 'a.js': CJS },
        'G=a.js:G f=i.js:module.exports.f',
      ],
      [
        'Object.assign',
        { 'i.js': "Object.assign(module.exports, require('./a'));", 'a.js': CJS },
        'G=a.js:G f=a.js:f',
      ],
      [
        'a module that is a class',
        { 'i.js': "exports.B = require('./a');", 'a.js': 'class A {} module.exports = A;' },
        'B=a.js:A',
      ],
      [
        'lazy getters',
        { 'i.js': "module.exports = { get g() { return require('./a').f; } };", 'a.js': CJS },
        'g=a.js:f',
      ],
      [
        'an object with another name',
        { 'i.js': 'const api = (module.exports = {}); function f() {} api.g = f;' },
        'g=i.js:f',
      ],
      [
        "TypeScript's output",
        {
          'i.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.g = void 0;
          __exportStar(require('./a'), exports); var a_1 = require('./a');
          Object.defineProperty(exports, 'g', { get: function () { return a_1.f; } });`,
          'a.js': CJS,
        },
        'G=a.js:G f=a.js:f g=a.js:f',
      ],
      [
        'a circle',
        {
          'i.js': "module.exports = { ...require('./a'), i() {} };",
          'a.js': "module.exports = { ...require('./i'), a() {} };",
        },
        'a=a.js:module.exports.a i=i.js:module.exports.i',
      ],
      [
        'from an ES module',
        {
          'i.mjs': "export { f } from './a.cjs'; export { default as B } from './b.cjs';",
          'a.cjs': CJS,
          'b.cjs': 'module.exports = class B {};',
        },
        'B=b.cjs:B f=a.cjs:f',
      ],
    ]));

  describe('resolving', () =>
    table([
      [
        'folders and missing suffixes',
        { 'i.js': "export { f } from './a';", 'a/index.js': ESM },
        'f=a/index.js:f',
      ],
      [
        '.js for .ts, and types',
        { 'i.ts': "export type { T } from './a.js';", 'a.ts': 'export type T = 1;', 'a.js': '' },
        'T=a.ts:T',
      ],
      [
        'imports in package.json',
        {
          'i.js': "export { f } from '#a';",
          'package.json': { imports: { '#a': './a.js' } },
          'a.js': ESM,
        },
        'f=a.js:f',
      ],
      [
        'paths in tsconfig.json',
        {
          'i.ts': "export { f } from '@/a';",
          'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
          'src/a.ts': ESM,
        },
        'f=src/a.ts:f',
      ],
      [
        'import = and export =',
        { 'i.ts': "import A = require('./a'); export = A;", 'a.ts': 'class A {} export = A;' },
        'default=a.ts:A',
      ],
    ]));

  describe('what counts', () => {
    for (const [title, files, total, missing] of [
      ['only what is exported', { 'i.js': "export { f } from './a.js';", 'a.js': ESM }, 1, 'f'],
      [
        'a thing with two names, once',
        { 'i.js': "export { f, f as g } from './a.js';", 'a.js': ESM },
        1,
        'f',
      ],
      [
        'the public members of a class',
        {
          'i.ts': `export class A { a() {} static b() {} c = 1; get d() {} constructor() { this.e = 1; this._f = 1; }
            _g() {} #h() {} private i() {} protected j() {} /** @private */ k() {} /** @internal */ l() {}
            /** @ignore */ m() {} /** @public */ _n() {} }`,
        },
        7,
        'A A#a A.b A#c A#d A#e',
      ],
      [
        'the public members of a constructor function',
        {
          'i.js': `/** @class */ function A() {} A.prototype.a = function () {}; A.prototype._b = function () {};
            /** d */ function c() {} A.prototype.c = c; module.exports = A;`,
        },
        3,
        'A#a',
      ],
      [
        'inherited members, unless they are overridden',
        {
          'i.js':
            "import { A } from './a.js'; /** d */ export class B extends A { /** d */ b() {} }",
          'a.js': 'export class A { a() {} b() {} }',
        },
        3,
        'A#a',
      ],
      [
        'the members of a class behind a constant',
        { 'i.js': 'class A { a() {} } /** d */ export const B = A;' },
        2,
        'A#a',
      ],
      [
        'the exports of a namespace',
        { 'i.ts': '/** d */ export namespace N { export let a; let b; }' },
        2,
        'N.a',
      ],
      [
        'a comment on a re-export',
        { 'i.js': "/** d */ export { f } from './a.js';", 'a.js': ESM },
        1,
        '',
      ],
      [
        'no empty comment on a re-export',
        { 'i.js': "/** */ export { f } from './a.js';", 'a.js': ESM },
        1,
        'f',
      ],
      [
        'a comment on a CommonJS export',
        { 'i.js': "/** d */ exports.f = require('./a').f;", 'a.js': CJS },
        1,
        '',
      ],
    ]) {
      it(title, async () => {
        const coverage = await fromEntry(files);
        expect([coverage.total, missingIn(coverage).join(' ')]).to.deep.equal([total, missing]);
      });
    }

    const PROJECT = {
      'i.js': "export * from './src/a.js'; export * from './vendor/b.js';",
      'src/a.js': 'export let a;',
      'vendor/b.js': 'export let b;',
    };

    it('nothing outside the paths, if any are given', async () => {
      expect(missingIn(await coverageOf(PROJECT, { entry: 'i.js' }, ['src']))).to.deep.equal(['a']);
      expect(missingIn(await coverageOf(PROJECT, { entry: 'i.js' }, ['i.js']))).to.deep.equal([
        'a',
        'b',
      ]);
    });

    it('nothing that the config excludes', async () => {
      const coverage = await fromEntry(PROJECT, {
        config: { excludeFiles: ['vendor/**', 'i.js'] },
      });
      expect(missingIn(coverage)).to.deep.equal(['a']);
    });
  });

  it('reports a re-export of a name that is surely not there', async () => {
    const errors = [];
    const files = {
      'i.js':
        "export { a, b } from './es.js';\nexport { c } from './star.js';\nexport { d } from './cjs.js';",
      'es.js': 'export let a;',
      'star.js': "export * from 'elsewhere';",
      'cjs.js': 'fill(exports);',
    };
    await fromEntry(files, { onError: ({ message }) => errors.push(message) });
    expect(errors).to.have.lengthOf(1);
    expect(errors[0]).to.contain('es.js has no export `b`');
  });

  it('reports a re-export of a missing or broken file, and goes on', async () => {
    const errors = [];
    const coverage = await fromEntry(
      {
        'i.js': "export let a;\nexport * from './gone.js';\nexport * from './bad.js';",
        'bad.js': '\n\n(',
      },
      { onError: ({ file, line }) => errors.push(`${file}:${line}`) },
    );
    expect(errors).to.deep.equal(['i.js:2', 'bad.js:3']);
    expect(missingIn(coverage)).to.deep.equal(['a']);
  });
});
