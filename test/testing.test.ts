import { defineRule } from '../lib/index.ts';

const BAD = '/** @type {A B} */\n/** @type {C D} */';
const CHECK_TYPES = { checkTypes: true };

/** Runs `declare` against a stand-in for mocha, and gives each case as its outcome or its failure. */
function outcomesOf(declare, options) {
  const real = { it, beforeEach };
  const hooks = [];
  const tests = [];
  globalThis.beforeEach = (hook) => hooks.push(hook);
  globalThis.it = Object.assign((title, test) => tests.push(test), {
    skip: () => tests.push(() => 'skipped'),
    only: (title, test) => tests.push(() => test() ?? 'passed alone'),
  });
  try {
    declare(checker(options));
  } finally {
    Object.assign(globalThis, real);
  }
  return tests.map((test) => {
    try {
      for (const hook of hooks) hook();
      return test() ?? 'passed';
    } catch (error) {
      return error.message;
    }
  });
}

const outcomeOf = (row, options) =>
  outcomesOf(
    ({ cases }) => cases([{ it: 'a', code: BAD, rules: CHECK_TYPES, ...row }]),
    options,
  )[0];

describe('lib/testing', () => {
  describe('a row', () => {
    for (const [row, outcome] of [
      [{ code: 'a' }, /^passed$/],
      [{}, /Expected 0 problems, but found 2[^]*\^ actual 1:11 check-types/],
      [{ errors: 2 }, /^passed$/],
      [{ errors: 1 }, /Expected 1 problem, but found 2/],
      [{ errors: { loc: { line: 1, column: 11 } } }, /^passed$/],
      [{ errors: { loc: { line: 1, column: 12 } } }, /Problem 1 does not match/],
      [{ errors: { lien: 1 } }, /Problem 1 does not match/],
      [{ code: 'a', errors: {} }, /at least 1 problem, but found 0/],
      [{ errors: [{ message: /A B/ }, { line: 2 }] }, /^passed$/],
      [{ errors: [{ line: 1 }, { line: 1 }] }, /Problem 2 does not match/],
      [{ errors: [{ line: 1 }] }, /Expected 1 problem, but found 2/],
      [{ errors: '2' }, /must be a count/],
      [{ erorrs: 2 }, /no key `erorrs`.*`errors`\?/],
      [{ code: undefined }, /needs `code`/],
      [{ code: '(', errors: 1 }, /Unexpected parse-error/],
      [{ code: '(', errors: { rule: 'parse-error' } }, /^passed$/],
      [{ code: 'let a = <A>b', filename: 'a.js' }, /Unexpected parse-error/],
      [{ errors: 2, output: 'other' }, /strictly equal/],
      [{ errors: 2, output: null }, /^passed$/],
      [{ rules: undefined }, /No rule is on/],
      [{ rules: { checkTypes: 'no' } }, /accepted values/],
      [{ rules: { 'check-types': 'warn' }, errors: { severity: 'warning' } }, /^passed$/],
      [{ rules: { jsDoc: CHECK_TYPES }, errors: 2 }, /^passed$/],
      [{ skip: true }, /^skipped$/],
      [{ only: true, errors: 2 }, /^passed alone$/],
    ]) {
      it(`with ${JSON.stringify(row)} gives ${outcome}`, () => {
        expect(outcomeOf(row)).to.match(outcome);
      });
    }

    for (const [fault, check, outcome] of [
      ['throws', (node) => node.nothing(), /Unexpected internal-error/],
      ['breaks the code', (it, err) => err('Oh', it, { ...it, text: '(' }), /would break/],
      ['never settles', (it, err) => err('Oh', it, { ...it, text: `${it.name}a` }), /not converge/],
    ]) {
      it(`fails if the rule ${fault}`, () => {
        const rule = defineRule({ options: { ours: {} }, scopes: ['Identifier'], check });
        const row = { code: 'a', rules: { ours: true }, errors: 1 };
        expect(outcomeOf(row, { additionalRules: [rule] })).to.match(outcome);
      });
    }
  });

  it("sets the rules before each case, and keeps a row's own rules to that row", () => {
    const outcomes = outcomesOf(({ rules, cases }) => {
      rules(CHECK_TYPES);
      cases([
        { it: 'a', code: BAD, rules: { checkParamNames: true } },
        { it: 'b', code: BAD, errors: 2 },
      ]);
    });
    expect(outcomes).to.deep.equal(['passed', 'passed']);
  });

  describe('check', () => {
    const { configure, check } = checker();

    it('takes the body of a function, with its comments and without its indentation', () => {
      configure(CHECK_TYPES);
      const errors = check(function () {
        /** @type {A B} */
      });
      expect(errors.getErrorList()).to.deep.similar([{ loc: { line: 1, column: 11 } }]);
    });

    it('starts each case with no rules', () => {
      expect(check(BAD).isEmpty()).to.be.true;
    });

    it('refuses a function that has no body', () => {
      expect(() => check(() => String({}))).to.throw(/needs a body/);
    });
  });

  describe('.deep.similar', () => {
    const actual = { a: { b: 1, c: 'text' }, list: [{ d: 1, e: 2 }], set: new Set([1]) };

    it('passes on a part', () => {
      expect(actual).to.deep.similar({ a: { c: /ex/ }, list: [{ e: 2 }], set: new Set([1]) });
    });

    for (const [difference, expected] of Object.entries({
      value: { a: { b: '1' } },
      key: { z: {} },
      pattern: { a: { c: /z/ } },
      length: { list: [] },
      set: { set: new Set([2]) },
    })) {
      it(`fails on a different ${difference}`, () => {
        expect(() => expect(actual).to.deep.similar(expected)).to.throw(/to be similar/);
        expect(actual).to.not.deep.similar(expected);
      });
    }
  });
});
