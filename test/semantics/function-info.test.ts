import { describeFunction } from '../../lib/semantics/functions/function-info.ts';
import { siblingsOf } from '../../lib/semantics/functions/overloads.ts';
import { open, READINGS } from '../source/open.ts';

const values = (...list) => list.map((value) => ({ value }));

/** Facts about the documented function. */
const ROWS = {
  ES2017: {
    '§function f() {}': { label: '`f`', kind: 'function', isEmpty: true, isMember: false },
    '§const a = function b() {}': { name: { value: 'a' } },
    '§a["b"] = () => {}': { name: { value: 'b' }, isMember: true },
    '§module.exports = () => {}': { label: 'this function', isMember: false },
    'x = { §a() {} }': { kind: 'method', isMember: true },
    'x = { §get a() {} }': { kind: 'get' },
    'class A { §constructor() {} }': { kind: 'constructor' },
    '§function f(a, b = 1, { c }, [d] = [], ...e) {}': {
      params: [
        { name: 'a', optional: false, rest: false, default: undefined },
        { name: 'b', optional: true, default: { value: 1 } },
        { name: undefined, binding: { type: 'ObjectPattern' } },
        { name: undefined, binding: { type: 'ArrayPattern' }, optional: true },
        { name: 'e', rest: true },
      ],
    },
    '§async () => 1': { async: true, generator: false, returned: values(1), isEmpty: false },
    '§function* f() { yield 1; return; }': { async: false, generator: true, returned: [] },
    '§() => { if (a) return 1; for (;;) switch (a) { case 0: return 2; } }': {
      returned: values(1, 2),
    },
    '§() => { try { throw 1; } catch (e) { throw 2; } finally { return 3; } }': {
      thrown: [{ argument: { value: 2 } }],
      returned: values(3),
    },
    '§() => { function g() { return 1; } run(() => { throw 2; }); }': { returned: [], thrown: [] },
    '§() => { log(); if (a) throw 1; else throw 2; }': { onlyThrows: true },
    '§() => { if (a) throw 1; }': { onlyThrows: false },
    '§function f() { return () => arguments[0]; }': { readsArguments: true },
    '§function f() { return { arguments }; }': { readsArguments: true },
    '§function f() { return a[arguments]; }': { readsArguments: true },
    '§function f() { return { arguments: a.arguments }; }': { readsArguments: false },
    '§function f() { return function () { arguments; }; }': { readsArguments: false },
  },
  TypeScript: {
    '§declare function f(this: A, a?: string, ...b: B[]): void': {
      body: null,
      returned: [],
      returnAnnotation: { type: 'TSVoidKeyword' },
      params: [
        { name: 'a', optional: true, annotation: { type: 'TSStringKeyword' } },
        { name: 'b', rest: true, annotation: { type: 'TSArrayType' } },
      ],
    },
    'class A { §constructor(private a: number = 1, @d readonly b) {} }': {
      params: [
        { name: 'a', default: { value: 1 }, annotation: { type: 'TSNumberKeyword' } },
        { name: 'b', annotation: undefined },
      ],
    },
    'interface A { §set a(v) }': { kind: 'set', body: null, isMember: true },
    '§const f: F = () => {}': { typedByHolder: true },
    '§const f = (() => {}) as F': { typedByHolder: true },
    '§const f = () => {}': { typedByHolder: false, returnAnnotation: undefined },
  },
};

const documented = (...args) =>
  open(...args)
    .getAttachments()[0]
    .nodes.at(-1);

describe('lib/semantics/functions/function-info', () => {
  for (const [kind, rows] of Object.entries(ROWS)) {
    for (const [code, facts] of Object.entries(rows)) {
      it(code, () => {
        for (const reading of READINGS[kind]) {
          const info = describeFunction(documented(code, ...reading));
          expect(info, reading.join()).to.deep.similar(facts);
        }
      });
    }
  }

  it('works the facts out once', () => {
    const node = documented('§() => 1');
    expect(describeFunction(node).returned).to.equal(describeFunction(node).returned);
  });

  describe('namesakes', () => {
    for (const [code, count] of Object.entries({
      '§function f(a); function f(a) {} function g() {}': 2,
      'export function f(a); export function f(b); §export function f() {}': 3,
      '§export default function (a); export default function () {}': 2,
      'class A { §get a() {} set a(v) {} static a() {} }': 2,
      'class A { §[Symbol.split](a); [Symbol.split]() {} [Symbol.match]() {} }': 2,
      'class A { §[a()]() {} [b()]() {} }': 1,
      'run(§() => {}, () => {})': 1,
    })) {
      it(`finds ${count} in ${code}`, () => {
        expect(siblingsOf(documented(code, 'a.ts'))).to.have.length(count);
      });
    }
  });
});
