import { run } from './run.ts';

const CODE = '/**\r\n * @param {Size} size\r\n */\r\nfunction ring(size) {}';

const reportAt = (where, code = CODE) =>
  run(code, { a: { tags: ['param'], check: (node, tag, err) => err('Oh', ...where(node, tag)) } });

describe('lib/engine/errors', () => {
  for (const [form, where, expected] of [
    ['nothing', () => [], '2:3-2:9'],
    ['null', () => [null], '2:3-2:9'],
    ['a part of a tag', (node, tag) => [tag.type], '2:11-2:15'],
    ['a DocLocation', (node, tag) => [tag.name.loc], '2:17-2:21'],
    ['a comment', (node) => [node.jsdoc], '1:0-3:3'],
    ['a node', (node) => [node.id], '4:9-4:13'],
    ["a node's loc", (node) => [node.id.loc], '4:9-4:13'],
    ['a node and an offset', (node) => [node.id, 2], '4:11-4:13'],
    ['a position', () => [{ line: 4, column: 14 }], '4:14-4:18'],
    ['two numbers', () => [4, 14], '4:14-4:18'],
    ['a line', () => [4], '4:0-4:8'],
    ['a line past the end', () => [99, 0], '4:22-4:22'],
  ]) {
    it(`takes ${form} as the place`, () => {
      const [{ line, column, endLine, endColumn, loc }] = reportAt(where).getErrorList();
      expect(`${line}:${column}-${endLine}:${endColumn}`).to.equal(expected);
      expect(loc).to.deep.equal({ line, column });
    });
  }

  it('blames the rule for a place that is none', () => {
    expect(reportAt(() => [{ row: 1 }]).getErrorList()).to.deep.similar([
      { rule: 'internal-error', message: /a location must be/ },
    ]);
  });

  it('counts its problems, and sorts them by place and then by rule', () => {
    const check = (file, errors) => [4, 1].forEach((line) => errors.add('Oh', line, 0));
    const errors = run(CODE, { b: { scopes: ['file'], check }, a: { scopes: ['file'], check } });
    expect(errors.getErrorList().map(({ line, rule }) => line + rule)).to.deep.equal(
      '1a 1b 4a 4b'.split(' '),
    );
    expect([errors.getErrorCount(), errors.isEmpty()]).to.deep.equal([4, false]);
    expect([errors.getFilename(), run(CODE, {}).isEmpty()]).to.deep.equal(['a.ts', true]);
  });

  describe('explainError', () => {
    function explain(code, colors) {
      const errors = reportAt((node, tag) => [tag.name], code);
      return errors.explainError(errors.getErrorList()[0], colors);
    }
    /** The character that the caret points at. */
    function pointedAt(frame) {
      const lines = frame.split('\n');
      const caret = lines.findIndex((line) => line.endsWith('-^'));
      return lines[caret - 1][lines[caret].length - 1];
    }

    it('shows the lines around the problem', () => {
      expect(explain(CODE).split('\n')).to.deep.equal([
        'a: Oh at a.ts :',
        '     1 |/**',
        '     2 | * @param {Size} size',
        '-------------------------^',
        '     3 | */',
        '     4 |function ring(size) {}',
      ]);
    });

    it('is coloured only when asked', () => {
      expect(explain(CODE, true)).to.include('\x1b[32ma.ts');
    });

    it('keeps the caret right after tabs and control characters, which it defuses', () => {
      const frame = explain('\t/** @param {"\x1b[2J"}\tZ */');
      expect(pointedAt(frame)).to.equal('Z');
      expect(frame).to.not.include('\x1b');
    });

    it('shows a minified line only around the problem', () => {
      const frame = explain(`${'a;'.repeat(5000)}/** @param Z */${'a;'.repeat(5000)}`);
      expect(pointedAt(frame)).to.equal('Z');
      expect(frame).to.have.length.below(500);
    });
  });
});
