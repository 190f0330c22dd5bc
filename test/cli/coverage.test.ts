import { coverageOf } from '../metadata/open.ts';
import { inProcess } from './in-process.ts';

const FILES = {
  'index.js': "export { a } from './src/a.js';",
  'extra.js': "export { b } from './src/a.js';",
  'src/a.js': '/** d */ export function a() {}\nexport function b() {}\nfunction c() {}',
  'src/d.js': '/** d */ class D {}',
};

describe('cli/coverage', () => {
  const { call, run } = inProcess(FILES);
  const json = async (...args) =>
    JSON.parse((await call(['coverage', '--format', 'json', ...args])).stdout);

  it('lists what lacks a comment, then the share by file and in total', () => {
    const lines = [
      'src/a.js:2: function b has no doc comment',
      'src/a.js:3: function c has no doc comment',
      '',
      '33.33%  1/3  src/a.js',
      '  100%  1/1  src/d.js',
      '   50%  2/4  total',
    ];
    expect(run(['coverage', 'src'])).to.include({
      status: 0,
      stdout: `${lines.join('\n')}\n`,
      stderr: '',
    });
  });

  it('prints the same JSON as the API, for any order of paths and entries', async () => {
    const asText = (value) => `${JSON.stringify(value, null, 2)}\n`;
    expect(run(['coverage', '--format', 'json', 'src/d.js', 'src/a.js']).stdout).to.equal(
      asText(await coverageOf(FILES)),
    );
    expect(
      run(['coverage', '--format', 'json', '--entry', 'index.js', 'extra.js']).stdout,
    ).to.equal(asText(await coverageOf(FILES, { entry: ['extra.js', 'index.js'] })));
  });

  it('exits with 2 below --min, and not at it', async () => {
    expect(await call(['coverage', 'src', '--min', '50%'])).to.include({ status: 0, stderr: '' });
    expect(await call(['coverage', 'src', '--min', '50.01'])).to.include({
      status: 2,
      stderr: 'tagwright: coverage is 50%, below the minimum of 50.01%\n',
    });
    expect(await call(['coverage', '--entry', 'index.js', '--min', '100', 'src'])).to.include({
      status: 0,
    });
  });

  for (const [args, names] of [
    ['--entry index.js src', 'a'],
    ['src --entry=index.js', 'a'],
    ['--entry index.js extra.js src', 'b a'],
    ['--entry index.js --entry extra.js', 'b a'],
    ['--entry *.js', 'b a'],
    ['--entry index.js -- src/a.js', 'a'],
    ['--entry index.js extra.js index.js src/a.js', 'a'],
  ]) {
    it(`tells entries from paths in \`${args}\``, async () => {
      const { exports } = await json(...args.split(' '));
      expect(exports.map(({ name }) => name).join(' ')).to.equal(names);
    });
  }

  it('names a file that does not parse, counts the rest, and exits with 2', async () => {
    const { status, stdout, stderr } = await inProcess({ ...FILES, 'bad.js': ')' }).call([
      'coverage',
      '.',
    ]);
    expect(status).to.equal(2);
    expect(stderr).to.match(/^tagwright: bad\.js:1: .+\n$/);
    expect(stdout).to.contain('2/4  total');
  });

  it('says so if nothing counts', async () => {
    expect(await call(['coverage', 'index.js', '--min', '100'])).to.include({
      status: 0,
      stderr: 'tagwright: there is nothing to count\n',
    });
  });

  it("keeps a name's escape codes from the terminal", async () => {
    const { stdout } = await inProcess({ 'a.js': "class A { '\\x1B[2J'() {} }" }).call([
      'coverage',
      '.',
    ]);
    expect(stdout).to.contain('[2J').and.not.contain('\x1B');
  });

  for (const [args, status, message] of [
    [[], 3, 'no input'],
    [['gone'], 3, 'gone: no such file or directory'],
    [['--entry', 'gone.js', 'src'], 3, 'gone.js: no such file or directory'],
    [['--entry', 'src'], 3, 'src: an entry must be a file, not a directory'],
    [['src', '--entry'], 5, '`--entry` needs a value'],
    [['src', '--format', 'xml'], 5, '`--format` must be text or json, not `xml`'],
    ...['101', '-1', 'most', ''].map((min) => [
      ['src', '--min', min],
      5,
      'a percentage from 0 to 100',
    ]),
  ]) {
    it(`refuses \`coverage ${args.join(' ')}\``, async () => {
      const result = await call(['coverage', ...args]);
      expect(result).to.include({ status, stdout: '' });
      expect(result.stderr).to.contain(message);
    });
  }
});
