import { parseWithOxc, postponeRawTransfer } from '../../lib/jsdoc/oxc.ts';
import { parse } from '../../lib/source/parse.ts';

function outcomeOf(text, filename, untilRawTransfer) {
  postponeRawTransfer(untilRawTransfer);
  try {
    return parse(text, filename);
  } catch ({ message, offset }) {
    return { message, offset };
  }
}

describe('source/transfer', () => {
  afterEach(() => postponeRawTransfer(0));

  it('is raw once the postponement is used up', () => {
    postponeRawTransfer(10);
    const ways = ['a + b', 'c', 'd + e', 'f'].map((text) => parseWithOxc(text, {}).rawTransfer);
    expect(ways).to.deep.equal([false, false, true, true]);
  });

  for (const [what, filename, text] of [
    ['values that JSON lacks', 'a.js', 'a = [1n, /b/u, 1e999, "\\ud800", c`\\u{`]'],
    ['a shebang and emoji', 'a.js', '#!/bin/node\n"😀"; /** é */ let a;'],
    ['lone surrogates', 'a.js', '/** \udc00 */ f("\ud800", /\ud800/, <a>\ud800</a>) // \ud800'],
    ['comments in the style of HTML', 'a.js', '<!-- a\nb\n--> c'],
    ['optional parameters', 'a.ts', 'class A { m(@(b) /** c */ // d\n e?: F, @g() @h {i}?) {} }'],
    [
      'other parameters',
      'a.ts',
      'class A { constructor(@b c, @d e = 1, @f private g?, @h ...i) {} }',
    ],
    ['decorated members', 'a.ts', '@a export class B { @c d?: E; @f g?() {} }'],
  ]) {
    it(`gives one tree for ${what}, raw or as JSON`, () => {
      const raw = outcomeOf(text, filename, 0);
      expect(raw).to.have.property('tree');
      expect(outcomeOf(text, filename, Infinity)).to.deep.equal(raw);
    });
  }

  it('gives one syntax error, raw or as JSON', () => {
    const raw = outcomeOf('"😀"; let é = ;', 'a.js', 0);
    expect(raw.offset).to.equal(14);
    expect(outcomeOf('"😀"; let é = ;', 'a.js', Infinity)).to.deep.equal(raw);
  });
});
