import { run } from './run.ts';

const onEach = (group) => ({ tags: ['bad'], group, check: (node, tag, err) => err('Oh') });
const RULES = { 'doc-one': onEach('js-doc'), 'doc-two': onEach('js-doc'), ours: onEach() };
const ALL = 'doc-one doc-two ours';

/** Code in which `§` has a problem of each rule, and the rules that still report at each `§`. */
const ROWS = [
  ['§\n// T:disable\n§\n// T:enable\n§', ALL, '', ALL],
  ['/* T: disable */ § /* T:enable */\n§', '', ALL],
  ['// T:disable jsDoc\n§', 'ours'],
  ['// T:disable docOne, ours\n§', 'doc-two'],
  ['// T:disable doc-one\n§', 'doc-two ours'],
  ['// T:disable jsDoc.docOne\n§', 'doc-two ours'],
  ['// T:disable ours -- docOne is fine\n§', 'doc-one doc-two'],
  ['// T:disable -- generated\n§', ''],
  ['// T:disable requireCurlyBraces\n§', ALL],
  ['// T:disable\n// T:enable docOne\n§', 'doc-one'],
  ['// T:disable jsDoc\n// T:enable docTwo\n§', 'doc-two ours'],
  ['// T:disable ours\r// T:enable\r§', ALL],
  ['§\n§ // T:ignore\n§', ALL, '', ALL],
  ['/* T:ignore jsDoc */ §\r\n§', 'ours', ALL],
  ['// T:ignore\n§', ALL],
  ['"// T:disable"; // see T:disable\n// T:disabled\n§', ALL],
];

describe('directives', () => {
  for (const tool of ['jscs', 'tagwright']) {
    for (const [template, ...expected] of ROWS) {
      const text = template.replaceAll('T:', `${tool}:`);
      it(JSON.stringify(text), () => {
        const problems = run(text.replaceAll('§', '/** @bad */'), RULES).getErrorList();
        const left = text.split(/\r\n?|\n/).flatMap((line, index) => {
          const here = problems.filter((problem) => problem.line === index + 1);
          return line.includes('§') ? here.map(({ rule }) => rule).join(' ') : [];
        });
        expect(left).to.deep.equal(expected);
      });
    }
  }

  it('ignores the whole of a doc comment that ends on the line', () => {
    expect(run('/**\n * @bad\n */ // jscs:ignore', RULES).getErrorList()).to.be.empty;
  });

  it('hides neither a syntax error nor the failure of a rule', () => {
    const rules = { a: { scopes: ['file'], check: (file) => file.nothing() } };
    const [failure] = run('// jscs:disable', rules).getErrorList();
    const [syntax] = run('// jscs:disable\n(', rules).getErrorList();
    expect([failure.rule, syntax.rule]).to.deep.equal(['internal-error', 'parse-error']);
  });
});
