import { inProcess } from '../cli/in-process.ts';

const RECOMMENDED = { preset: 'recommended' };
const stderrOf = async (files, args = ['.']) => {
  const { status, stderr } = await inProcess({ 'a.js': '', ...files }).call(args, { input: '1' });
  expect(status).to.equal(0);
  return stderr;
};

describe('lib/config/setup-notices', () => {
  for (const [files, notice, args] of [
    [{ '.jscsrc': { excludeFiles: ['dist/**'] } }, 'add `"preset": "recommended"`'],
    [{ '.jscsrc': { validateIndentation: 2 } }, 'add `"preset": "recommended"`', []],
    [{ '.jscsrc': { overrides: [{ files: '*.ts', ...RECOMMENDED }] } }, 'no rule is on for any'],
    [{ '.eslintrc': { rules: { semi: 2 } } }, '--preset recommended', ['-c', '.eslintrc', '.']],
    [{ 'p/.jscsrc': RECOMMENDED, 'p/q/b.js': '' }, 'p/.jscsrc is not read'],
    [{ 'p/.jscsrc': RECOMMENDED }, '"nestedConfigs": true', ['--stdin-filename', 'p/b.js']],
    [{ '.tagwrightrc.json': {} }, 'rename it to tagwright.config.json'],
    [{ 'tagwright.config.yaml': '' }, 'move its settings to tagwright.config.json'],
    [
      { 'tagwright.config.jsonc': {}, 'tagwright.config.json': RECOMMENDED },
      'tagwright.config.jsonc is not read, because tagwright.config.json takes precedence',
    ],
    [{ '.jscsrc.json': {} }, '.jscsrc.json is not read'],
    [{ 'package.json': { tagwright: RECOMMENDED } }, '`tagwright` in package.json is not read'],
    [{ '.eslintrc.yml': 'rules:\n  valid-jsdoc: 2' }, 'pass `--config .eslintrc.yml`'],
    [{ 'package.json': { eslintConfig: { extends: ['google'] } } }, '`--config package.json`'],
  ]) {
    it(`says once, for ${Object.keys(files)[0]}: ${notice}`, async () => {
      expect((await stderrOf(files, args)).split(notice)).to.have.length(2);
    });
  }

  for (const [what, files, args] of [
    [
      'nestedConfigs is false',
      { '.jscsrc': { ...RECOMMENDED, nestedConfigs: false }, 'p/.jscsrc': {}, 'p/b.js': '' },
    ],
    [
      'a .jscsrc is kept beside our config',
      { '.jscsrc': {}, 'tagwright.config.json': RECOMMENDED },
    ],
    ['a config has no checked file below it', { 'p/.jscsrc': {} }],
    [
      '--config passes over a config',
      { '.jscsrc': {}, 'c/x.json': RECOMMENDED },
      ['-c', 'c/x.json', '.'],
    ],
    [
      'files only share our name',
      { 'tagwright.sarif': '', 'package.json': { devDependencies: { tagwright: '1' } } },
    ],
    [
      'an eslintrc has our rules off',
      { '.eslintrc': { rules: { 'valid-jsdoc': ['off'], 'require-jsdoc': 0 } } },
    ],
  ]) {
    it(`says nothing when ${what}`, async () => {
      expect(await stderrOf(files, args)).to.equal('');
    });
  }
});
