import fs from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { MIGRATED_PRESETS, migratedPreset } from '../../lib/config/migrate/presets.ts';
import { PRESETS } from '../../lib/config/presets.ts';
import { configTypes, TYPES } from '../../scripts/config-types.js';
import { sandbox } from '../sandbox.ts';
import { configsInDocs } from './documented.ts';

const IMPORT = "import { defineConfig } from 'tagwright';\n";

/** A project in which this checkout is installed. */
function withPackage(files) {
  const project = sandbox(files);
  fs.mkdirSync(project.path('node_modules'));
  fs.symlinkSync(resolve('.'), project.path('node_modules/tagwright'));
  return project;
}

describe('lib/config/define-config', () => {
  it('has types that are up to date', () => {
    expect(fs.readFileSync(TYPES, 'utf8') === configTypes(), 'Run `npm run generate`').to.be.true;
  });

  for (const [name, head] of [
    ['tagwright.config.mjs', `${IMPORT}export default`],
    ['tagwright.config.cjs', "const { defineConfig } = require('tagwright');\nmodule.exports ="],
  ]) {
    it(`works in ${name}`, () => {
      const project = withPackage({
        [name]: `${head} defineConfig({ jsDoc: { enforceExistence: true } });`,
        'a.js': 'function ring() {}',
      });
      expect(project.problems(['a.js'])).to.eql(['a.js:1 enforce-existence']);
    });
  }

  describe('in an editor', () => {
    const call = (config) => `defineConfig(${JSON.stringify({ ...config, $schema: undefined })});`;
    const bad = [
      { jsDoc: { checkTypes: 'strict' } },
      { rules: { 'check-types/syntax': ['warn', { dialect: 'flow' }] } },
      { rules: { 'valid-jsdoc': ['warn', { requireRetrun: false }] } },
      { rules: { 'own-rule': 'warning' } },
      { overrides: [{ files: 'a', overrides: [{ files: 'b', jsDoc: { checkAsync: 1 } }] }] },
      { overrides: [{ rules: {} }] },
      { presets: 'recommended' },
    ];
    const partial = `${IMPORT}defineConfig({ preset: '', rules: { } });`;
    let service, path;

    before(() => {
      const good = [
        ...configsInDocs().filter((it) => !it.additionalRules),
        ...Object.values(PRESETS),
        ...MIGRATED_PRESETS.map((name) => migratedPreset(name).config),
        { preset: './base.json', jsDoc: { own: 1 }, rules: { 'own-rule': ['warn', { a: 1 }] } },
      ];
      const files = {
        'good.mts': IMPORT + good.map(call).join('\n'),
        'bad.mts': IMPORT + bad.map(call).join('\n'),
        'partial.mts': partial,
      };
      ({ path } = withPackage(files));
      service = ts.createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => true,
        getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
        getScriptFileNames: () => Object.keys(files).map(path),
        getScriptVersion: () => '1',
        getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
      });
    });

    it("takes the configs in the docs, the presets, and users' rules", () => {
      const faults = service.getSemanticDiagnostics(path('good.mts'));
      expect(faults.map((it) => ts.flattenDiagnosticMessageText(it.messageText, '\n'))).to.eql([]);
    });

    it('refuses bad keys and values', () => {
      const lines = service
        .getSemanticDiagnostics(path('bad.mts'))
        .map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line);
      expect(lines).to.eql(bad.map((_, index) => index + 1));
    });

    it('offers the names of presets and rules', () => {
      const offeredAfter = (text) =>
        service
          .getCompletionsAtPosition(path('partial.mts'), partial.indexOf(text) + text.length, {})
          .entries.map(({ name }) => name.replaceAll('"', ''));
      expect(offeredAfter("preset: '")).to.include.members(['strict', 'eslint-jsdoc/recommended']);
      expect(offeredAfter('rules: {')).to.include.members([
        'checkTypes',
        'check-types',
        'check-types/syntax',
      ]);
    });
  });
});
