import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { inProcess } from './in-process.ts';
import { onTerminal } from './terminal.ts';

const BAD = '/** @param {string} nmae x */\nfunction f(name) {}\n';
const CONFIG = { 'tagwright.config.json': { preset: 'recommended' } };
const timeless = (text) => text.replace(/ in [\d.]+ m?s/, '');
const lastLine = (text) => timeless(text).split('\n').at(-2);

describe('the report of the command', () => {
  it('is pretty on a terminal and console in a pipe, whatever the colours', () => {
    const { run } = inProcess({ ...CONFIG, 'a.js': BAD });
    expect(run(['.'], onTerminal(['stdout'])).stdout).to.match(/^.\[1ma\.js:1:21/);
    expect(run(['.'], onTerminal(['stdout'], { NO_COLOR: '1' })).stdout).to.match(/^a\.js:1:21 /);
    const piped = run(['.'], onTerminal(['stderr'], { FORCE_COLOR: '1' })).stdout;
    expect(piped).to.contain('\x1b[1mcheck-param-names: ').and.contain('1 code style error');
  });

  it('goes by standard error when standard output has a diff', () => {
    const { run } = inProcess({ ...CONFIG, 'a.js': BAD });
    const { stdout, stderr } = run(['--fix-dry-run', '-n', '.'], onTerminal(['stderr']));
    expect(stdout).to.match(/^--- a\/a\.js/);
    expect(lastLine(stderr)).to.equal('Checked 1 file: 1 error. --fix would fix 1.');
  });

  describe('--format', () => {
    const { call } = inProcess({ ...CONFIG, 'a.js': BAD });

    it('is another name for --reporter', async () => {
      for (const args of [
        ['--format', 'unix'],
        ['--format', 'unix', '-r', 'unix'],
      ]) {
        expect((await call([...args, '.'])).stdout).to.match(/^a\.js:1:21: check-param-names/);
      }
    });

    it('is refused beside another --reporter', async () => {
      const { status, stdout, stderr } = await call(['--format', 'unix', '-r', 'json', '.']);
      expect([status, stdout]).to.deep.equal([(await call(['--no-such-flag'])).status, '']);
      expect(stderr).to.contain('pass `json` or `unix`, not both');
    });

    it("is suggested for ESLint's -f, which is jscs's --error-filter here", async () => {
      const stderr = /did you mean `--format json`/;
      expect(await call(['-f', 'json', '.'])).to.deep.similar({ status: 5, stderr });
      const filtered = inProcess({ 'a.js': BAD, 'json.js': 'module.exports = () => false;' });
      expect((await filtered.call(['-f', 'json', '.'])).status).to.equal(0);
    });

    it("names what to use for ESLint's formatters", async () => {
      expect((await call(['--format', 'stylish', '.'])).stderr).to.contain('reporter is `pretty`');
      expect((await call(['--format', 'compact', '.'])).stderr).to.contain('reporter is `inline`');
    });
  });

  describe('the last line', () => {
    const WARNED = '/** @param {string} size */\nfunction g(size = 1) {}\n';
    const after = async (...args) => {
      const { call } = inProcess({ ...CONFIG, 'a.js': BAD + WARNED, 'b.js': '' });
      if (args[0] === '--baseline') await call(['--write-baseline', args[1], '.']);
      return lastLine((await call(['-r', 'pretty', ...args, '.'])).stdout);
    };

    it('counts what --quiet and --max-errors hide', async () => {
      const line = 'Checked 2 files: 1 error and 1 warning (1 not shown). --fix would fix 1.';
      expect(await after('--quiet')).to.equal(line);
      expect(await after('--max-errors', '1')).to.equal(line);
    });

    it('tells how many files --fix has changed, and what is left', async () => {
      expect(await after('--fix')).to.equal('Checked 2 files and fixed 1: 1 warning left.');
    });

    it('offers the fixes for standard input, which `fix` in the config leaves alone', async () => {
      const { call } = inProcess({ '.jscsrc': { preset: 'recommended', fix: true } });
      const { stdout } = await call(['-r', 'pretty'], { input: BAD });
      expect(lastLine(stdout)).to.equal('Checked 1 file: 1 error. --fix would fix 1.');
    });

    it('is all that --quiet prints for many warnings', async () => {
      const { call } = inProcess({ 'a.js': `{${BAD}}`.repeat(50) });
      const { stdout } = await call([
        '-r',
        'pretty',
        '--quiet',
        '--rule',
        'check-param-names: 1',
        '.',
      ]);
      expect(timeless(stdout)).to.match(/^Checked 1 file: 50 warnings \(50 not shown\)/);
    });

    it('tells what is new beside a baseline', async () => {
      expect(await after('--baseline', 'old.json')).to.equal('Checked 2 files: no new problems.');
    });
  });

  describe("a rule's related place", () => {
    const files = {
      'tagwright.config.json': {
        additionalRules: ['rule.cjs'],
        rules: { pair: 'error' },
        extract: ['*.vue'],
        excludeFiles: ['rule.cjs'],
      },
      'rule.cjs': `module.exports = Object.assign(
        (node, tag, err) => err('Wrong', { at: tag.name, related: node.params[0] }),
        { tags: ['param'], scopes: ['function'], options: { pair: { allowedValues: [true] } } });`,
      'a.js': BAD,
      'b.vue': '<template></template>\n<script>/** @param a */ function f(b) {}</script>',
    };
    const FRAMES = [
      '  2 | function f(name) {}\n    |            ----\n',
      '  2 | <script>/** @param a */ function f(b) {}</script>\n    |                    ^               -\n',
    ];

    it('is shown in files, in script blocks and in standard input', async () => {
      const { call } = inProcess(files);
      expect((await call(['-r', 'pretty', '.'])).stdout)
        .to.contain(FRAMES[0])
        .and.contain(FRAMES[1]);
      expect((await call(['-r', 'pretty', '-'], { input: BAD })).stdout).to.contain(FRAMES[0]);
    });

    it('comes through threads and the cache', () => {
      const { run } = inProcess(files);
      for (const pass of ['cold', 'warm']) {
        const { stdout } = run(['-r', 'pretty', '--cache', '--jobs', '2', '.']);
        expect(stdout, pass).to.contain(FRAMES[0]).and.contain(FRAMES[1]);
      }
    });

    it('is a related location in SARIF', async () => {
      const { stdout } = await inProcess(files).call(['-r', 'sarif', 'a.js']);
      const [{ physicalLocation }] = JSON.parse(stdout).runs[0].results[0].relatedLocations;
      expect(physicalLocation.region).to.deep.equal({
        startLine: 2,
        startColumn: 12,
        endLine: 2,
        endColumn: 16,
      });
    });
  });

  describe('from a subfolder', () => {
    const FILES = { ...CONFIG, 'pkg/src/a b.js': BAD, 'pkg/tools/b.js': BAD };
    const git = (cwd, args, input) => spawnSync('git', args, { cwd, input, encoding: 'utf8' });
    const urisOf = ({ stdout }) =>
      JSON.parse(stdout).runs[0].results.map(
        (it) => it.locations[0].physicalLocation.artifactLocation.uri,
      );

    it("gives SARIF paths from the repository's root, also through a link", async () => {
      const { call, path } = inProcess({ ...FILES, '.git': 'gitdir: elsewhere' });
      symlinkSync(path('pkg/src'), path('link'), 'junction');
      const cwd = path('pkg/tools');
      expect(urisOf(await call(['-r', 'sarif', '.', '../src'], { cwd }))).to.have.members([
        'pkg/tools/b.js',
        'pkg/src/a%20b.js',
      ]);
      expect(urisOf(await call(['-r', 'sarif', '../../link/a b.js'], { cwd }))).to.deep.equal([
        'pkg/src/a%20b.js',
      ]);
    });

    it('gives SARIF paths from GITHUB_WORKSPACE where there is no repository', () => {
      const { run, path, folder } = inProcess(FILES);
      const options = { cwd: path('pkg/tools'), env: { GITHUB_WORKSPACE: folder } };
      expect(urisOf(run(['-r', 'sarif', '.'], options))).to.deep.equal(['pkg/tools/b.js']);
    });

    for (const [where, root] of [
      ['in', '../..'],
      ['outside', '..'],
    ]) {
      it(`gives a diff of ../src that git applies, ${where} a repository`, async () => {
        const { call, path, read, folder } = inProcess(FILES);
        if (where === 'in') git(folder, ['init']);
        const { stdout, stderr } = await call(['--fix-dry-run', '../src'], {
          cwd: path('pkg/tools'),
        });
        expect(stderr).to.contain(
          `the paths in the diff are relative to ${root}, so apply it there`,
        );
        expect(git(path(`pkg/tools/${root}`), ['apply'], stdout).stderr).to.equal('');
        expect(read('pkg/src/a b.js')).to.equal(BAD.replace('nmae', 'name'));
      });
    }

    it('gives one diff for files in and outside the working folder', async () => {
      const { call, path, read } = inProcess(FILES);
      const { stdout } = await call(['--fix-dry-run', '..'], { cwd: path('pkg/tools') });
      expect(git(path('pkg'), ['apply'], stdout).stderr).to.equal('');
      expect(read('pkg/src/a b.js') + read('pkg/tools/b.js')).not.to.contain('nmae');
    });
  });
});
