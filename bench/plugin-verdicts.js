// What eslint-plugin-jsdoc reports in a folder.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { peer, sourceFiles, stored } from './workspace.js';

/**
 * For each file that ESLint can parse, gives the lines of its doc comments and the plugin's reports.
 * @param folder Where the files are.
 * @param language `js` or `ts`.
 * @param config The `rules` and `settings` of a flat config.
 */
export function pluginVerdicts(folder, language, config) {
  return stored(JSON.stringify([folder, language, config]), () => {
    const require = createRequire(join(peer('eslint10'), 'noop.js'));
    const linter = new (require('eslint').Linter)({ cwd: folder });
    const jsdoc = require('eslint-plugin-jsdoc');
    const languageOptions =
      language === 'ts'
        ? { parser: require('@typescript-eslint/parser') }
        : { parserOptions: { ecmaFeatures: { jsx: true } } };

    const files = sourceFiles(folder).filter((file) => file.replace(/x$/, '').endsWith(language));
    return files.flatMap((file) => {
      const text = fs.readFileSync(join(folder, file), 'utf8');
      for (const sourceType of ['module', 'script']) {
        const messages = linter.verify(
          text,
          {
            ...config,
            files: ['**/*.{js,jsx,ts,tsx}'],
            plugins: { jsdoc: jsdoc.default ?? jsdoc },
            languageOptions: { ...languageOptions, sourceType },
          },
          join(folder, file),
        );
        if (!messages.some(({ fatal }) => fatal)) return verdictOf(file, messages, linter);
      }
      return [];
    });
  });
}

function verdictOf(file, messages, linter) {
  return {
    file,
    comments: linter
      .getSourceCode()
      .getAllComments()
      .filter(({ type, value }) => type === 'Block' && value.startsWith('*'))
      .map(({ loc }) => [loc.start.line, loc.end.line]),
    reports: messages
      .filter(({ ruleId }) => ruleId?.startsWith('jsdoc/'))
      .map(({ ruleId, line, message }) => ({ rule: ruleId.slice('jsdoc/'.length), line, message })),
  };
}
