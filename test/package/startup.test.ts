import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import semver from 'semver';
import { COMMAND, sandbox } from '../sandbox.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

describe('`engines`', () => {
  it('allows no Node that a dependency does not', () => {
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    const needs = Object.entries(packages).filter(([, it]) => !it.dev && it.engines?.node);
    const unmet = needs.filter(([, it]) => !semver.subset(manifest.engines.node, it.engines.node));
    expect(needs.map(([path]) => path)).to.include('node_modules/oxc-parser');
    expect(unmet.map(([path, { engines }]) => `${path} ${engines.node}`)).to.eql([]);
  });
});

describe('bin/tagwright.js', () => {
  function failureOf(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect([status, stdout]).to.eql([1, '']);
    return stderr;
  }

  it('names the versions that it needs, on a Node that cannot `require` an ES module', () => {
    const { path } = sandbox({ 'old.cjs': 'delete process.features.require_module;' });
    expect(failureOf('--require', path('old.cjs'), COMMAND)).to.equal(
      `tagwright: Node ${process.versions.node} cannot \`require\` ES modules; upgrade to Node ${manifest.engines.node}\n`,
    );
  });

  it('names the flag that has turned that off', () => {
    const flag = '--no-experimental-require-module';
    expect(failureOf(flag, COMMAND)).to.match(new RegExp(`^tagwright: \`${flag}\` .*\n$`));
  });

  it('says how to build a clone that was linked with no build', () => {
    const clone = sandbox({ 'package.json': manifest, 'bin/tagwright.js': readFileSync(COMMAND) });
    const stderr = failureOf(clone.path('bin/tagwright.js'));
    expect(stderr).to.include(`not built; run \`npm install\` in ${clone.folder}`);
  });
});
