import { spawnSync } from 'node:child_process';
import { linkSync, truncateSync } from 'node:fs';
import { usefulThreads } from '../../lib/project/thread-count.ts';
import { COMMAND, sandbox } from '../sandbox.ts';

const WRONG = '/** @param {string} volum */\nfunction ring(volume) {}\n';
const NAMES = Array.from({ length: 12 }, (_, index) => `src/${index + 10}.js`);
const SOURCES = Object.fromEntries(NAMES.map((name, at) => [name, '\n'.repeat(at) + WRONG]));

/** A project with a rule of its own, which can tell the threads apart. */
const withRule = (body, setUp = '', files = {}) =>
  sandbox({
    ...SOURCES,
    'tagwright.config.mjs': `import { isMainThread, threadId } from 'node:worker_threads';
      ${setUp}
      const own = (file, errors) => { ${body} };
      Object.assign(own, { scopes: ['file'], options: { own: { allowedValues: [true] } } });
      export default { preset: 'recommended', additionalRules: [own], own: true };`,
    ...files,
  });

function outputOf({ run }, ...args) {
  const { status, stdout, stderr } = run([...args, 'src']);
  return { status, stdout, stderr };
}

describe('cli/jobs', () => {
  it('uses as many threads as it is told to, and one for so little work', () => {
    const project = withRule('errors.add(`thread ${threadId}`)');
    const threads = (...args) =>
      new Set(outputOf(project, '-r', 'unix', ...args).stdout.match(/thread \d+/g)).size;
    expect([threads('--jobs', '3'), threads()]).to.deep.equal([3, 1]);
  });

  for (const flags of ['--reporter=json', '--fix-dry-run', '--max-errors=5', '--cache']) {
    it(`prints what one thread prints under ${flags}`, () => {
      const project = withRule('errors.add(file.getFilename())', 'console.error("loaded");', {
        'src/11.js': '(',
      });
      const threaded = outputOf(project, flags, '--jobs', '3');
      expect(threaded).to.deep.equal(outputOf(project, flags, '--jobs', '1'));
      expect(threaded.status).to.equal(2);
    });
  }

  it('fixes, also a file that has two names', () => {
    const project = withRule('');
    linkSync(project.path('src/10.js'), project.path('src/100.js'));
    expect(outputOf(project, '--fix', '-j', '3')).to.deep.equal({
      status: 0,
      stdout: '',
      stderr: '',
    });
    for (const name of NAMES)
      expect(project.read(name)).to.equal(SOURCES[name].replace('volum ', 'volume '));
  });

  for (const [parser, depth] of [
    ['oxc', 3900],
    ['esprima', 1500],
  ]) {
    it(`gives deep code the same result, with ${parser}`, () => {
      const nested = (levels) => `x = ${'['.repeat(levels)}${']'.repeat(levels)};`;
      const project = sandbox({
        '.jscsrc': { parser },
        'src/a.js': '',
        'src/b.js': nested(depth),
        'src/c.js': nested(200_000),
      });
      const threaded = outputOf(project, '-r', 'unix', '-j', '3');
      expect(threaded).to.deep.equal(outputOf(project, '-r', 'unix', '-j', '1'));
      expect(threaded.stdout).to.match(/^src\/c.js:.*nested too deeply/m);
    });
  }

  it('does the work of a thread that cannot load the config, and says so once', () => {
    const project = withRule('', 'if (!isMainThread) throw new Error("not here");');
    const { stdout, stderr } = outputOf(project, '-j', '3');
    expect(stdout).to.equal(outputOf(project).stdout);
    expect(stderr).to.match(
      /^tagwright: a worker thread failed.*not here \(at tagwright.config.mjs:2\)\n$/,
    );
  });

  it('loses no file when a thread ends in the middle of it', () => {
    const project = withRule('if (!isMainThread) process.exit(0);');
    expect(outputOf(project, '-j', '2')).to.deep.equal(outputOf(project));
  });

  it('runs under `ulimit -v`', function () {
    if (process.platform !== 'linux') this.skip();
    const args = [
      '-c',
      'ulimit -v 1500000; exec "$@"',
      'sh',
      process.execPath,
      COMMAND,
      '-j',
      '8',
      'src',
    ];
    const { status, stdout } = spawnSync('sh', args, {
      cwd: sandbox(SOURCES).folder,
      encoding: 'utf8',
    });
    expect(stdout).to.contain('12 code style errors');
    expect(status).to.equal(2);
  });

  it('refuses a number of jobs that is none', () => {
    const { status, stderr } = sandbox(SOURCES).run(['--jobs', '0', 'src']);
    expect(stderr).to.contain('`--jobs` must be an integer of at least 1');
    expect(status).to.equal(5);
  });

  for (const [cores, mebibytes, threads] of [
    [2, 100, 1],
    [4, 100, 2],
    [16, 15, 1],
    [16, 36, 4],
    [64, 100, 8],
  ]) {
    it(`takes ${threads} by default for ${mebibytes} MiB on ${cores} cores`, () => {
      const path = sandbox({ 'a.js': '' }).path('a.js');
      truncateSync(path, 1024 * 1024);
      expect(usefulThreads(Array(mebibytes).fill(path), cores)).to.equal(threads);
    });
  }
});
