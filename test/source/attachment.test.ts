import { describeFunction } from '../../lib/semantics/functions/function-info.ts';
import { isFunction } from '../../lib/source/nodes.ts';
import { open, READINGS } from './open.ts';

/** For each comment, the innermost thing that it documents: `name()`, a node type, or `-`. */
const ROWS = {
  ES2017: {
    '§function f() {}': 'f()',
    '§export function f() {}': 'f()',
    'export §function f() {}': 'f()',
    '§export default () => {}': '()',
    '§export default class {}': 'ClassDeclaration',
    '§export const f = async function () {}': 'f()',
    '§const f = (() => {}), §g = () => () => 1': 'f() g()',
    '§const a = 1, f = () => {}': 'VariableDeclarator',
    '§const f = native || function () {}': 'f()',
    '§const f = a ? function () {} : null': 'f()',
    '§const f = a ? function () {} : () => {}': 'VariableDeclarator',
    '§const f = §() => {}': 'VariableDeclarator f()',
    'const f = §((function () {}))': 'f()',
    '§A.prototype.f = B.g = function () {}': 'g()',
    '§module.exports = function f() {}': 'f()',
    '§(function () {})()': '()',
    'function f() { §return function () {} }': '()',
    "x = { §a() {}, §get b() {}, §'c-d': () => {}, §[e]() {}, §f: 1 }": 'a() b() c-d() () Property',
    'class A { §constructor() {} §static a() {} §set b(v) {} }': 'constructor() a() b()',
    '§const A = () => <a b={§() => {}}>{§}</a>': 'A() () -',

    // Never a callback inside what is documented.
    '§run(function () {})': 'ExpressionStatement',
    '§const a = wrap(() => {})': 'VariableDeclarator',
    '§const a = new A(() => {})': 'VariableDeclarator',
    '§const a = (function () {})()': 'VariableDeclarator',
    '§const a = [() => {}]': 'VariableDeclarator',
    '§const a = { f() {} }': 'VariableDeclarator',
    '§export default wrap(() => {})': 'ExportDefaultDeclaration',
    'run(§function () {})': '()',

    // What lies between.
    '§ /* a */ // b\n\nfunction f() {}': 'f()',
    '§ § function f() {}': '- f()',
    'a(); §\nfunction f() {}': '-',
    'function f() { § } function g() {} §': '- -',
    '#!/usr/bin/env node\n§function f() {}': 'f()',
    '"🔔"; §function f() {}': 'f()',

    // Comments about something else.
    '/** @typedef {Object} A */ function f() {}': '-',
    '/** @typedef {Object} */ ns.A': 'ExpressionStatement',
    '/** @callback A\n@param a */ function f() {}': '-',
    '/** @file Bells. */ function f() {}': '-',
    '/** @fileoverview Bells. */ function f() {}': '-',
    '/** @license MIT */ function f() {}': '-',
    '/** @copyright A */\n\nfunction f() {}': '-',
    '/** @copyright A */\nfunction f() {}': 'f()',
    '/** @module a */ function f() {}': '-',
    '/** @module a\n@param a */ function f(a) {}': 'f()',
    'f = /** @type {A} */ (function () {})': '-',
    'f = /** @type {A} */ (() => {})': '-',
    'f = /** @type {A} */ (a) => {}': 'f()',
    'run(/** string */ a => a)': 'Identifier',
    'function f §(a) {}': '-',
  },
  'current JavaScript': {
    'class A { §#a = () => {}; §static #b() {} §accessor c = () => {} }': '#a() #b() c()',
    'class A { §a = wrap(() => {}) }': 'PropertyDefinition',
    'class A { §@d a() {} @d §b() {} @d §@e c() {} }': 'a() b() c()',
    'class A { @d(§() => {}) a() {} }': '()',
    '§@d export class A {}': 'ClassDeclaration',
    '@d §export class A {}': 'ClassDeclaration',
    '§export @d class A {}': 'ClassDeclaration',
    'x = @d §class {}': 'ClassExpression',
    '§a.f ??= async function* () {}': 'f()',
  },
  TypeScript: {
    '§function f(a: 1); §function f(a: 2); function f(a) {}': 'f() f()',
    '§export declare function f(): void': 'f()',
    '§declare const f: () => void': 'f()',
    '§const f = (() => {}) as F, §g = (() => {}) satisfies F': 'f() g()',
    '§export = function () {}': '()',
    '§type F = () => void': 'F()',
    'abstract class A { §abstract a(); §abstract b: () => 1; §c?(): 1 }': 'a() b() c()',
    'abstract class A { §abstract accessor a: () => 1 }': 'a()',
    'class A { constructor(§private a) {} }': 'TSParameterProperty',
    'interface A { §a(); §b: () => 1; §(); §new (); §get c(): 1 }': 'a() b() () () c()',
    '§interface A { (): void }': 'TSInterfaceDeclaration',
    'namespace A { §export function f() {} }': 'f()',
    'function f(§done: () => void) {}': 'Identifier',
  },
};

function show({ nodes }) {
  const node = nodes.at(-1);
  return isFunction(node) ? `${describeFunction(node).name?.value ?? ''}()` : (node?.type ?? '-');
}

describe('lib/source/attachment', () => {
  for (const [kind, rows] of Object.entries(ROWS)) {
    describe(kind, () => {
      for (const [code, expected] of Object.entries(rows)) {
        it(JSON.stringify(code), () => {
          for (const reading of READINGS[kind]) {
            const attachments = open(code, ...reading).getAttachments();
            expect(attachments.map(show).join(' '), reading.join()).to.equal(expected);
          }
        });
      }
    });
  }

  it('gives every node on the way the same comment, and all others null', () => {
    const file = open('§export const f = (a) => a');
    const [doc] = file.getDocComments();
    const documented = file.getNodes().filter(({ jsdoc }) => jsdoc !== null);
    expect(documented.every(({ jsdoc }) => jsdoc === doc)).to.be.true;
    expect(documented.map(({ type }) => type).join(' ')).to.equal(
      'ExportNamedDeclaration VariableDeclaration VariableDeclarator ArrowFunctionExpression',
    );
  });

  it('knows whether a comment touches its code', () => {
    const attachments = open('§a\n§\r\nb\n§\r\n\r\nc\n§\n// x\nd').getAttachments();
    expect(attachments.map(({ adjacent }) => adjacent)).to.deep.equal([true, true, false, false]);
  });
});
