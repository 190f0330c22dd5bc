import { verdicts } from './verdicts.ts';

const doc = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;
const tags = (...all) => all.map((tag) => doc(tag));
const types = (...all) => all.map((type) => doc(`@param {${type}} a`));
const preferring = (preferredTypes) => ({ settings: { preferredTypes } });

verdicts('check-types', [
  {
    passes: [
      ...types('object', 'Array<string>', '{String: Date}', 'Map<String'),
      doc('@private {String}'),
    ],
    reports: [
      ...types('Object', 'String[]', 'array', 'Null', 'Object<A, B>', 'object.<A, B>'),
      doc('@next {Symbol}'),
    ],
  },
  {
    settings: { mode: 'jsdoc' },
    passes: types('Object<A, B>', 'keyof Object'),
    reports: types('Object', 'Object.<A, B>', 'object<A, B>'),
  },
  { settings: { mode: 'closure' }, passes: types('Object[]'), reports: tags('@private {String}') },
  {
    settings: { mode: 'permissive' },
    passes: types('Object<A, B>'),
    reports: types('keyof Object'),
  },
  {
    ...preferring({ object: 'Object' }),
    passes: types('Object', 'Object<A, B>'),
    reports: types('object', 'String'),
  },
  { ...preferring({ object: 'Object', Object: 'object' }), passes: types('object', 'Object') },
  { ...preferring({ string: 'String' }), passes: types('String'), reports: types('string') },
  {
    ...preferring({ '*': false, null: false }),
    passes: types('Array<*>', 'any', '?', 'null', '"*"'),
    reports: types('*'),
  },
  {
    ...preferring({ '[]': 'Array<>', '.': '<>' }),
    passes: types('Array<A>', '[]'),
    reports: types('A[]', 'Set.<A>'),
  },
  {
    ...preferring({ 'Array<>': '[]' }),
    passes: types('A[]', 'Array', 'Array.<A>'),
    reports: types('Array<A>'),
  },
  {
    ...preferring({ Old: { message: 'gone' } }),
    passes: types('Old<A>', 'Old|A', 'Old.Part'),
    reports: types('Old'),
  },
  {
    ...preferring({ Old: { skipRootChecking: true } }),
    passes: types('Old|A', 'Old[]'),
    reports: types('Old'),
  },
  {
    ...preferring({ Array: { replacement: 'List', unifyParentAndChildTypeChecks: true } }),
    passes: types('List<A>'),
    reports: types('Array', 'Array<A>', 'Array.<A>', 'A[]'),
  },
  {
    ...preferring({ Old: 'New' }),
    options: [{ unifyParentAndChildTypeChecks: true }],
    reports: types('Old<A>'),
  },
  {
    options: [{ noDefaults: true }],
    passes: types('String', 'Object[]'),
    reports: types('Object'),
  },
  {
    ...preferring({ Object: 'object' }),
    passes: types('Object<A, B>'),
    reports: types('Object[]'),
  },
  { ...preferring({ '*': { unifyParentAndChildTypeChecks: true } }), reports: types('Array<*>') },
  {
    options: [
      {
        exemptTagContexts: [
          { tag: 'typedef', types: ['Object'] },
          { tag: 'type', types: true },
        ],
      },
    ],
    passes: tags('@typedef {Object} A', '@type {String}'),
    reports: tags('@typedef {Object[]} A', '@param {Object} a'),
  },
]);

verdicts('valid-types', [
  {
    passes: [
      ...types('this', 'keyof A', '?A=', 'import("a").B[]'),
      ...tags(
        '@type {const}',
        '@param {A} [a[].b="c d"] e',
        '@typedef {A}\n * B<T>',
        '@template K, V',
        '@memberof A#',
        '@borrows a as #b',
        '@requires @a/b',
        '@external "jQuery.fn"',
        '@fires "rung"',
        '@throws {@link A}',
        '@example {a',
      ),
    ],
    reports: [
      ...types('A<', 'function', 'A B'),
      ...tags(
        '@returns {A',
        '@type A',
        '@private {A}',
        '@function {A}',
        '@param {A} a-b',
        '@param {A} ...a',
        '@param {A} [a',
        '@param {A} [a=]',
        '@typedef {A} b.c',
        '@name "a-b"',
        '@callback',
        '@alias',
        '@this A',
        '@borrows a',
        '@constructor @struct',
        '@tutorial {@link a}',
      ),
    ],
  },
  {
    settings: { mode: 'closure' },
    passes: tags('@private {!A}', '@typedef {A}', '@param {A} a-b', '@suppress {checkTypes}'),
    reports: [...types('A[]', 'keyof A'), ...tags('@interface A', '@define', '@suppress')],
  },
  {
    settings: { mode: 'jsdoc' },
    passes: tags('@extends A', '@this A', '@typedef {A} b.c', '@module a/b-c'),
    reports: [...types('typeof a', '(a: A) => B'), ...tags('@extends {A}', '@typedef {A}')],
  },
  {
    settings: { mode: 'permissive' },
    passes: [...types('keyof A'), doc('@private {A}')],
    reports: types('A<'),
  },
]);

verdicts('reject-any-type', [
  {
    passes: [...types('?', 'unknown', '{any: A}', '"*"', 'A|\n * B'), doc('@private {*}')],
    reports: types('*', 'any[]', 'function(...*)'),
  },
  { settings: { mode: 'closure' }, passes: types('any[]'), reports: tags('@private {*}') },
]);

verdicts('reject-function-type', [
  {
    passes: types('function(): A', '() => A', 'function'),
    reports: [...types('?Function'), ...tags('@typedef {Function} A', '@extends {Function}')],
  },
]);

verdicts('ts-no-empty-object-type', [
  { passes: types('{a: A}', '"{}"'), reports: types('{}', 'A & { }') },
  { settings: { mode: 'closure' }, passes: types('{}') },
]);

const typed = doc('@param {A} a');
verdicts('no-types', [
  {
    ts: true,
    passes: [
      typed,
      `${typed}const f = g(() => {});`,
      `${typed}\nfunction f(a) {}`,
      `${doc('@throws {A}', '@property {A} a')}function f() {}`,
      `abstract class A {\n${typed}abstract f(a); }`,
    ],
    reports: [
      `${typed}const f = (a) => {};`,
      `${doc('@return {A}')}declare function f();`,
      `interface A {\n${typed}f(a); }`,
      `${doc('@property {A} a')}class A {}`,
    ],
  },
  {
    options: [{ contexts: ['any'] }],
    passes: [typed],
    reports: [doc('@callback F', '@param {A} a')],
  },
]);

verdicts('check-syntax', [
  {
    passes: [...types('function(A=)'), doc('@param {A} [a]')],
    reports: [...types('A='), doc('@returns {A=}')],
  },
  { settings: { mode: 'closure' }, passes: types('A=') },
]);

verdicts('require-template', [
  {
    ts: true,
    passes: [
      `${doc('@template K, V')}type A<K, V> = [K, V];`,
      `${doc('Rings.')}const f = <T>(a: T) => a;`,
      `${doc('@inheritdoc')}function f<T>() {}`,
      doc('@typedef {Tone[]} A'),
    ],
    reports: [
      `${doc('@template K')}export class A<K, V> {}`,
      doc('@typedef {T[]} A'),
      doc('@callback A', '@returns {T}'),
    ],
  },
  {
    ts: true,
    options: [{ exemptedBy: ['type'] }],
    passes: [`${doc('@type {A}')}function f<T>() {}`],
    reports: [`${doc('@inheritdoc')}function f<T>() {}`],
  },
  {
    ts: true,
    settings: { overrideReplacesDocs: false },
    reports: [`${doc('@override')}function f<T>() {}`],
  },
  {
    ts: true,
    passes: [
      `${doc('@implements {B}')}class A<T> {}`,
      `${doc('@class A')}class A<T> {}`,
      `${doc('Part one.')}\nclass A<T> {}`,
    ],
  },
  {
    options: [{ requireSeparateTemplates: true }],
    passes: tags('@template K'),
    reports: tags('@template K, V'),
  },
]);

const template = doc('@template T');
verdicts('check-template-names', [
  {
    ts: true,
    passes: [
      `${template}function f<T>() {}`,
      `${template}const f = () => {};`,
      `${template}\nfunction f() {}`,
      `${doc('@typeParam U')}function f<T>() {}`,
      doc('@template T', '@typedef {T[]} A'),
    ],
    reports: [
      `${template}function f() {}`,
      `${template}type A<U> = U;`,
      doc('@template T', '@callback A'),
    ],
  },
]);

verdicts('no-undefined-types', [
  {
    passes: [
      ...types(
        'Promise<Math.Zork>',
        'import("./gone.js").Zork',
        'module:gone~Zork',
        '{Zork: string}',
        'Zork<',
      ),
      `${doc('@typedef {number} Integer')}${doc('@type {Integer}')}`,
      `${doc('@class Zork')}${doc('@type {Zork}')}`,
      `${doc('@typedef {string} a.B')}${doc('@type {a.B}')}`,
      `${doc('@import {Zork} from "./gone.js"')}${doc('@type {Zork}')}`,
      `/* global Zork */\n${doc('@type {Zork.Part}')}`,
      `${doc('@returns {Zork}')}function f() { class Zork {} }`,
      `class A {\n${doc('See {@link ring}.')}f() {} ring() {} }`,
      ...tags(
        '{@link Zork#ring}',
        '@deprecated {@link Zork}',
        '[notes](./gone.md)',
        '{@inheritDoc Zork}',
      ),
    ],
    reports: [
      ...types('Zork', 'Array<zork.Part>', 'typeof zork', 'Any', 'Integer[]'),
      ...tags('See {@link Zork}.', '@see {@link Zork}', '@memberof zork', '@extends Zork'),
      `${doc('@type {Zork}')}let a = new Zork();`,
    ],
  },
  {
    options: [{ definedTypes: ['Zork', 'a.B'] }],
    passes: [...types('Zork.Part', 'a.B'), doc('{@link Zork}')],
    reports: types('a.C'),
  },
  {
    ...preferring({ Old: 'New<>', Gone: false }),
    passes: types('New'),
    reports: types('Old', 'Gone'),
  },
  {
    settings: { mode: 'closure' },
    passes: tags('@suppress {checkTypes}'),
    reports: tags('@private {Zork}'),
  },
  { options: [{ disableReporting: true, markVariablesAsUsed: false }], passes: types('Zork') },
]);
