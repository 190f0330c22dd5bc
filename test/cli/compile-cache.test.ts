import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { sandbox } from '../sandbox.ts';

describe('cli/compile-cache', () => {
  before(function () {
    if (Module.enableCompileCache) this.skip();
  });

  function installed() {
    const { folder, path, write } = sandbox({
      'a.js': '/** @param volum */\nfunction ring(volume) {}',
    });
    for (const name of ['bin', 'data', 'dist', 'package.json'])
      fs.cpSync(name, path(`tool/${name}`), {
        recursive: true,
        filter: (it) => !it.endsWith('.cache'),
      });
    fs.symlinkSync(resolve('node_modules'), path('tool/node_modules'));
    const cache = path('tool/dist/.cache');

    function expectReport(env = {}) {
      const args = ['tool/bin/tagwright.js', '-r', 'unix', 'a.js'];
      const options = { cwd: folder, env: { ...process.env, ...env }, encoding: 'utf8' };
      const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
      expect([stderr, status]).to.eql(['', 2]);
      expect(stdout).to.match(/^a\.js:1:12: check-param-names/);
    }
    const files = () => fs.readdirSync(cache).map((name) => `${cache}/${name}`);
    return { path, write, cache, files, expectReport };
  }

  it('is written once', () => {
    const { files, expectReport } = installed();
    const times = () => files().map((it) => fs.statSync(it).mtimeMs);
    expectReport();
    const first = times();
    expectReport();
    expect(times()).to.eql(first).and.not.be.empty;
  });

  it('is not shared with another binary, even of the same version', () => {
    const { path, write, files, expectReport } = installed();
    expectReport();
    const count = files().length;
    write('other.cjs', `process.execPath = ${JSON.stringify(path('a.js'))};`);
    expectReport({ NODE_OPTIONS: '--require ./other.cjs' });
    expect(files()).to.have.length(2 * count);
  });

  it('replaces files that are damaged', () => {
    const { files, expectReport } = installed();
    expectReport();
    const [cut, ...others] = files();
    fs.truncateSync(cut, 2);
    for (const it of others) fs.writeFileSync(it, fs.readFileSync(it).fill(7, 100, 2000));
    expectReport();
    expect(fs.statSync(cut).size).to.be.above(1000);
  });

  it('is not needed where it cannot be written', () => {
    const { write, expectReport } = installed();
    write('tool/dist/.cache', '');
    expectReport();
  });

  it('can be turned off as that of Node can', () => {
    const { cache, expectReport } = installed();
    expectReport({ NODE_DISABLE_COMPILE_CACHE: '1' });
    expect(fs.existsSync(cache)).to.be.false;
  });
});
