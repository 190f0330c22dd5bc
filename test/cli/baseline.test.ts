import { readFileSync, rmSync } from 'node:fs';
import { inProcess } from './in-process.ts';

/** Baselines that users have committed must stay readable, so this sample never changes. */
const VERSION_1 = readFileSync('test/fixtures/baseline-1.json', 'utf8');

// A rule of its own keeps the sample apart from the wording of the built-in ones.
const CONFIG = `
function noTodo(file, errors) {
  for (const it of file.getComments()) errors.add(it.value.replace(' TODO', 'Left to do:'), it);
}
Object.assign(noTodo, { scopes: ['file'], options: { noTodo: { allowedValues: [true] } } });
module.exports = { additionalRules: [noTodo], rules: { noTodo: 'error' } };`;
const A = 'run(); // TODO second\n// TODO first\n// TODO first\n';
const WITH = ['--baseline', 'baseline.json'];

const projectWith = (files = {}) =>
  inProcess({
    'tagwright.config.cjs': CONFIG,
    'baseline.json': VERSION_1,
    'src/a.js': A,
    'src/b c.js': '// TODO "third"',
    'src/clean.js': '',
    ...files,
  });

describe('cli/baseline', () => {
  it('writes version 1, sorted, whatever the order, the folder and the limit', async () => {
    const project = projectWith({ 'baseline.json': '' });
    const args = ['--write-baseline', '../baseline.json', '-m', '1', 'b c.js', '.'];
    const { status, stdout, stderr } = await project.call(args, { cwd: project.path('src') });
    expect(project.read('baseline.json')).to.equal(VERSION_1);
    expect({ status, stdout }).to.deep.equal({ status: 0, stdout: '' });
    expect(stderr).to.contain('recorded 4 problems');
  });

  it('passes what is recorded, after lines move, are indented and change their ends', async () => {
    const moved = '\r\n\r\n  // TODO first\r\n{\r\n\trun();   // TODO second\r\n}\r\n// TODO first';
    const project = projectWith({ 'src/a.js': moved, 'baseline.json': `\uFEFF${VERSION_1}` });
    expect(await project.call([...WITH, 'src'])).to.include({ status: 0, stdout: '', stderr: '' });
  });

  it('passes what is recorded in other words', async () => {
    const project = projectWith({ 'baseline.json': VERSION_1.replaceAll('Left to do:', 'Open') });
    expect(await project.call([...WITH, 'src'])).to.include({ status: 0, stdout: '', stderr: '' });
  });

  describe('that version 0.1.0 wrote for the preset strict', () => {
    const [code, baseline] = ['bells.js.txt', 'baseline.json'].map((name) =>
      readFileSync(`test/fixtures/released/${name}`, 'utf8'),
    );
    const args = [...WITH, '--preset', 'strict', 'bells.js'];

    it('passes the code that it was written for', async () => {
      const project = inProcess({ 'bells.js': code, 'baseline.json': baseline });
      expect(await project.call(args)).to.include({ status: 0, stdout: '', stderr: '' });
    });

    it("does not pass one function's problem for another's on a line like it", async () => {
      const other = '/**\n * Adds.\n */\nexport const add = (a) => a + 1;\n';
      const project = inProcess({
        'bells.js': other + code.replace('@retruns', '@returns'),
        'baseline.json': baseline,
      });
      expect(await project.found(args)).to.deep.equal(['bells.js:1 require-returns']);
    });
  });

  it('takes the trailing comma that a merge by hand may leave', async () => {
    const project = projectWith({ 'baseline.json': VERSION_1.replace('}\n    ]', '},\n    ]') });
    expect(await project.call([...WITH, 'src'])).to.include({ status: 0, stderr: '' });
  });

  it('reports a new problem, one more of a known kind, and a known one in another file', async () => {
    const project = projectWith({
      'src/a.js': `other(); // TODO second\n${A}// TODO first\n`,
      'src/clean.js': '// TODO first',
    });
    expect(await project.found([...WITH, 'src'])).to.deep.equal([
      'src/a.js:1 no-todo',
      'src/a.js:5 no-todo',
      'src/clean.js:1 no-todo',
    ]);
    expect((await project.call([...WITH, 'src'])).status).to.equal(2);
  });

  it('counts as stale what is mended or deleted, but not what was not checked', async () => {
    const project = projectWith({ 'src/a.js': '// TODO first' });
    expect((await project.call([...WITH, 'src/b c.js'])).stderr).to.equal('');
    expect((await project.call([...WITH, 'src/a.js'])).stderr).to.contain('has 2 stale entries');
    rmSync(project.path('src/b c.js'));
    const { status, stderr } = await project.call([...WITH, 'src']);
    expect(stderr).to.contain('has 3 stale entries');
    expect(status).to.equal(0);
  });

  it('counts nothing as stale in a file that no longer parses', async () => {
    expect(await projectWith({ 'src/a.js': '}' }).call([...WITH, 'src'])).to.include({
      status: 2,
      stderr: '',
    });
  });

  it('applies to standard input by its name', async () => {
    const args = [...WITH, '--stdin-filename', 'src/a.js'];
    expect(await projectWith().found(args, { input: `// TODO new\n${A}` })).to.deep.equal([
      'src/a.js:1 no-todo',
    ]);
  });

  it('makes the folder, and reads a baseline with nothing in it', async () => {
    const project = projectWith();
    await project.call(['--write-baseline', 'ci/known.json', 'src/clean.js']);
    expect(await project.found(['--baseline', 'ci/known.json', 'src'])).to.have.lengthOf(4);
  });

  it('writes over no file but a baseline', async () => {
    const project = projectWith();
    const { status, stderr } = await project.call(['--write-baseline', 'src/a.js', 'src/b c.js']);
    expect(stderr).to.contain(
      'src/a.js: cannot write the baseline: the file exists and is not a baseline',
    );
    expect(status).to.equal(5);
    expect(project.read('src/a.js')).to.equal(A);
  });

  it('exits 4 if it is missing', async () => {
    expect((await projectWith().call(['--baseline', 'none.json', 'src'])).status).to.equal(4);
  });

  for (const [content, cause] of [
    [VERSION_1.slice(0, 80), 'invalid JSON at line 6'],
    ['[]', 'not a tagwright baseline'],
    [VERSION_1.replace('"version": 1', '"version": 2'), 'its version is 2'],
    [VERSION_1.replace('"count":2', '"count":"2"'), 'count'],
    [VERSION_1.replace('    "src/b', '<<<<<<< HEAD\n$&'), 'merge conflict'],
  ]) {
    it(`exits 5 if it cannot be read: ${cause}`, async () => {
      const { status, stderr } = await projectWith({ 'baseline.json': content }).call([
        ...WITH,
        'src',
      ]);
      expect(stderr).to.contain('baseline.json: cannot read the baseline').and.contain(cause);
      expect(status).to.equal(5);
    });
  }
});
