import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Registry } from '../../lib/config/registry.ts';
import { checkText } from '../../lib/engine/check.ts';
import { RuleSet } from '../../lib/engine/rule-set.ts';
import { expectSoundFixes } from '../../lib/testing/expect-fixes.ts';
import { commentSoup, documentedCode, forAll } from './generate.ts';
import { variantsOf } from './rule-values.ts';

const FIXTURES = ['half-typed.js', 'half-typed.ts'];
/** Pairs of rules that ask for opposite things, so that no config has both. */
const OPPOSITES = [
  ['require-newline-after-description', 'disallow-newline-after-description'],
  ['prefer-tag-spacing', 'prefer-tag-order'],
  ['check-alignment', 'prefer-line-prefix'],
];

const settingsOf = (rules) => ({ ruleSet: new RuleSet(rules), parser: 'oxc' });

const CLOSERS = { '(': ')', '[': ']', '{': '}' };

/** The ways to finish half-typed code with little more than an editor's own closing marks. */
function completionsOf(prefix) {
  const closed = prefix.replace(/\/\*(?:(?!\*\/)[^])*$/, '$&*/').replace(/(?<!\*)\/$/, '');
  const open = [];
  for (const [char] of closed.replace(/\/\*[^]*?\*\//g, '').matchAll(/[()[\]{}]/g)) {
    if (char in CLOSERS) open.unshift(CLOSERS[char]);
    else open.shift();
  }
  // What a comment stands on comes first, as most rules need a function.
  const fillers = [
    ' function f(a) {}',
    ' f(a) {}',
    ' f(a)',
    '',
    ' x',
    '() {}',
    ' {}',
    ' x {}',
    ' = 1',
  ];
  return fillers.flatMap((filler) =>
    ['', ' {}', ' => {}'].map((body) => closed + filler + open.join('').replace(')', `)${body}`)),
  );
}

function parses(code, filename) {
  return checkText(code, filename, settingsOf([])).isEmpty();
}

describe('properties of the built-in rules', () => {
  const variants = new Registry().all.map(variantsOf);
  const everything = settingsOf(variants.flat());

  function expectNone(unwanted, code, filename) {
    const problems = checkText(code, filename, everything).getErrorList();
    const found = problems.find(({ rule }) => unwanted.includes(rule));
    assert.ok(!found, `${found?.message}\n${code}`);
  }

  for (const name of FIXTURES) {
    const text = readFileSync(`test/fixtures/${name}.txt`, 'utf8');

    it(`no prefix of ${name} makes a rule throw`, () => {
      let checked = 0;
      for (let end = 0; end <= text.length; end++) {
        const code = completionsOf(text.slice(0, end)).find((it) => parses(it, name));
        if (code === undefined) continue;
        expectNone(['internal-error', 'parse-error'], code, name);
        checked++;
      }
      expect(checked, 'prefixes that reached the rules').to.be.above(0.85 * text.length);
    });

    it(`no prefix of a comment in ${name} makes a rule throw`, () => {
      for (const section of text.split(/\n\n(?=\/\*\*)/)) {
        for (const { index, 0: comment } of section.matchAll(/\/\*\*[^]*?(?=\*\/)/g)) {
          for (let length = 3; length <= comment.length; length++) {
            const code = section.slice(0, index + length) + section.slice(index + comment.length);
            expectNone(['internal-error', 'parse-error'], code, name);
          }
        }
      }
    });
  }

  it('no generated comment makes a rule throw', () => {
    const soup = commentSoup.map((comment) => `${comment} function _f(a, { b } = {}) {}`);
    forAll(fc.oneof(soup, documentedCode), 300, (code) => {
      expectNone(['internal-error', 'parse-error'], code, 'input.js');
    });
  });

  it('fixes are sound with every fixable rule on', () => {
    const fixable = variants.filter(([{ rule }]) => rule.fixable);
    const choice = fc.record({
      code: documentedCode,
      values: fc.tuple(...fixable.map((list) => fc.nat(list.length - 1))),
      side: fc.nat(1),
    });
    let changed = 0;
    forAll(choice, 400, ({ code, values, side }) => {
      const rules = fixable
        .map((list, index) => list[values[index]])
        .filter(({ id }) => !OPPOSITES.some((pair) => pair[side] === id));
      if (expectSoundFixes(code, 'input.js', settingsOf(rules)) !== code) changed++;
      expectSoundFixes(code, 'input.js', settingsOf(rules), { unsafe: true });
    });
    expect(changed, 'inputs that were fixed').to.be.above(200);
  });
});
