import fs from 'node:fs';
import { createRequire } from 'node:module';
import { ESLint, Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import plugin, { createPlugin } from '../lib/eslint.ts';
import { defineRule } from '../lib/index.ts';

const WRONG = '/**\n * @param {string} volum\n   */\nfunction ring(volume) {}\n';
const ruleIdsFor = (config) => new Linter().verify(WRONG, config).map(({ ruleId }) => ruleId);

describe('lib/eslint, as a plugin', () => {
  describe('from CommonJS', () => {
    const required = () => createRequire(import.meta.url)('tagwright/eslint');

    it('can be in `plugins` beside one of its configs', () => {
      const tagwright = required();
      const config = [tagwright.configs.recommended, { plugins: { tagwright } }];
      expect(ruleIdsFor(config)).to.eql(['tagwright/check-param-names']);
    });

    it('has all that an ES module imports', async () => {
      const { 'module.exports': whole, ...imported } = await import('tagwright/eslint');
      expect(required()).to.equal(whole);
      for (const [name, value] of Object.entries(imported))
        expect(required()[name], name).to.equal(value);
    });
  });

  it('has configs that work under another name', () => {
    const config = defineConfig({ plugins: { docs: plugin }, extends: ['docs/recommended'] });
    expect(ruleIdsFor(config)).to.eql(['docs/check-param-names']);
  });

  const faulty = '/**\n * @arg {string} volum\n   */\nfunction ring(volume) {}\n';
  for (const [type, output] of [
    ['problem', faulty.replace('volum\n', 'volume\n')],
    ['layout', faulty.replace('   */', ' */')],
    ['suggestion', faulty.replace('@arg', '@param')],
  ]) {
    it(`makes only the fixes of --fix-type ${type}`, async () => {
      const eslint = new ESLint({
        overrideConfigFile: true,
        overrideConfig: [plugin.configs.strict, { rules: { 'tagwright/prefer-tags': 'error' } }],
        fix: true,
        fixTypes: [type],
      });
      const [result] = await eslint.lintText(faulty);
      expect(result.output).to.equal(output);
    });
  }

  it('links each built-in rule, and its advisory twin, to its page', () => {
    const plugins = Object.values(plugin.configs.recommended.plugins);
    for (const [id, { meta }] of plugins.flatMap(({ rules }) => Object.entries(rules))) {
      expect(fs.readFileSync(new URL(meta.docs.url), 'utf8')).to.match(new RegExp(`^# ${id}\n`));
      expect(meta.type).to.equal(plugin.rules[id].meta.type);
    }
  });

  it("gives a user's rule a type, and no link to a page of ours", () => {
    const own = defineRule({ scopes: ['file'], options: { checkOwners: {} }, check() {} });
    const { type, docs } = createPlugin([own]).rules['check-owners'].meta;
    expect([type, docs.url]).to.eql(['problem', undefined]);
  });
});
