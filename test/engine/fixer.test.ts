import { fixText } from '../../lib/engine/fixer.ts';
import { settingsOf } from './run.ts';

/** A rule that reports each match of a pattern, with a fix that replaces it. */
const replacing = (pattern, text) => ({
  scopes: ['file'],
  check(file, errors) {
    for (const { index: start, 0: match } of file.getSource().matchAll(pattern)) {
      const span = { start, end: start + match.length };
      errors.add('Oh', span, { ...span, text });
    }
  },
});

const wrap = {
  scopes: ['Literal'],
  check({ start, end, parent }, err) {
    if (parent.type === 'ArrayExpression') return;
    const edits = [
      { start: end, end, text: ']' },
      { start, end: start, text: '[' },
    ];
    err('Oh', null, edits);
  },
};

describe('lib/engine/fixer', () => {
  for (const [title, code, rules, output, left = []] of [
    ['makes every fix', 'a + a', { x: replacing(/a/g, 'bc') }, 'bc + bc'],
    ['makes the edits of a fix together', 'f(1, 2)', { wrap }, 'f([1], [2])'],
    ['fixes what a fix leads to', 'a', { x: replacing(/b/g, 'c'), y: replacing(/a/g, 'b') }, 'c'],
    [
      'lets a fix that overlaps another wait',
      'abc',
      { x: replacing(/ab/g, 'Xb'), y: replacing(/bc/g, 'bY') },
      'XbY',
    ],
    [
      'leaves alone what a directive covers',
      'x; // jscs:ignore\nx',
      { x: replacing(/x/g, 'y') },
      'x; // jscs:ignore\ny',
    ],
    ["keeps the file's line ends", 'a;\r\nb', { x: replacing(/b/g, 'c\nd') }, 'a;\r\nc\r\nd'],
    [
      'leaves out rules that undo each other',
      'a + c',
      { x: replacing(/a/g, 'b'), y: replacing(/b/g, 'a'), z: replacing(/c/g, 'd') },
      'a + d',
      ['x'],
    ],
    ['leaves out a rule that never ends', 'a', { x: replacing(/a$/g, 'aa') }, 'a', ['x']],
    [
      'changes nothing if the result would not parse',
      'a',
      { x: replacing(/a/g, '(') },
      'a',
      ['internal-error', 'x'],
    ],
    ['changes nothing in broken code', 'a(', { x: replacing(/a/g, 'b') }, 'a(', ['parse-error']],
  ]) {
    it(title, () => {
      const fix = (text) => fixText(text, 'a.js', settingsOf(rules));
      const result = fix(code);
      expect(result.output).to.equal(output);
      expect(result.errors.getErrorList().map(({ rule }) => rule)).to.deep.equal(left);
      expect(fix(output).output, 'a second run').to.equal(output);
    });
  }
});
