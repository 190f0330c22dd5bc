import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { COMMAND, sandbox } from '../sandbox.ts';
import { inProcess } from './in-process.ts';

const WRONG = '/** @param {string} volum */\nfunction ring(volume) {}\n';
const RIGHT = WRONG.replace('volum ', 'volume ');
const CACHE = '.tagwrightcache';

/** A project whose `check` compares a run with the cache to one without, and says what it checked. */
function watched(files = {}, config = {}) {
  const project = inProcess({
    'src/a.js': WRONG,
    'src/b.js': RIGHT,
    '.jscsrc': { preset: 'recommended', additionalRules: ['spy.cjs'], spy: true, ...config },
    'spy.cjs': `module.exports = Object.assign((file) => module.exports.seen.add(file.getFilename()),
      { scopes: ['file'], options: { spy: { allowedValues: [true] } }, seen: new Set() });`,
    ...files,
  });
  const { seen } = createRequire(COMMAND)(project.path('spy.cjs'));

  async function check(...args) {
    const paths = args.some((arg) => /^(?:src|\.$)/.test(arg)) ? [] : ['src'];
    seen.clear();
    const cached = await project.call(['--cache', ...args, ...paths]);
    const checked = [...seen];
    const plain = args.filter((arg) => !arg.startsWith('--cache'));
    expect(cached).to.deep.equal(await project.call([...plain, ...paths]));
    return checked;
  }
  return { ...project, check };
}

const BOTH = ['src/a.js', 'src/b.js'];

describe('cli/cache', () => {
  it('checks only what is new or changed', async () => {
    const { check, write } = watched();
    expect(await check()).to.deep.equal(BOTH);
    expect(await check()).to.deep.equal([]);
    write('src/b.js', WRONG);
    write('src/c.js', WRONG);
    expect(await check()).to.deep.equal(['src/b.js', 'src/c.js']);
  });

  describe('with a type that is imported by its path', () => {
    const user = (specifier) => `/** @type {import('${specifier}').Bell} */\nexport let a;\n`;
    const FILES = {
      'package.json': { name: 'tower' },
      'src/a.js': user('./bell'),
      'src/deep/c.js': user('../bell.js'),
      'src/bell.js': 'export class Bell {}',
    };

    for (const [change, name, text, checked] of [
      ['another file is added', 'src/gong.js', '', ['src/gong.js']],
      ['its file is gone', 'src/bell.js', null, ['src/a.js', 'src/deep/c.js']],
      ['a file with no extension hides it', 'src/bell', '', ['src/a.js']],
    ]) {
      it(`checks ${checked.join(' and ')} when ${change}`, async () => {
        const { check, write, path } = watched(FILES);
        await check();
        if (text === null) fs.rmSync(path(name));
        else write(name, text);
        expect(await check()).to.deep.equal(checked);
      });
    }

    it('checks its user when the folder that it names gets another entry', async () => {
      const entry = { 'src/bell/package.json': { main: '../bell.js' } };
      const { check, write, path } = watched({ ...FILES, ...entry, 'src/a.js': user('./bell/') });
      await check();
      fs.rmSync(path('src/bell/package.json'));
      write('src/bell/index.js', 'export class Gong {}');
      expect(await check()).to.include('src/a.js');
    });

    it('checks its user when the package is installed', async () => {
      const { check, write } = watched({ ...FILES, 'src/a.js': user('bells') });
      await check();
      write('node_modules/bells/index.js', 'export class Gong {}');
      expect(await check()).to.deep.equal(['src/a.js']);
    });
  });

  it('holds for any reporter and limit, and for a file that is saved again as it was', async () => {
    const { check, write } = watched({
      'all.cjs':
        'module.exports = (results) => JSON.stringify(results.map((it) => it.getErrorList()))',
    });
    await check();
    write('src/a.js', WRONG);
    expect(await check('-r', 'sarif', '-m', '1', '--quiet')).to.deep.equal([]);
    await check('-r', './all.cjs');
    await check('-r', './all.cjs');
    expect(await check('-r', './all.cjs')).to.deep.equal([]);
  });

  it('keeps the files that a run leaves out, until they are gone', async () => {
    const { check, write, path, read } = watched();
    await check('src/a.js');
    await check('src/b.js');
    expect(await check()).to.deep.equal([]);
    fs.rmSync(path('src/a.js'));
    write('src/b.js', WRONG);
    await check();
    expect(read(CACHE)).to.contain('src/b.js').and.not.contain('src/a.js');
  });

  describe('once files are older than a tick of the clock', () => {
    const { now } = Date;
    beforeEach(() => (Date.now = () => now() + 60_000));
    afterEach(() => (Date.now = now));

    it('sees an edit that keeps the size and the time of modification', async () => {
      const { check, write, path } = watched();
      fs.utimesSync(path('src/b.js'), 1000, 1000);
      await check();
      await setTimeout(50); // The file system's real clock must tick too.
      write('src/b.js', RIGHT.replace('volume ', 'volumm '));
      fs.utimesSync(path('src/b.js'), 1000, 1000);
      expect(await check()).to.deep.equal(['src/b.js']);
    });

    it('opens no source file, loads no parser and writes nothing', () => {
      const { run, path } = sandbox({
        'src/a.js': WRONG,
        'trace.cjs': `const fs = require('fs'), { openSync } = fs, { now } = Date;
          Date.now = () => now() + 60000;
          fs.openSync = (path, ...rest) => (/a\\.js$/.test(path) && console.error('read'), openSync(path, ...rest));
          require('module').syncBuiltinESMExports();
          process.on('exit', () => /oxc-parser/.test(Object.keys(require.cache)) && console.error('parsed'));`,
      });
      const traced = () =>
        run(['--cache', '-r', 'unix', 'src'], { env: { NODE_OPTIONS: '--require ./trace.cjs' } });
      const first = traced();
      const { ino } = fs.statSync(path(CACHE));
      expect(first.stderr).to.equal('read\nparsed\n');
      expect(traced()).to.include({ stdout: first.stdout, stderr: '', status: 2 });
      expect(fs.statSync(path(CACHE)).ino).to.equal(ino);
    });
  });

  describe('with other flags', () => {
    it('fixes a file whose problems it knows, and then knows the fixed file', async () => {
      const { check, call, read } = watched();
      await check();
      expect(await check('--fix-dry-run')).to.deep.equal(['src/a.js']);
      expect(await call(['--cache', '--fix', 'src'])).to.include({ status: 0 });
      expect(read('src/a.js')).to.equal(RIGHT);
      expect(await check()).to.deep.equal([]);
    });

    it('reports a problem again when a fix is undone', async () => {
      const { check, call, write } = watched();
      await call(['--cache', '--fix', 'src']);
      write('src/a.js', WRONG);
      expect(await check()).to.deep.equal(['src/a.js']);
    });

    it('keeps the problems that a baseline hides', async () => {
      const { check } = watched();
      await check('--write-baseline', 'known.json');
      expect(await check('--baseline', 'known.json')).to.deep.equal([]);
      expect(await check()).to.deep.equal([]);
    });

    for (const flags of ['--report-unused-directives', '--extract=*.tpl', '--preset=google']) {
      it(`is void under ${flags}`, async () => {
        const { check } = watched({ 'src/b.js': '// jscs:disable checkTypes' });
        await check();
        expect(await check(flags)).to.deep.equal(BOTH);
      });
    }
  });

  it('tries a file that did not parse again, and never checks its own file', async () => {
    const { check, read, found } = watched({ 'src/c.js': '(' }, { fileExtensions: '*' });
    await check();
    expect(read(CACHE)).not.to.contain('src/c.js');
    expect((await found(['--cache', '.'])).join()).not.to.contain(CACHE);
  });

  for (const [how, damage] of Object.entries({
    empty: () => '',
    'cut short': (text) => text.slice(0, -20),
    altered: (text) => text.replace('volum', 'other'),
    'other JSON': () => '{"files":null}',
    binary: () => Buffer.from([0, 255, 254, 10, 0]),
  })) {
    it(`replaces a cache that is ${how}`, async () => {
      const { check, read, write } = watched();
      await check();
      write(CACHE, damage(read(CACHE)));
      expect(await check()).to.deep.equal(BOTH);
      expect(await check()).to.deep.equal([]);
    });
  }

  it('is whole after several runs at once', async () => {
    const { folder, problems } = sandbox({ 'a.js': WRONG, 'b.js': RIGHT });
    const exits = ['a.js', 'b.js', '.'].map((path) =>
      once(spawn(process.execPath, [COMMAND, '--cache', path], { cwd: folder }), 'exit'),
    );
    expect((await Promise.all(exits)).map(([status]) => status)).to.deep.equal([2, 0, 2]);
    expect(fs.readdirSync(folder).sort()).to.deep.equal([CACHE, 'a.js', 'b.js']);
    expect(problems(['--cache', '.'])).to.deep.equal(['a.js:1 check-param-names']);
  });

  describe('--cache-location', () => {
    it('takes a file, or a folder that projects share', async () => {
      const [one, other] = [watched(), watched()];
      const shared = `--cache-location=${one.path('store')}/`;
      for (const flag of ['--cache-location=deep/er/file', shared]) {
        expect(await one.check(flag)).to.deep.equal(BOTH);
        await other.check(flag);
        expect(await one.check(flag)).to.deep.equal([]);
      }
      expect(fs.readdirSync(one.path('store'))).to.have.length(2);
      expect(fs.existsSync(one.path(CACHE))).to.equal(false);
    });

    for (const name of ['package.json', 'cache.js', 'package.json/below']) {
      it(`says that it cannot write to ${name}, and reports all the same`, async () => {
        const { call, read } = inProcess({ 'a.js': WRONG, 'package.json': '{}', 'cache.js': '{}' });
        const { status, stderr } = await call(['--cache-location', name, 'a.js']);
        expect(stderr).to.contain(`cannot write the cache to ${name}`);
        expect([status, read('package.json'), read('cache.js')]).to.deep.equal([2, '{}', '{}']);
      });
    }
  });
});
