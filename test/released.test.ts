// What was written against version 0.1.0, and what that version stored, goes on working. Its
// results are in fixtures/released/results. Never write them again with a later version.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { resolve } from 'node:path';
import { sandbox } from './sandbox.ts';

const FOLDER = resolve('test/fixtures/released');
const stored = (name) => fs.readFileSync(`${FOLDER}/results/${name}`, 'utf8');

describe('what version 0.1.0 promised', () => {
  let project;
  // mocha is not installed in the project, and so must be told where to find what is.
  const node = (...args) =>
    spawnSync(process.execPath, args, {
      cwd: project.folder,
      env: { ...process.env, NODE_PATH: project.path('node_modules') },
      encoding: 'utf8',
    });

  before(() => {
    project = sandbox({ 'baseline.json': stored('baseline.json') });
    fs.cpSync(`${FOLDER}/project`, project.folder, { recursive: true });
    fs.mkdirSync(project.path('node_modules'));
    fs.symlinkSync(resolve('.'), project.path('node_modules/tagwright'));
    fs.symlinkSync(resolve('node_modules/eslint'), project.path('node_modules/eslint'));
  });

  it('a program that uses each entry point gets the same results', () => {
    const { stdout, stderr } = node('program.mjs');
    expect(stderr).to.equal('');
    expect(JSON.parse(stdout)).to.deep.similar(JSON.parse(stored('program.json')));
  });

  it('tests of rules pass', () => {
    const mocha = resolve('node_modules/mocha/bin/mocha.js');
    const { stdout } = node(mocha, '--require', 'tagwright/testing/register', 'rules.spec.mjs');
    expect(stdout).to.match(/3 passing \(\w+\)\s*$/);
  });

  it('a config with a rule of each shape gives the same JSON report, but for its wording', () => {
    const withoutWords = (json) =>
      JSON.parse(json, (key, value) => (key === 'message' ? typeof value : value));
    const { status, stdout } = project.run(['--reporter', 'json', 'src']);
    expect(withoutWords(stdout)).to.eql(withoutWords(stored('report.json')));
    expect(status).to.equal(2);
  });

  it('a baseline covers the same problems', () => {
    const result = project.run(['--baseline', 'baseline.json', '--max-warnings', '0', 'src']);
    expect(result).to.include({ status: 0, stdout: '', stderr: '' });
  });

  it('an export is the same', () => {
    expect(project.run(['export', 'src']).stdout).to.equal(stored('export.json'));
  });

  describe('each name is still there:', () => {
    const names = JSON.parse(stored('names.json'));

    it('exports', async () => {
      for (const [entry, exported] of Object.entries(names.exports)) {
        expect(Object.keys(await import(entry)), entry).to.include.members(exported);
      }
    });

    it('flags', () => {
      for (const [command, flags] of Object.entries(names.flags)) {
        const { stdout } = project.run([command, '--help'].filter(Boolean));
        expect(stdout.match(/(?<=\s)--?\w[\w-]*/g), command).to.include.members(flags);
      }
    });

    it('rules, with the values that they took', async () => {
      const { Checker } = await import('tagwright');
      for (const [rule, values] of Object.entries(names.rules)) {
        for (const value of values) {
          const configure = () => new Checker().configure({ rules: { [rule]: ['error', value] } });
          expect(configure, `${rule}: ${JSON.stringify(value)}`).to.not.throw();
        }
      }
    });

    it('presets, to which only warnings have been added', async () => {
      const { Configuration } = await import('../lib/config/configuration.ts');
      for (const [preset, errors] of Object.entries(names.presets)) {
        const { rules } = new Configuration({ preset }).describe('a.js');
        const now = Object.keys(rules).filter((rule) => rules[rule][0] === 'error');
        expect(now, preset).to.have.members(errors);
      }
    });
  });
});
