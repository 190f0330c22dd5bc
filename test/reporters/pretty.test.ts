import fc from 'fast-check';
import stringWidth from 'string-width';
import { Errors } from '../../lib/engine/errors.ts';
import { LineIndex } from '../../lib/jsdoc/location.ts';
import { pretty } from '../../lib/reporters/pretty.ts';

/** In the code, `«…»` is the problem and `‹…›` is what it conflicts with. */
function resultFor(marked, { fix, filename = 'a.js', message = 'Wrong', severity = 'error' } = {}) {
  const text = marked.replace(/[«»‹›]/g, '');
  const offsetOf = (sign) => marked.split(sign)[0].replace(/[«»‹›]/g, '').length;
  const at = { start: offsetOf('«'), end: offsetOf('»') };
  const related = marked.includes('‹') ? { start: offsetOf('‹'), end: offsetOf('›') } : null;
  const lines = new LineIndex(text);
  const errors = new Errors(filename, () => lines);
  errors.source = { id: 'a-rule', severity };
  errors.add(message, { at, related }, fix?.(at, text));
  return errors;
}

function report(results, { run, ...options } = {}) {
  const problems = results.flatMap((errors) => errors.getErrorList());
  const facts = { problems, milliseconds: 84.2, hasBaseline: false, fixed: 'none', ...run };
  return pretty(results, { colors: false, ...options, run: facts });
}

/** The rows between the message and the last line. */
const rowsOf = (marked, { width, ...options } = {}) =>
  report([resultFor(marked, options)], { width })
    .split('\n')
    .slice(3, -3);
const replaceWith = (text, safe = true) => ({
  fix: (at) => ({ title: 'Change it', safe, edits: { ...at, text } }),
});

describe('the pretty reporter', () => {
  it('shows the place, the rule, the comment, the code, the fix and the totals', () => {
    const code = '/**\n * @param «nme»\n */\nfunction f(‹name›) {}';
    expect(report([resultFor(code, replaceWith('name'))]).split('\n')).to.deep.equal([
      'a.js:2:11 error a-rule',
      '  Wrong',
      '',
      '  2 |  * @param nme',
      '    |           ^^^',
      '  3 |  */',
      '  4 | function f(name) {}',
      '    |            ----',
      '',
      '  Safe fix: Change it',
      '  2 -  * @param nme',
      '  2 +  * @param name',
      '',
      'Checked 1 file in 84 ms: 1 error. --fix would fix 1.',
      '',
    ]);
  });

  describe('frames', () => {
    const CASES = {
      tabs: ['\ta\t«b\tc»', '  1 |     a    b    c', '    |          ^^^^^^'],
      'wide characters': ['鐘 «鐘a»', '  1 | 鐘 鐘a', '    |    ^^^'],
      'emoji and combining marks': ['👨‍👩‍👧e\u0301«x»', '  1 | 👨‍👩‍👧e\u0301x', '    |    ^'],
      'control characters': [
        '\x1b\u200f«\u202e»',
        '  1 | \\u001b\\u200f\\u202e',
        '    |             ^^^^^^',
      ],
      'a character with no width': ['a«\u200b»b', '  1 | a\u200bb', '    |  ^'],
      CRLF: ['a\r\n«b\r\n»c', '  2 | b', '    | ^'],
      'the end of a line': ['ab«»\nc', '  1 | ab', '    |   ^'],
      'the end of the file': ['f(\n«»', '  1 | f(', '  2 |', '    | ^'],
      'several lines': [
        'a «b\n * c\n\n * d» e',
        '  1 | a b',
        '    |   ^',
        '  2 |  * c',
        '    |    ^',
        '  3 |',
        '  4 |  * d e',
        '    |    ^',
      ],
      'the ends of a long region': [
        '«a\nb\nc\nd\ne\nf\ng»',
        '  1 | a',
        '    | ^',
        '  2 | b',
        '  3 | c',
        '  4 | d',
        '    :',
        '  7 | g',
        '    | ^',
      ],
      'two places on a line': ['«a» ‹b›', '  1 | a b', '    | ^ -'],
      'one place in the other': ['‹a «b» c›', '  1 | a b c', '    | --^--'],
      'a line that is related as a whole': [
        '«a»\n\n\n‹›b',
        '  1 | a',
        '    | ^',
        '    :',
        '  4 | b',
      ],
      'a related place above': ['‹a›\n«b»', '  1 | a', '    | -', '  2 | b', '    | ^'],
      'a problem of the whole file': ['«»abc'],
    };
    for (const [name, [code, ...rows]] of Object.entries(CASES)) {
      it(`is right with ${name}`, () => expect(rowsOf(code)).to.deep.equal(rows));
    }

    it('leaves out the middle of a long span', () => {
      const rows = rowsOf(`«${'a\n'.repeat(8)}z»`).filter((row) => !row.includes('^'));
      expect(rows.join()).to.equal('  1 | a,  2 | a,  3 | a,  4 | a,    :,  9 | z');
    });

    it('cuts a minified line around each place, and around the fix', () => {
      const code = `${'a'.repeat(9000)}«X»${'b'.repeat(9000)}‹Y›${'c'.repeat(9000)}`;
      expect(rowsOf(code, { width: 27, ...replaceWith('Z') })).to.deep.equal([
        '  1 | …aaaaaaaaXbbbbbbbbb…',
        '    |          ^',
        '  1 | …bbbbbbbbYccccccccc…',
        '    |          -',
        '',
        '  Safe fix: Change it',
        '  1 - …aaaaaaaaXbbbbbbbbb…',
        '  1 + …aaaaaaaaZbbbbbbbbb…',
      ]);
    });

    it('fits any line in the terminal, with the underline below the fault', () => {
      const filler = fc.string({
        unit: fc.constantFrom('a', ' ', '\t', '鐘', '😀', '\x07'),
        maxLength: 90,
        size: 'max',
      });
      const property = fc.property(
        filler,
        filler,
        fc.integer({ min: 30, max: 100 }),
        (a, b, width) => {
          const [code, underline] = rowsOf(`${a}«XY»${b}`, { width });
          expect(stringWidth(code)).to.be.at.most(width);
          expect(underline).to.equal(`${'    |'.padEnd(stringWidth(code.split('XY')[0]))}^^`);
        },
      );
      fc.assert(property, { seed: 1, numRuns: 60 });
    });
  });

  describe('fixes', () => {
    const previewOf = (code, options) => rowsOf(code, options).slice(3);

    it('says when one is unsafe', () => {
      expect(previewOf('«a»', replaceWith('b', false))[0]).to.equal('  Unsafe fix: Change it');
    });

    it('shows only the lines that change', () => {
      const fix = (_, text) =>
        [...text.matchAll(/a/g)].map(({ index }) => ({ start: index, end: index + 1, text: 'b' }));
      expect(previewOf('«a» a\r\nx\r\na', { fix })).to.deep.equal([
        '  Safe fix',
        '  1 - a a',
        '  1 + b b',
        '  3 - a',
        '  3 + b',
      ]);
    });

    it('shows a line that is added or removed', () => {
      expect(previewOf('a\n«»b', replaceWith('new\n')).slice(1)).to.deep.equal(['  2 + new']);
      expect(previewOf('a\n«b\n»c', replaceWith('')).slice(1)).to.deep.equal(['  2 - b']);
    });

    it('cuts both sides of a long line at the same place', () => {
      const rows = previewOf(`${'a'.repeat(90)}«XXXX»bbb`, { width: 27, ...replaceWith('') });
      expect(rows.slice(1)).to.deep.equal(['  1 - …aaaaaaaXXXXbbb', '  1 + …aaaaaaabbb']);
    });

    it('counts the rest of a long change', () => {
      expect(previewOf('«a»', replaceWith('b\n'.repeat(20))).at(-1)).to.equal(
        '    : 12 more lines',
      );
    });

    it('highlights what differs', () => {
      const text = report([resultFor('a «b» c', replaceWith('d'))], { colors: true });
      expect(text).to.contain('a \x1b[7mb\x1b[27m c').and.contain('a \x1b[7md\x1b[27m c');
    });
  });

  it("keeps users' text from the terminal, in names, messages and fixes", () => {
    const text = '\x1b[2J\x9b\u202e\u2066\u200e\r';
    const fix = (at) => ({ title: text, safe: true, edits: { ...at, text } });
    const output = report([resultFor(`«a»${text}`, { filename: text, message: text, fix })]);
    expect(output.replaceAll('\n', '')).not.to.match(/[\p{Cc}\p{Bidi_Control}]/u);
  });

  describe('totals', () => {
    const safe = () => resultFor('«a»', replaceWith('b'));
    const unsafe = () => resultFor('«a»', { ...replaceWith('b', false), severity: 'warning' });
    const lastLine = (results, run) => report(results, { run }).split('\n').at(-2);

    it('counts the files of a clean run', () => {
      const clean = new Errors('a.js', expect.fail);
      expect(report([clean, clean], { run: { milliseconds: 1260 } })).to.equal(
        'Checked 2 files in 1.3 s: no problems.\n',
      );
    });

    it('counts each kind of fix, and offers none that has been tried', () => {
      const results = [safe(), unsafe(), unsafe()];
      const found = 'Checked 3 files in 84 ms: 1 error and 2 warnings';
      expect(lastLine(results)).to.equal(`${found}. --fix would fix 1, --fix-unsafe 2 more.`);
      expect(lastLine(results, { fixed: 'safe' })).to.equal(
        `${found} left. --fix-unsafe would fix 2.`,
      );
      expect(lastLine(results, { fixed: 'all' })).to.equal(`${found} left.`);
    });

    it('counts many problems by rule, and points to a baseline if there is none', () => {
      const results = Array.from({ length: 49 }, safe);
      expect(report(results)).not.to.contain('by rule');
      results[0].source = { id: 'a', severity: 'error' };
      results[0].add('Other');
      expect(report(results))
        .to.contain('Problems by rule\n  49  a-rule  49 with --fix\n   1  a\n')
        .and.contain('--write-baseline');
      expect(report(results, { run: { hasBaseline: true } })).not.to.contain('--write-baseline');
    });
  });
});
