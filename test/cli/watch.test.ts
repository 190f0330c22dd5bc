import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { COMMAND, sandbox } from '../sandbox.ts';
import { inProcess } from './in-process.ts';
import { onTerminal } from './terminal.ts';

const WRONG = '/** @param {number} volum */\nexport function peal(volume) {}\n';
const BELL = 'export class Bell {\n  ring() {}\n}\n';
const LINK = '/** See {@link Bell#ring}. */\nexport const a = 1;\n';

describe('tagwright --watch', function () {
  this.timeout(60_000);
  let child;
  afterEach(async () => {
    if (child?.exitCode !== null) return;
    child.kill();
    await once(child, 'exit');
  });

  function watching(files, args = [], { env } = {}) {
    const project = sandbox({ 'package.json': { name: 'bells' }, ...files });
    child = spawn(process.execPath, [COMMAND, '--watch', '-r', 'json', ...args], {
      cwd: project.folder,
      env: { ...process.env, ...env },
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].on('data', (chunk) => {
        output[name] += chunk;
        child.emit('output');
      });
    }
    const until = async (test) => {
      while (!test()) await once(child, 'output');
    };
    /** Each as a list of `file rule`. */
    const reports = () =>
      output.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) =>
          Object.entries(JSON.parse(line)).flatMap(([file, problems]) =>
            problems.map(({ rule }) => `${file} ${rule}`),
          ),
        );
    return {
      ...project,
      output,
      reports,
      shows: (...expected) => until(() => reports().at(-1)?.join() === expected.join()),
      says: (pattern) => until(() => pattern.test(output.stderr)),
    };
  }

  it('follows edits, atomic saves, and files and folders that come and go', async () => {
    const project = watching({
      'bell.js': BELL,
      'a.js': LINK,
      'old.js': WRONG,
      'tagwright.config.json': { preset: 'recommended', jsDoc: { checkLinks: true } },
    });
    const [link, old] = ['a.js check-links', 'old.js check-param-names'];
    await project.shows(old);
    project.write('bell.js', BELL.replace('ring', 'toll'));
    await project.shows(link, old);
    project.write('bell.js.tmp', BELL);
    renameSync(project.path('bell.js.tmp'), project.path('bell.js'));
    await project.shows(old);
    project.write('new/deep/b.js', WRONG);
    await project.shows('new/deep/b.js check-param-names', old);
    rmSync(project.path('new'), { recursive: true });
    rmSync(project.path('bell.js'));
    await project.shows(link, old);
    project.write('package.json', { name: 'bells', dependencies: { bell: '1' } });
    await project.shows(old);
    project.write('.gitignore', 'old.js\n');
    await project.shows();
    project.write('.gitignore', '');
    await project.shows(old);
    project.write('old.js', '');
    await project.shows();

    child.kill('SIGINT');
    expect(await once(child, 'exit')).to.deep.equal([0, null]);
  });

  it('sees the rest of the project, and outlives the folder that it checks', async () => {
    const project = watching({ 'bell.js': BELL, 'src/a.js': LINK }, ['--cache', 'src']);
    await project.shows();
    project.write('bell.js', BELL.replace('ring', 'toll'));
    await project.shows('src/a.js check-links');
    rmSync(project.path('src'), { recursive: true });
    await project.says(/src: no such file/);
    project.write('src/b.js', WRONG);
    await project.shows('src/b.js check-param-names');
  });

  it('finds the affected file among many that have read the edited one', async () => {
    const readers = Array.from({ length: 12 }, (_, at) => [`${at}.js`, LINK]);
    const bell = BELL.replace('ring() {}', 'ring() {}\n  toll() {}');
    const project = watching({
      ...Object.fromEntries(readers),
      'bell.js': bell,
      'a.js': LINK.replace('ring', 'toll'),
    });
    await project.says(/watching/);
    project.write('bell.js', BELL);
    await project.says(/watching[^]*watching/);
    expect(project.reports()).to.deep.equal([[], ['a.js check-links']]);
  });

  it('loads a changed config and its modules again, and outlives a broken one', async () => {
    const project = watching({ 'a.js': WRONG, 'keep.mjs': 'export const keep = false;' });
    await project.shows('a.js check-param-names');
    project.write('tagwright.config.mjs', 'export default {');
    await project.says(/tagwright\.config\.mjs: .*\n.*watching/);
    project.write(
      'tagwright.config.mjs',
      "import { keep } from './keep.mjs';\nexport default { preset: 'recommended', errorFilter: () => keep };",
    );
    await project.shows();
    project.write('keep.mjs', 'export const keep = true;');
    await project.shows('a.js check-param-names');
  });

  for (const [where, options, times] of [
    ['once in a pipe', {}, 1],
    ['again on a terminal that it has cleared', onTerminal(['stdout']), 2],
  ]) {
    it(`shows a notice ${where}`, async () => {
      const project = watching({ 'a.js': '', 'tagwright.config.json': {} }, [], options);
      await project.says(/watching/);
      project.write('a.js', WRONG);
      await project.says(/watching[^]*watching/);
      expect(project.output.stderr.match(/turns on no rules/g)).to.have.length(times);
    });
  }

  it('gives notice of a config in a new folder', async () => {
    const project = watching({
      'a.js': '',
      'node_modules/p/.jscsrc': {},
      'node_modules/p/b.js': '',
    });
    await project.says(/watching/);
    renameSync(project.path('node_modules/p'), project.path('p'));
    await project.says(/\.jscsrc is not read/);
  });

  it('does not take its own writes for changes', async () => {
    const project = watching({ 'a.js': WRONG }, ['--fix', '--cache']);
    await project.says(/watching/);
    project.write('b.js', BELL.replace('ring', 'toll') + LINK);
    await project.shows('b.js check-links');
    expect(project.read('a.js')).to.include('{number} volume');
    expect(project.reports()).to.have.length(2);
  });

  it('ends at a mistake in the command', async () => {
    const project = sandbox();
    expect(project.run(['--watch', 'nowhere']).status).to.equal(3);
    expect(project.run(['--watch', '--config', 'nowhere.json']).status).to.equal(4);
    for (const flag of [
      '-',
      '--changed',
      '--fix-dry-run',
      '--run-examples',
      '--write-baseline=b',
    ]) {
      const { status, stderr } = await inProcess().call(['--watch', flag]);
      expect(status).to.equal(5);
      expect(stderr).to.include('`--watch`');
    }
  });
});
