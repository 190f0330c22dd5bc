import fs from 'node:fs';
import { installed, tarball } from './install.ts';

const FOLDER = 'examples/plugin';

describe('examples/plugin, on the packed tarball', () => {
  let plugin;

  before(() => {
    const tracked = [
      'package.json',
      'index.js',
      ...fs.readdirSync(`${FOLDER}/rules`).map((it) => `rules/${it}`),
      ...fs.readdirSync(`${FOLDER}/test`).map((it) => `test/${it}`),
    ];
    const files = tracked.map((name) => [name, fs.readFileSync(`${FOLDER}/${name}`)]);
    plugin = installed(Object.fromEntries(files), ['--no-save', tarball()]);
  });

  it('passes its tables', () => {
    const { status, stdout } = plugin.exec('npm', 'test');
    expect(status, stdout).to.equal(0);
    expect(stdout).to.match(/[1-9]\d* passing/);
  });

  it('runs in a project that installs it', () => {
    const packed = plugin.exec('npm', 'pack', '--silent').stdout.trim();
    const project = installed(
      {
        'tagwright.config.json': { plugins: ['house'], preset: 'house-server' },
        'app.js': '/** @deprecated */\nreq.user = 1;\n// TODO: more\n',
      },
      [tarball(), plugin.path(packed)],
    );
    const report = JSON.parse(project.exec('tagwright', '-r', 'json', 'app.js').stdout);
    expect(report['app.js'].map(({ rule, severity }) => `${rule} ${severity}`)).to.deep.equal([
      'deprecated-says-instead error',
      'no-request-writes error',
      'todo-has-owner warning',
    ]);
  });
});
