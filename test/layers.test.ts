import fs from 'node:fs';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

describe('the layers of lib/', () => {
  const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });

  for (const [filePath, specifier, refused] of [
    ['lib/rules/validate-jsdoc/a.ts', '../../rule.ts', false],
    ['lib/rules/validate-jsdoc/a.ts', '../../engine/rule.ts', true],
    ['lib/rules/a.ts', '../jsdoc.ts', true],
    ['lib/source/a.ts', '../semantics/names/resolve.ts', true],
    ['lib/rule.ts', './config/config.ts', true],
    ['lib/symbols/a.ts', 'node:fs', true],
    ['lib/project/a.ts', '../symbols/summary.ts', false],
  ]) {
    it(`${refused ? 'keep' : 'let'} ${filePath} ${refused ? 'from' : 'import'} ${specifier}`, async () => {
      const [{ messages }] = await eslint.lintText(`import '${specifier}';\n`, { filePath });
      expect(messages.map(({ ruleId }) => /^no-restricted/.test(ruleId))).to.eql(
        refused ? [true] : [],
      );
    });
  }

  it('are those that CONTRIBUTING.md lists', () => {
    const listed = fs.readFileSync('CONTRIBUTING.md', 'utf8').matchAll(/^\| `(\w+)\/`/gm);
    const folders = fs.readdirSync('lib').filter((name) => !name.endsWith('.ts'));
    expect([...listed].map(([, name]) => name)).to.have.members(folders);
  });
});
