import { Checker, loadConfig } from '../../lib/index.ts';
import { inProcess } from '../cli/in-process.ts';
import { FAULTY } from './project.ts';

const TYPES = { rules: { 'check-types': 2 } };
const NAMES = { rules: { 'check-param-names': 2 } };
const FILES = {
  'tagwright.config.json': { ...TYPES, nestedConfigs: true, excludeFiles: ['vendor', '**/g.js'] },
  'a.js': FAULTY,
  'g.js': FAULTY,
  'pkg/.jscsrc': {
    ...NAMES,
    excludeFiles: ['out'],
    fileExtensions: ['.js', '.es6'],
    overrides: [{ files: 'src/t.js', ...TYPES }],
  },
  'pkg/b.es6': FAULTY,
  'pkg/g.js': FAULTY,
  'pkg/out/c.js': FAULTY,
  'pkg/src/package.json': '{ "broken',
  'pkg/src/t.js': FAULTY,
  'vendor/tagwright.config.js': 'throw new Error("not to be run")',
  'vendor/v.js': FAULTY,
};
const EXPECTED = [
  'a.js:1 check-types',
  'pkg/b.es6:1 check-param-names',
  'pkg/g.js:1 check-param-names',
  'pkg/src/t.js:1 check-types',
  'pkg/src/t.js:1 check-param-names',
];

describe('lib/config/nested-configs', () => {
  it('takes rules, overrides, exclusions and extensions from the nearest config', async () => {
    const { found, problems } = inProcess(FILES);
    expect(await found()).to.eql(EXPECTED);
    expect(problems(['--jobs', '2', '.'])).to.eql(EXPECTED);
  });

  it('does so for standard input, --print-config and the Checker', async () => {
    const { found, call, folder, path } = inProcess(FILES);
    expect(await found(['--stdin-filename', 'pkg/new/n.js'], { input: FAULTY })).to.eql([
      'pkg/new/n.js:1 check-param-names',
    ]);
    const { stdout } = await call(['--print-config', 'pkg/g.js']);
    expect(JSON.parse(stdout).rules).to.have.keys('check-param-names');
    const checker = new Checker();
    checker.configure(loadConfig(undefined, folder));
    const errors = checker.checkString(FAULTY, path('pkg/g.js')).getErrorList();
    expect(errors.map(({ rule }) => rule)).to.eql(['check-param-names']);
  });

  it('voids cached results when a nested config changes or appears', async () => {
    const { found, write } = inProcess(FILES);
    const run = () => found(['--cache', 'pkg/g.js', 'pkg/src/t.js']);
    expect(await run()).to.eql(EXPECTED.slice(2));
    write('pkg/.jscsrc', TYPES);
    expect(await run()).to.eql(['pkg/g.js:1 check-types', 'pkg/src/t.js:1 check-types']);
    write('pkg/src/package.json', { jscsConfig: NAMES });
    expect(await run()).to.eql(['pkg/g.js:1 check-types', 'pkg/src/t.js:1 check-param-names']);
  });

  it('applies flags to every config', async () => {
    const args = ['--rule', 'check-param-names: off', '--ignore-pattern', '/a.js', '.'];
    expect(await inProcess(FILES).found(args)).to.eql(['pkg/src/t.js:1 check-types']);
  });

  it('does not run the config of an installed package', async () => {
    const { found } = inProcess({
      ...FILES,
      'node_modules/m/tagwright.config.js': 'throw new Error("not to be run")',
      'node_modules/m/i.js': FAULTY,
    });
    expect(await found(['node_modules/m/i.js'])).to.eql(['node_modules/m/i.js:1 check-types']);
  });

  it('names a nested config that is invalid, or has no rules', async () => {
    const { call, write } = inProcess({ ...FILES, 'pkg/.jscsrc': { rules: { nope: 2 } } });
    expect(await call(['.'])).to.deep.similar({ status: 5, stderr: /\.jscsrc: `rules.nope`/ });
    write('pkg/.jscsrc', { validateIndentation: 2 });
    const { stderr } = await call(['.']);
    expect(stderr).to.include('pkg/.jscsrc: skipped').and.include('pkg/.jscsrc turns on no rules');
  });
});
