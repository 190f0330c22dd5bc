import fs from 'node:fs';
import { MAPPINGS } from '../../lib/config/migrate/mappings.ts';
import { Registry } from '../../lib/config/registry.ts';
import { inProcess } from './in-process.ts';

const rules = (args, files = {}) => inProcess(files).call(['rules', ...args]);
const withoutLinks = (text) => text.replace(/\]\([^)]*\)/g, ']');

describe('tagwright rules <name>', () => {
  for (const name of ['check-types', 'checkTypes', 'tagwright/check-types']) {
    it(`prints the page of ${name}`, async () => {
      const { status, stdout, stderr } = await rules([name]);
      const page = fs.readFileSync('docs/rules/check-types.md', 'utf8');
      expect([status, withoutLinks(stdout), stderr]).to.eql([0, withoutLinks(page), '']);
    });
  }

  it('finds the docs from the built command', () => {
    expect(inProcess().run(['rules', 'valid-jsdoc']).stdout).to.match(/^# valid-jsdoc\n/);
  });

  it('prints the page of the rule that has a check', async () => {
    const { stdout } = await rules(['check-types/syntax']);
    expect(stdout).to.match(/^`syntax` is one of the checks of `check-types`\.\n\n# check-types\n/);
  });

  for (const name of ['example-result', 'exampleThrows']) {
    it(`prints the page on examples for ${name}`, async () => {
      expect((await rules([name])).stdout).to.match(/^# Running examples\n/);
    });
  }

  it('has a page for every name, with links that lead to files', async () => {
    const names = [...new Registry().names, ...[...MAPPINGS.keys()].map((it) => `jsdoc/${it}`)];
    const { status, stdout, stderr } = await rules(names);
    expect(status, stderr).to.equal(0);
    const links = [...stdout.matchAll(/\]\(([^)\s]*(?:\.md|#)[^)\s]*)\)/g)]
      .map(([, link]) => link)
      .filter((link) => !link.startsWith('https:'));
    expect(links.some((link) => link.endsWith('/docs/config.md#advisory-reports'))).to.be.true;
    expect(links.filter((link) => !URL.canParse(link) || !fs.existsSync(new URL(link)))).to.eql([]);
  });

  for (const name of ['jsdoc/require-param', 'require-param']) {
    it(`says which rule takes the place of ${name}`, async () => {
      const { status, stdout } = await rules([name]);
      expect(status).to.equal(0);
      expect(stdout.split('\n')[0]).to.match(/^`jsdoc\/require-param` .* `check-param-existence`/);
      expect(stdout).to.include('\n# check-param-existence\n');
    });
  }

  it('says where to read about a name that only reports have', async () => {
    expect((await rules(['parse-error'])).stdout).to.include('/docs/command.md#exit-codes');
  });

  for (const [name, hint] of [
    ['check-typse', 'did you mean `check-types`?'],
    ['checkParamNmaes', 'did you mean `checkParamNames`?'],
    ['check-types/sintax', 'did you mean `check-types/syntax`?'],
    ['jsdoc/require-parma', 'did you mean `jsdoc/require-param`?'],
    ['jsdoc/text-escaping', 'there is no replacement for `jsdoc/text-escaping`; see file:'],
    ['../config', 'run `tagwright rules` to list the rules'],
  ]) {
    it(`refuses ${name}`, async () => {
      const { status, stdout, stderr } = await rules(['check-types', name]);
      expect([status, stdout]).to.eql([5, '']);
      expect(stderr).to.include(hint);
    });
  }

  for (const [name, content] of [
    ['tagwright.config.json', '{'],
    ['.jscsrc', { jsDoc: { checkTypes: 'strict' } }],
    ['tagwright.config.cjs', 'throw new Error("no");'],
  ]) {
    it(`prints a page in spite of a broken ${name}, and names the fault`, async () => {
      const { status, stdout, stderr } = await rules(['check-types'], { [name]: content });
      expect(status).to.equal(0);
      expect(stdout).to.match(/^# check-types\n/);
      expect(stderr).to.include(name);
    });
  }

  describe("for a user's rule", () => {
    const project = (properties) => ({
      '.jscsrc': { additionalRules: ['own.cjs'] },
      'own.cjs': `module.exports = Object.assign(() => {}, ${JSON.stringify({ scopes: ['file'], ...properties })});`,
    });

    it('prints its summary, its file and its options, as text', async () => {
      const schema = { type: 'object', properties: { major: { type: 'integer' } } };
      const options = { sinceIsVersion: { allowedValues: [true, 'loose'], schema } };
      const files = project({ summary: 'Versions are \u001b[31mreal.', options });
      const { stdout } = await rules(['sinceIsVersion'], files);
      expect(stdout).to.match(/^# since-is-version\n\nVersions are \\u001b\[31mreal\.\n/);
      expect(stdout).to.include('own.cjs\n').and.include('- Values: `true`, `"loose"`\n');
      expect(JSON.parse(/```json\n([^]*)```/.exec(stdout)[1])).to.eql(schema);
      expect((await rules(['since-is-verison'], files)).stderr).to.include('`since-is-version`?');
    });

    it('does not print the page of the built-in rule that it replaces', async () => {
      const { stdout } = await rules(['check-owners'], project({ options: { checkOwners: true } }));
      expect(stdout).to.match(/^# check-owners\n\n- Source: .*own\.cjs\n.*\n- Values: any\n$/);
    });
  });
});
