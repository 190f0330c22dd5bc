const on = (options) => ({ 'id-length': ['error', options] });

describe('lib/rules/id-length', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure(on({ properties: true }))).to.throw(/"always", "never"/);
    });

    cases([
      {
        it: 'min and max',
        rules: on({ min: 3, max: 4 }),
        code: 'var ab, abc, abcd, abcde;',
        errors: [{ message: /shorter than 3/ }, { message: /longer than 4/ }],
      },
      {
        it: 'exceptions and patterns',
        rules: on({ exceptions: ['a'], exceptionPatterns: ['^[x-z]'] }),
        code: 'var a, b, y;',
        errors: [{ message: /`b`/ }],
      },
      {
        it: 'properties',
        rules: on({ properties: 'never' }),
        code: 'obj.a = { b: 1 }; var { c, key: d } = obj;',
        errors: [{ message: /`d`/ }],
      },
    ]);
  });

  describe('behaviour', () => {
    rules({ 'id-length': 'error' });
    const row = (errors) => (code) => ({ it: code, code, errors });
    cases(
      [
        'var x;',
        'function x() {}',
        '(x) => {};',
        '(x = 1) => {};',
        '(...x) => {};',
        'class X {}',
        'class Ab { x() {} }',
        'class Ab { #x = 1; }',
        'try {} catch (e) {}',
        'var [x] = ab;',
        'var { x } = ab;',
        'var { x = 1 } = ab;',
        'var { ab: x } = ab;',
        'ab = { x: 1 };',
        'ab = { x };',
        'ab.x = 1;',
        '({ ab: ab.x } = ab);',
        'import x from "a";',
        'var 𠮷;',
        'var e\u0301;',
      ].map(row(1)),
    );
    cases(
      [
        'x();',
        'ab = x.y;',
        'ab[x] = 1;',
        'var { x: ab } = ab;',
        'ab = { [x]: y };',
        'import { x } from "a";',
        'var ab = x;',
      ].map(row(0)),
    );
  });

  describe('locations', () => {
    rules({ 'id-length': 'error' });
    cases([
      {
        it: 'points at the name',
        code: 'let ab,\n  c = 1;',
        errors: [{ line: 2, column: 2, endColumn: 3 }],
      },
    ]);
  });
});
