import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import only from those before it. */
const LAYERS = [
  'jsdoc',
  'source',
  'semantics',
  'symbols',
  'engine',
  'rule',
  'rules',
  'config',
  'project',
  'doctest',
  'metadata',
  'reporters',
  'cli',
];
/** Entry points, which no layer imports. */
const ENTRIES = ['index', 'eslint', 'testing'];
/** These get what they need of the disk from their callers. */
const WITHOUT_IO = ['semantics', 'symbols', 'engine', 'rules'];

const importsRunOneWay = LAYERS.map((layer, index) => {
  const others = layer === 'rules' ? LAYERS.filter((it) => it !== 'rule') : LAYERS.slice(index + 1);
  // A selector's pattern cannot hold a slash, so it is spelt `\x2f`.
  const up = layer === 'jsdoc' || layer === 'rule' ? String.raw`\.\.?\x2f` : String.raw`\.\.\x2f`;
  const path = String.raw`/^(?:${up})+(?:${[...others, ...ENTRIES].join('|')})(?:\x2f|\.ts$)/`;
  const message =
    layer === 'rules'
      ? 'A rule imports only lib/rule.ts and other files under lib/rules/'
      : `Imports run one way: ${LAYERS.join(' ← ')}`;
  const io = WITHOUT_IO.includes(layer) ? ['node:fs', 'node:fs/*', 'node:child_process'] : [];
  return {
    files: [`lib/${layer}/**`, `lib/${layer}.ts`],
    rules: {
      'no-restricted-syntax': ['error', { selector: `Literal[value=${path}].source`, message }],
      'no-restricted-imports': ['error', { patterns: io }],
    },
  };
});

export default defineConfig(
  { ignores: ['build', 'dist', 'bench/.work', 'test/fixtures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['**/*.cjs'], languageOptions: { globals: globals.commonjs } },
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
