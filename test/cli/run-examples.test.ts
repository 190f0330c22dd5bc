import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { COMMAND, sandbox } from '../sandbox.ts';

const source = (...lines) =>
  `/**\n * @example\n${lines.map((it) => ` * ${it}\n`).join('')} */\nexport const add = (a, b) => a + b;\n`;
const WRONG = source('add(1, 2); // => 4', '[1].map(() => {', '  add.twice();', '});');
const RUN = ['--run-examples', '.'];
const projectWith = (files, config = {}) =>
  sandbox({ 'package.json': {}, 'tagwright.config.json': config, ...files });

describe('cli/run-examples', () => {
  it('reports at the result and at the line that throws, and sums up on standard error', () => {
    const project = projectWith({
      'a.js': WRONG,
      'b.js': source("console.log('noise');", 'add(price, 1); // => 2'),
    });
    expect(project.run([...RUN, '--list-skipped', '-r', 'unix'])).to.include({
      status: 2,
      stdout:
        'a.js:3:21: example-result: The example shows `4`, but the result is `3`\n' +
        'a.js:5:6: example-throws: This code throws `TypeError: add.twice is not a function`\n',
      stderr:
        'tagwright: b.js:4:25: skipped, in a fragment: `price` is not defined\n' +
        'tagwright: 2 examples: 1 claim checked, 1 skipped (1 in a fragment)\n',
    });
  });

  it('runs nothing without the flag, and takes its rules in configs and directives', () => {
    const config = {
      rules: { 'example-result': 'error', 'check-types': 'error' },
      examples: { setup: 'none.js' },
    };
    const project = projectWith(
      { 'a.js': `// tagwright:disable example-throws\n${WRONG}` },
      config,
    );
    expect(project.run(['--report-unused-directives', '.'])).to.include({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  it('obeys levels and directives', () => {
    const disabled = (code) => `// tagwright:disable example-throws\n${code}`;
    const files = { 'a.js': disabled(WRONG), 'b.js': disabled(source('add(1, 2);')) };
    const project = projectWith(files, { rules: { 'example-result': 'warn' } });
    expect(project.problems([...RUN, '--report-unused-directives'])).to.eql([
      'a.js:4 example-result',
      'b.js:1 unused-directive',
    ]);
    expect(project.run([...RUN, '--quiet'])).to.include({ status: 0, stdout: '' });
  });

  it('works with a baseline, which a run without the flag does not find stale', () => {
    const project = projectWith({ 'a.js': WRONG }, { rules: { 'check-types': 'error' } });
    project.run([...RUN, '--write-baseline', 'known.json']);
    expect(project.problems([...RUN, '--baseline', 'known.json'])).to.eql([]);
    expect(project.run(['.', '--baseline', 'known.json']).stderr).to.equal('');
  });

  it('never caches their problems', () => {
    const project = projectWith({
      'a.js': source("require('./b.js').one; // => 1"),
      'b.js': 'export const one = 1;',
    });
    expect(project.problems([...RUN, '--cache'])).to.eql([]);
    project.write('b.js', 'export const one = 22;');
    expect(project.problems([...RUN, '--cache'])).to.eql(['a.js:3 example-result']);
    expect(project.problems(['.', '--cache'])).to.eql([]);
  });

  it('writes the real result under --fix-unsafe alone, along with other fixes', () => {
    const text = (type, result) =>
      `/** @type {${type}} */\nlet a;\n${source('[add(1, 2)];', result, 'add.twice();')}`;
    const stale = '// => [\n * //   4\n * // ] (the sum)';
    const project = projectWith(
      { 'a.js': text('String', stale) },
      { jsDoc: { checkTypes: 'strictNativeCase' } },
    );
    project.run([...RUN, '--fix']);
    expect(project.read('a.js')).to.equal(text('string', stale));
    project.write('a.js', text('String', stale));
    expect(project.problems([...RUN, '--fix-unsafe'])).to.eql(['a.js:7 example-throws']);
    expect(project.read('a.js')).to.equal(text('string', '// => [3] (the sum)'));
  });

  it('says once that a module does not load', () => {
    const code = `import './broken.js';\n${source('add(1, 2); // => 3')}`;
    const project = projectWith({
      'a.js': code,
      'b.js': code,
      'broken.js': "throw new Error('No rope');",
    });
    expect(project.run([...RUN, '-r', 'unix']).stdout).to.equal(
      'a.js:4:4: example-throws: The examples cannot run, because a module failed to load: broken.js: Error: No rope\n',
    );
  });

  it('refuses a broken setup, and standard input', () => {
    const project = projectWith({ 'a.js': WRONG }, { examples: { setup: 'none.js' } });
    const { status, stderr } = project.run(RUN);
    expect(status).to.equal(5);
    expect(stderr).to.match(/none\.js: cannot load `examples.setup`: there is no such file\n$/);
    expect(project.run(['--run-examples'], { input: WRONG }).stderr).to.include(
      'pass files or directories',
    );
  });

  it('survives an example that takes all the memory', () => {
    const greedy = source('const all = [];', 'for (;;) all.push(new Array(1e7).fill(0));');
    const project = projectWith(
      { 'a.js': greedy, 'b.js': WRONG },
      { examples: { timeout: 50_000 } },
    );
    expect(project.run([...RUN, '-r', 'unix']).stdout).to.match(
      /^a.js:4:4: .*out of memory.*\nb.js:3/,
    );
  });

  it('leaves no process behind when it is killed', async function () {
    if (process.platform === 'win32') this.skip();
    const project = projectWith(
      { 'a.js': source('while (add(1, 1));') },
      { examples: { timeout: 50_000 } },
    );
    const command = spawn(process.execPath, [COMMAND, ...RUN], {
      cwd: project.folder,
      stdio: 'ignore',
    });
    const processes = () =>
      spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
        .stdout.split('\n')
        .map((it) => it.trim().split(/\s+/));
    const childOf = (parent) => processes().find(([, ppid]) => ppid === String(parent))?.[0];
    // The child starts esbuild's process once it has a watchdog.
    let child;
    while (!(child = childOf(command.pid)) || !childOf(child)) await setTimeout(50);
    await setTimeout(300);
    command.kill('SIGKILL');
    await once(command, 'exit');
    while (processes().some(([pid, , state]) => pid === child && !state.startsWith('Z')))
      await setTimeout(50);
  });

  it('has a helper that makes each example a mocha test', () => {
    const helper = pathToFileURL(resolve('dist/testing.js'));
    const project = projectWith({
      'src/a.js': source('add(1, 2); // => 3'),
      'src/b.js': source('add(1, 2); // => 4'),
      'src/c.js': source('add(price, 2); // => 4'),
      'examples.mjs': `import { examples } from '${helper}';\nexamples('src');`,
    });
    const mocha = [resolve('node_modules/mocha/bin/mocha.js'), '-R', 'json', 'examples.mjs'];
    const { stats, failures } = JSON.parse(
      spawnSync(process.execPath, mocha, { cwd: project.folder }).stdout,
    );
    expect(stats).to.include({ passes: 1, failures: 1, pending: 1 });
    expect(failures[0].err.message).to.match(/b\.js:3:21: The example shows `4`/);
  });
});
