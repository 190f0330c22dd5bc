import { cpSync, symlinkSync, utimesSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { sandbox } from '../sandbox.ts';

/** A rule that reports the value of an expression. */
const says = (expression) => `Object.assign((file, errors) => errors.add(${expression}),
  { scopes: ['file'], options: { say: { allowedValues: [true] } } })`;
const WITH_RULE = { '.jscsrc': { additionalRules: ['lint/rule.*'], say: true } };
const WITH_PLUGIN = { '.jscsrc': { plugins: ['words'], say: true } };

/** In each project, the one `old` is made `new`, and the report must follow. */
const PROJECTS = {
  'a rule': { ...WITH_RULE, 'lint/rule.cjs': `module.exports = ${says('"old"')}` },
  'a rule in the config': {
    'tagwright.config.mjs': `export default { say: true, additionalRules: [${says('"old"')}] }`,
  },
  'what a rule imports, two steps away': {
    ...WITH_RULE,
    'lint/rule.mjs': `import { word } from '../one.mjs'; export default ${says('word')}`,
    'one.mjs': `export * from "#two";`,
    'package.json': { imports: { '#two': { import: './two.mjs' } } },
    'two.mjs': `import './one.mjs'; export const word = 'old';`,
  },
  'what a rule requires only when it runs': {
    ...WITH_RULE,
    'lint/rule.cjs': `module.exports = ${says('require("./word")')}`,
    'lint/word.json': '"old"',
  },
  'what a rule requires by a computed name': {
    ...WITH_RULE,
    'lint/rule.cjs': `const word = require('./wo' + 'rd'); module.exports = ${says('word')}`,
    'lint/word.json': '"old"',
  },
  'a file that a CommonJS rule reads': {
    ...WITH_RULE,
    'lint/rule.cjs': `const path = require('path').join(__dirname, '..', 'word.txt');
      module.exports = ${says('require("fs").readFileSync(path, "utf8")')}`,
    'word.txt': 'old',
  },
  'a file that an ES module reads': {
    ...WITH_RULE,
    'lint/rule.mjs': `import fs from 'node:fs';
      export default ${says('fs.readFileSync(new URL("word.txt", import.meta.url), "utf8")')}`,
    'lint/word.txt': 'old',
  },
  'a module of an installed plugin': {
    ...WITH_PLUGIN,
    'node_modules/words/index.js': `exports.rules = ['say'].map((it) => require('./' + it));`,
    'node_modules/words/say.js': `module.exports = ${says('"old"')}`,
  },
  'the version of a package that a plugin imports': {
    ...WITH_PLUGIN,
    'node_modules/words/index.js': `exports.rules = [${says('require("@a/b")')}];`,
    'node_modules/@a/b/index.js': `module.exports = require('./package.json').version;`,
    'node_modules/@a/b/package.json': { version: 'old' },
  },
  'an error filter': {
    '.jscsrc': { preset: 'recommended', errorFilter: './filter.cjs' },
    'filter.cjs': `module.exports = ({ message }) => message.includes('old');`,
    'a.js': '/** @param newer */ function g(a) {}',
  },
};

describe('project/fingerprint', () => {
  const ARGS = ['--cache', '-r', 'unix', 'a.js'];

  for (const [what, files] of Object.entries(PROJECTS)) {
    it(`covers ${what}`, () => {
      const { run, read, write } = sandbox({ 'a.js': '', ...files });
      expect(run(ARGS)).to.include({ stderr: '' }).and.property('stdout').not.to.contain('new');
      const name = Object.keys(files).find((it) => /\bold\b/.test(read(it)));
      write(name, read(name).replace(/\bold\b/, 'new'));
      expect(run(ARGS).stdout).to.contain('new');
    });
  }

  it('covers a preset in a file', () => {
    const { problems, write } = sandbox({
      '.jscsrc': { preset: './base.json' },
      'base.json': {},
      'a.js': 'var a;',
    });
    expect(problems(['--cache', 'a.js'])).to.deep.equal([]);
    write('base.json', { rules: { 'id-length': 'error' } });
    expect(problems(['--cache', 'a.js'])).to.deep.equal(['a.js:1 id-length']);
  });

  it('covers a value that the config computes, even if JSON cannot hold it', () => {
    const { run } = sandbox({
      'a.js': '',
      'tagwright.config.cjs': `const rule = (file, errors, { value }) => errors.add(value.pattern.source);
        Object.assign(rule, { scopes: ['file'], options: { say: { schema: { type: 'object' } } } });
        module.exports = { additionalRules: [rule], say: { pattern: RegExp(process.env.WORD) } };`,
    });
    for (const WORD of ['old', 'new']) expect(run(ARGS, { env: { WORD } }).stdout).to.contain(WORD);
  });

  it('covers our version', () => {
    const { folder, path, read, write } = sandbox({ 'a.js': '' });
    for (const name of ['bin', 'dist', 'package.json'])
      cpSync(name, path(`tool/${name}`), { recursive: true });
    symlinkSync(resolve('node_modules'), path('tool/node_modules'));
    // A file from the future gets no stamp, so its entry is the same in every run.
    utimesSync(path('a.js'), 4e9, 4e9);
    const cacheAfterRun = () => {
      spawnSync(process.execPath, ['tool/bin/tagwright.js', ...ARGS], { cwd: folder });
      return read('.tagwrightcache').split('\n');
    };
    const [checksum, entries] = cacheAfterRun();
    write('tool/package.json', { ...JSON.parse(read('tool/package.json')), version: '99.0.0' });
    expect(cacheAfterRun()).to.include(entries).and.not.include(checksum);
  });
});
