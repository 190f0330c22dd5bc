import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { Configuration } from '../../lib/config/configuration.ts';
import { loadConfig } from '../../lib/index.ts';
import { sandbox } from '../sandbox.ts';

const CODE = 'function f() {}\n/** A. */\nfunction gh() {}\n';
const REQUIRED = {
  rules: { 'require-jsdoc': 2, semi: ['error', 'always'], 'jsdoc/check-types': 2 },
};

function problemsWith(config, files = {}, name = '.eslintrc.json') {
  return sandbox({ [name]: config, 'a.js': CODE, ...files }).problems(['-c', name, '.']);
}

describe('lib/config/eslintrc', () => {
  for (const [name, content] of Object.entries({
    '.eslintrc':
      '// Old.\n{ "rules": { "require-jsdoc": "Error", "semi": 2 }, "parser": "babel-eslint" }',
    '.eslintrc.yml': 'plugins: [react]\nrules:\n  require-jsdoc: 2\n  semi: [2, always]\n',
    '.eslintrc.js': `module.exports = ${JSON.stringify(REQUIRED)};`,
    'package.json': { eslintConfig: REQUIRED },
    'old.json': { env: { node: true }, ...REQUIRED },
  })) {
    it(`reads ${name}, and skips the rules that are not ours`, () => {
      expect(problemsWith(content, {}, name)).to.eql(['a.js:1 require-jsdoc']);
    });
  }

  it('applies bases, their overrides, its rules and its overrides in that order', () => {
    const files = {
      'node_modules/@acme/eslint-config-web/index.js': `module.exports = {
        extends: './base.json', overrides: [{ files: '*.js', rules: { 'valid-jsdoc': 2 } }] };`,
      'node_modules/@acme/eslint-config-web/base.json': { rules: { 'id-length': [0, { min: 3 }] } },
      'test/b.js': CODE,
      'test/c.js': CODE,
      'strict.json': REQUIRED,
    };
    const config = {
      extends: ['eslint:recommended', '@acme/web'],
      rules: { 'valid-jsdoc': 'off', 'id-length': 'warn' },
      overrides: [
        {
          files: ['test/*'],
          excludedFiles: 'c.js',
          extends: './strict.json',
          rules: { 'id-length': 0 },
        },
      ],
    };
    expect(problemsWith(config, files)).to.eql([
      'a.js:1 id-length',
      'a.js:3 id-length',
      'test/b.js:1 require-jsdoc',
      'test/c.js:1 id-length',
      'test/c.js:3 id-length',
    ]);
  });

  it('skips ignorePatterns, .eslintignore and dot files', () => {
    const files = {
      'lib/dist/b.js': CODE,
      'c.js': CODE,
      'd.js': CODE,
      '.e.js': CODE,
      '.eslintignore': 'c.js\r\n',
    };
    const config = { ...REQUIRED, ignorePatterns: ['dist/', '[ad].js', '!d.js'] };
    expect(problemsWith(config, files)).to.eql(['d.js:1 require-jsdoc']);
  });

  it("keeps an ignorable-jsdoc rule on when ESLint's namesake is off", () => {
    const rules = {
      'ignorable-jsdoc/require-jsdoc': [2, { ignore: ['b'] }],
      'require-jsdoc': 'off',
    };
    expect(problemsWith({ rules }, { 'b.js': 'function b() {}' })).to.eql(['a.js:1 require-jsdoc']);
  });

  it('gives the same for eslint-config-google, installed or not, as for the preset', () => {
    const project = sandbox({ '.eslintrc': { extends: 'google' } });
    const rulesOf = (config) => new Configuration(config).describe('a.js').rules;
    const preset = rulesOf({ preset: 'eslint-google' });
    expect(preset).to.have.keys('valid-jsdoc', 'require-jsdoc');
    expect(rulesOf(loadConfig(project.path('.eslintrc')))).to.eql(preset);
    symlinkSync(resolve('node_modules'), project.path('node_modules'));
    expect(rulesOf(loadConfig(project.path('.eslintrc')))).to.eql(preset);
  });

  it("takes a plugin's config, and tells of one that it cannot load", () => {
    const project = sandbox({
      '.eslintrc': { extends: ['plugin:a/all', 'plugin:b/all'] },
      'node_modules/eslint-plugin-a/index.js': `exports.configs = { all: ${JSON.stringify(REQUIRED)} };`,
    });
    const { status, stderr } = project.run(['-c', '.eslintrc'], { input: CODE });
    expect(status).to.equal(2);
    expect(stderr).to.include('skipped `plugin:b/all`');
  });

  it('runs what can be read, and names a shared config that is missing or does not load', () => {
    const project = sandbox({
      '.eslintrc': { extends: ['nowhere', 'patched'], ...REQUIRED },
      'node_modules/eslint-config-patched/index.js': 'throw new Error("Only inside ESLint");',
    });
    const { status, stderr } = project.run(['-c', '.eslintrc'], { input: CODE });
    expect(status).to.equal(2);
    expect(stderr).to.include('skipped `nowhere`: `eslint-config-nowhere` is not installed');
    expect(stderr).to.match(/skipped `patched`: .*Only inside ESLint/);
  });

  for (const [config, message] of [
    [{ extends: './nowhere' }, '`extends` names `./nowhere`, but'],
    [{ extends: './.eslintrc' }, 'extends itself'],
    [{ overrides: [{ rules: {} }] }, '`overrides[0]` needs the key `files`'],
    [
      { overrides: [{ files: 'a', rules: { 'id-length': [2, 3] } }] },
      '`overrides[0].rules.id-length` cannot be 3',
    ],
  ]) {
    it(`exits 5 with: ${message}`, () => {
      const { status, stderr } = sandbox({ '.eslintrc': config }).run(['-c', '.eslintrc', '.']);
      expect(stderr).to.include(message).and.include('.eslintrc');
      expect(status).to.equal(5);
    });
  }
});
