import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import only from those before it. */
const LAYERS = [
  'jsdoc',
  'source',
  'engine',
  'rules',
  'config',
  'project',
  'metadata',
  'reporters',
  'cli',
];
/** Entry points, which no layer imports. */
const ENTRIES = ['index', 'eslint', 'testing'];

const importsRunOneWay = LAYERS.map((layer, index) => {
  const later = [...LAYERS.slice(index + 1), ...ENTRIES].join('|');
  // A selector's pattern cannot hold a slash, so it is spelt `\x2f`.
  const path = String.raw`/^(?:\.\.\x2f)+(?:${later})(?:\x2f|\.ts$)/`;
  const message = `Imports run one way: ${LAYERS.join(' ← ')}`;
  return {
    files: [`lib/${layer}/**`],
    rules: {
      'no-restricted-syntax': ['error', { selector: `Literal[value=${path}].source`, message }],
    },
  };
});

export default defineConfig(
  { ignores: ['build', 'dist', 'bench/.work'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['lib/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  importsRunOneWay,
  {
    files: ['**/test/**'],
    languageOptions: { globals: { ...globals.mocha, checker: 'readonly', expect: 'readonly' } },
    // chai's assertions, such as `.to.be.true`, are bare expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
