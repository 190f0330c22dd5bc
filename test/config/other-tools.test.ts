import { inProcess } from '../cli/in-process.ts';

const rules = { 'require-jsdoc': 2 };
const EXPORT = `module.exports = ${JSON.stringify({ rules })};`;
const PATCH = 'require("@rushstack/eslint-patch/modern-module-resolution");';
const run = (files, ...args) =>
  inProcess({ ...files, 'a.js': 'function f() {}' }).call([
    '-c',
    Object.keys(files)[0],
    ...args,
    'a.js',
  ]);

describe('lib/config/other-tools', () => {
  for (const [what, files, notice = /^$/, args = []] of [
    [
      'a YAML merge key',
      { '.eslintrc.yml': 'settings:\n  d: &d {require-jsdoc: 2}\nrules: {<<: *d}' },
    ],
    ['keys with no quotes', { '.eslintrc': '// Old.\n{ rules: { require-jsdoc: 2 } }' }],
    ["ESLint's patch", { '.eslintrc.cjs': PATCH + EXPORT }],
    [
      'a shared config that loads the patch',
      {
        '.eslintrc': { extends: 'next/core-web-vitals' },
        'node_modules/eslint-config-next/core-web-vitals.js':
          'exports.extends = [require.resolve(".")];',
        'node_modules/eslint-config-next/index.js': PATCH + EXPORT,
        'node_modules/@rushstack/eslint-patch/modern-module-resolution.js': 'throw new Error();',
      },
    ],
    [
      'a base that is not installed',
      { '.eslintrc': { extends: './node_modules/b/b.js', rules } },
      /skipped `.*b.js`/,
    ],
    [
      'jsdoc/* rules',
      { '.eslintrc': { rules: { ...rules, 'jsdoc/check-types': 2 } } },
      /`tagwright --init`/,
    ],
    [
      'a parser of ESLint',
      { 'base.json': { parser: '@babel/eslint-parser', plugins: ['react'], rules } },
    ],
    [
      'a plugin of ESLint',
      { 'base.json': { plugins: ['react'], rules: { ...rules, 'react/a': 2 } } },
    ],
    [
      "our name and ESLint's `ignorePatterns`",
      { 'tagwright.config.json': { ignorePatterns: ['dist'], rules } },
      /is read as an .eslintrc and unknown rules are skipped; use `excludeFiles` instead/,
    ],
    ["our name and ESLint's `root`", { '.jscsrc': { root: true, rules } }, /`root`.*; remove it/],
    ["jscs's leniency", { '.jscsrc': { maxErrors: '10', rules } }, undefined, ['--es3']],
    ['JSONC', { 'tagwright.config.jsonc': '{ /* Why. */ "rules": { "require-jsdoc": 2 }, }' }],
  ]) {
    it(`runs a config with ${what}`, async () => {
      expect(await run(files, ...args)).to.deep.similar({
        status: 2,
        stdout: /require-jsdoc/,
        stderr: notice,
      });
    });
  }

  it("suggests our key for another tool's", async () => {
    expect(await run({ 'tagwright.config.json': { ignores: ['dist'] } })).to.deep.similar({
      status: 5,
      stderr: /did you mean `excludeFiles`/,
    });
  });

  for (const [name, content] of Object.entries({
    'eslint.config.mjs': 'import js from "@eslint/js"; export default [js];',
    'eslint.config.cjs': EXPORT,
    'lint.mjs': 'export default [{ rules: {} }];',
    'unloadable.mjs': 'import js from "@eslint/js"; export default [js];',
    '.oxlintrc.json': { env: {}, rules },
    'ox.json': { categories: {} },
  })) {
    it(`points to --init for ${name}`, async () => {
      const { status, stderr } = await run({ [name]: content });
      expect(stderr).to.include(`tagwright --init --from ${name}`);
      expect(status).to.equal(5);
    });
  }

  it('still refuses a typo in a config of ours with any name', async () => {
    expect((await run({ 'base.json': { parser: 'oxcc', rules } })).stderr).to.include(
      'did you mean',
    );
  });
});
