import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import Ajv from 'ajv';
import { SaxesParser } from 'saxes';
import { Errors } from '../../lib/engine/errors.ts';
import { LineIndex } from '../../lib/jsdoc/location.ts';
import { REPORTERS } from '../../lib/reporters/index.ts';

const require = createRequire(import.meta.url);

function resultFor(filename, text, ...problems) {
  const errors = new Errors(filename, () => new LineIndex(text));
  for (const [id, severity, message, start, end] of problems) {
    errors.source = { id, severity };
    errors.add(message, { start, end });
  }
  return errors;
}

const RESULTS = [
  resultFor(
    'src/a.js',
    'one\n\ttwo\nthree\nfour\nfive',
    ['first', 'error', 'Wrong', 5, 8],
    ['second', 'warning', 'Odd', 15, 24],
  ),
  resultFor('clean.js', ''),
];

const NAME = 'a b,c:<&">%#?\n::error::\x1b[2J.js';
const MESSAGE = ']]></a>&"%0A\n::error::\x1b[2J\x9b\u202e\0[x](y)';
const HOSTILE = [resultFor(NAME, `/** ${MESSAGE} */`, ['first', 'error', MESSAGE, 0, 3])];

const summaryOf = (id) => (id === 'first' ? 'The first rule.' : undefined);
const report = (name, results = RESULTS, colors = false, notify = expect.fail) => {
  const problems = results.flatMap((errors) => errors.getErrorList());
  const run = { problems, milliseconds: 0, hasBaseline: false, fixed: 'none' };
  return REPORTERS[name](results, { colors, summaryOf, notify, run });
};
const lines = (...all) => `${all.join('\n')}\n`;

/** Throws unless the XML is well formed. */
function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

describe('reporters', () => {
  it('console gives code frames and totals', () => {
    expect(report('console')).to.equal(
      lines(
        'first: Wrong at src/a.js :',
        '     1 |one',
        '     2 | two',
        '---------^',
        '     3 |three',
        '     4 |four',
        '',
        'warning: second: Odd at src/a.js :',
        '     2 | two',
        '     3 |three',
        '     4 |four',
        '--------^',
        '     5 |five',
        '',
        '',
        '1 code style error and 1 warning found.',
      ),
    );
  });

  it('console shows a minified line only around the problem', () => {
    const text = `${'a'.repeat(5000)}X${'b'.repeat(5000)}\r\nshort`;
    const frame = report('console', [
      resultFor('a.js', text, ['first', 'error', 'Wrong', 5000, 5001]),
    ]);
    const [, code, pointer, next] = frame.split('\n');
    expect(code).to.have.lengthOf(208);
    expect(code[pointer.indexOf('^')]).to.equal('X');
    expect(next).to.equal('     2 |');
  });

  it('text is console, never in colour', () => {
    expect(report('console', RESULTS, true)).to.contain('\x1b[1mfirst: Wrong\x1b[22m');
    expect(report('text', RESULTS, true)).to.equal(report('console'));
  });

  for (const name of ['inline', 'inlinesingle']) {
    it(`${name} gives a line for each problem`, () => {
      expect(report(name)).to.equal(
        lines(
          'src/a.js: line 2, col 2, first: Wrong',
          'src/a.js: line 4, col 1, warning: second: Odd',
        ),
      );
    });
  }

  it('unix gives a line for each problem', () => {
    expect(report('unix')).to.equal(
      lines('src/a.js:2:2: first: Wrong', 'src/a.js:4:1: warning: second: Odd'),
    );
  });

  it('summary counts by file and by rule', () => {
    const rows = report('summary')
      .match(/^│.*/gm)
      .map((row) => row.match(/[^│ ]+/g).join(' '));
    expect(rows).to.deep.equal([
      'Path Total Errors',
      'src/a.js 2',
      'Rule Total Errors Files With Errors',
      'first 1 1',
      'second 1 1',
      'All 2 1',
    ]);
  });

  it('json has a key for every file', () => {
    expect(JSON.parse(report('json'))).to.deep.equal({
      'src/a.js': [
        {
          line: 2,
          column: 2,
          endLine: 2,
          endColumn: 5,
          rule: 'first',
          severity: 'error',
          message: 'Wrong',
        },
        {
          line: 4,
          column: 1,
          endLine: 5,
          endColumn: 5,
          rule: 'second',
          severity: 'warning',
          message: 'Odd',
        },
      ],
      'clean.js': [],
    });
  });

  it('checkstyle lists every file, and ends each source with the rule', () => {
    const error = (rule) => ({ tag: 'error', source: `tagwright.${rule}` });
    expect(elementsOf(report('checkstyle'))).to.deep.equal([
      { tag: 'checkstyle', version: '4.3' },
      { tag: 'file', name: 'src/a.js' },
      { ...error('first'), line: '2', column: '2', severity: 'error', message: 'first: Wrong' },
      { ...error('second'), line: '4', column: '1', severity: 'warning', message: 'second: Odd' },
      { tag: 'file', name: 'clean.js' },
    ]);
  });

  it('junit has a test case for each file, whose first failure lists them all', () => {
    const testcase = (name) => ({ tag: 'testcase', name, classname: 'tagwright', file: name });
    const second = 'warning: second: Odd (line 4, col 1)';
    expect(elementsOf(report('junit'))).to.deep.equal([
      { tag: 'testsuite', name: 'tagwright', tests: '2', failures: '2' },
      { ...testcase('src/a.js'), failures: '2' },
      { tag: 'failure', type: 'first', message: `first: Wrong (line 2, col 2)\n${second}` },
      { tag: 'failure', type: 'second', message: second },
      { ...testcase('clean.js'), failures: '0' },
    ]);
  });

  describe('github', () => {
    const { env } = process;
    beforeEach(() => (process.env = { ...env, GITHUB_WORKSPACE: process.cwd() }));
    afterEach(() => (process.env = env));

    it('gives an annotation for each problem', () => {
      expect(report('github')).to.equal(
        lines(
          '::error file=src/a.js,line=2,endLine=2,col=2,endColumn=4,title=first::Wrong',
          '::warning file=src/a.js,line=4,endLine=5,title=second::Odd',
        ),
      );
    });

    it('gives paths from the root of the checkout', () => {
      process.env.GITHUB_WORKSPACE = resolve('src');
      expect(report('github')).to.match(/^::error file=a\.js,/);
    });

    it('lets no name or message start a command or a property', () => {
      const [, properties, message] = /^::error ([^:]*)::(.*)\n$/.exec(report('github', HOSTILE));
      expect(properties.split(',')[0]).to.equal(
        'file=a b%2Cc%3A<&">%25#?%0A%3A%3Aerror%3A%3A\\u001b[2J.js',
      );
      expect(message).to.match(/^]]><\/a>&"%250A%0A::error::/);
    });
  });

  describe('sarif', () => {
    const runOf = (results) => JSON.parse(report('sarif', results)).runs[0];
    const uriOf = ({ results }) => results[0].locations[0].physicalLocation.artifactLocation.uri;

    it('is valid against the 2.1.0 schema', () => {
      const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
      ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
      const folder = dirname(require.resolve('@microsoft/jest-sarif'));
      const validate = ajv.compile(require(`${folder}/schemas/sarif-2.1.0-rtm.5.json`));
      for (const results of [RESULTS, HOSTILE, []]) {
        expect(validate(JSON.parse(report('sarif', results))), ajv.errorsText(validate.errors)).to
          .be.true;
      }
    });

    it('describes the rules and places the problems', () => {
      const { tool, results } = runOf(RESULTS);
      const rule = (id, text, help = text) => ({
        id,
        shortDescription: { text },
        fullDescription: { text },
        help: { text: help },
      });
      expect(tool.driver.rules).to.deep.equal([
        rule(
          'first',
          'The first rule.',
          'The first rule. For details, run `npx tagwright rules first`.',
        ),
        rule('second', 'Problems reported by the rule second.'),
      ]);
      const region = { startLine: 4, startColumn: 1, endLine: 5, endColumn: 5 };
      expect(results[1]).to.deep.equal({
        ruleId: 'second',
        ruleIndex: 1,
        level: 'warning',
        message: { text: 'Odd' },
        locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a.js' }, region } }],
      });
    });

    it('gives a relative URI for a file in the working folder, and else an absolute one', () => {
      const uriFor = (path) =>
        uriOf(runOf([resultFor(resolve(path), '', ['first', 'error', '', 0, 0])]));
      expect(uriFor('a é.js')).to.equal('a%20%C3%A9.js');
      expect(uriFor('../a.js')).to.match(/^file:\/\/\/.*a\.js$/);
    });

    it('doubles braces, so that none is a placeholder', () => {
      const { results } = runOf([resultFor('a.js', '', ['first', 'error', '`{0}` {{a}}', 0, 0])]);
      expect(results[0].message.text).to.equal('`{{0}}` {{{{a}}}}');
    });

    it('tells of more results than GitHub takes, and keeps them all', () => {
      const [problem] = RESULTS[0].getErrorList();
      const many = (length) => [new Errors('a.js', expect.fail, Array(length).fill(problem))];
      const notices = [];
      report('sarif', many(25_000), false, (it) => notices.push(it));
      const text = report('sarif', many(25_001), false, (it) => notices.push(it));
      expect(JSON.parse(text).runs[0].results).to.have.lengthOf(25_001);
      expect(notices).to.deep.equal([
        'the report has 25001 results, but GitHub accepts at most 25000; use `--max-errors 25000` or a baseline',
      ]);
    });

    it('keeps names and messages as text', () => {
      expect(decodeURIComponent(uriOf(runOf(HOSTILE)))).to.equal(NAME);
      expect(runOf(HOSTILE).results[0].message.text).to.contain('\\[x\\](y)');
    });
  });

  describe("users' text", () => {
    for (const name of Object.keys(REPORTERS)) {
      it(`holds nothing that a terminal obeys in ${name}`, () => {
        expect(report(name, HOSTILE).replaceAll('\n', '')).not.to.match(/[\p{Cc}\u202e]/u);
      });
    }

    for (const name of ['inline', 'unix']) {
      it(`stays on one line in ${name}`, () => expect(report(name, HOSTILE)).to.match(/^.*\n$/));
    }

    it('comes back as it was from json', () => {
      expect(JSON.parse(report('json', HOSTILE))[NAME][0].message).to.equal(MESSAGE);
    });

    for (const name of ['checkstyle', 'junit']) {
      it(`adds no element to ${name}`, () => {
        const elements = elementsOf(report(name, HOSTILE));
        expect(elements).to.have.lengthOf(3);
        expect(elements[1].name).to.equal(NAME.replace('\x1b', '\uFFFD'));
      });
    }
  });

  it('prints nothing for a clean run, but for pretty, the summary and the data formats', () => {
    const silent = Object.keys(REPORTERS).filter((name) => report(name, [RESULTS[1]]) === '');
    expect(silent).to.have.members(['console', 'text', 'inline', 'inlinesingle', 'unix', 'github']);
  });
});
