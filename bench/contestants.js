// How each tool is run on a folder: with nine comparable rules where it has them, and its cheapest report.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMAND, peer } from './workspace.js';

const OURS = {
  checkAnnotations: true,
  checkRedundantAccess: true,
  checkParamExistence: true,
  checkParamNames: true,
  requireParamTypes: true,
  requireParamDescription: true,
  checkRedundantReturns: true,
  requireReturnTypes: true,
  requireReturnDescription: true,
};
const THEIRS = [
  'check-tag-names',
  'check-access',
  'require-param',
  'require-param-type',
  'require-param-description',
  'require-returns-type',
  'require-returns-description',
];
/** oxlint has neither check-param-names nor require-returns-check. */
const OXLINT = [...THEIRS, 'require-param-name', 'require-returns'];
const PLUGIN = [...THEIRS, 'check-param-names', 'require-returns-check'];

const countLines = (report) => report.match(/^\S+:\d+:\d+: /gm)?.length ?? 0;
const countMessages = (report) =>
  JSON.parse(report).reduce((sum, { messages }) => sum + messages.length, 0);

/** Each takes a folder for its config, and gives the arguments to Node and a way to count problems. */
export const CONTESTANTS = {
  tagwright: (folder) => ({
    args: [COMMAND, '-c', write(folder, 'tagwright.json', { jsDoc: OURS }), '-r', 'unix'],
    count: countLines,
  }),

  oxlint: (folder) => ({
    args: [
      script('oxlint', 'oxlint/bin/oxlint'),
      ...[
        '-c',
        write(folder, 'oxlint.json', {
          plugins: ['jsdoc'],
          categories: { correctness: 'off' },
          rules: errors('jsdoc/', OXLINT),
        }),
      ],
      ...['--no-ignore', '-f', 'unix'],
    ],
    count: countLines,
  }),

  'ESLint 10, eslint-plugin-jsdoc': () => eslint10('jsdoc', 'eslint-plugin-jsdoc', PLUGIN),

  'ESLint 10, our plugin': () => {
    const ids = Object.keys(OURS).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
    return eslint10('tagwright', pathToFileURL(join(COMMAND, '../../dist/eslint.js')), ids);
  },

  'ESLint 8, valid-jsdoc': (folder) => ({
    args: [
      script('eslint8', 'eslint/bin/eslint.js'),
      ...[
        '-c',
        write(folder, 'eslintrc.json', {
          parserOptions: { ecmaVersion: 'latest', sourceType: 'module' },
          rules: { 'valid-jsdoc': 'error' },
        }),
      ],
      ...['--no-eslintrc', '--no-ignore', '--no-inline-config', '-f', 'json'],
    ],
    count: countMessages,
  }),

  jscs: (folder) => ({
    args: [
      script('jscs', 'jscs/bin/jscs'),
      '-c',
      write(folder, 'jscs.json', { jsDoc: OURS, maxErrors: -1 }),
      '-r',
      'unix',
    ],
    count: countLines,
  }),
};

/** The config stands beside the packages that it imports. */
function eslint10(name, specifier, rules) {
  const config = `import parser from '@typescript-eslint/parser';
    import plugin from '${specifier}';
    export default [
      { plugins: { ${name}: plugin }, rules: ${JSON.stringify(errors(`${name}/`, rules))} },
      { files: ['**/*.ts'], languageOptions: { parser } },
    ];`;
  return {
    args: [
      script('eslint10', 'eslint/bin/eslint.js'),
      '-c',
      write(peer('eslint10'), `${name}.mjs`, config),
      '--no-inline-config',
      '-f',
      'json',
    ],
    count: countMessages,
  };
}

function errors(prefix, rules) {
  return Object.fromEntries(rules.map((rule) => [prefix + rule, 'error']));
}

function script(name, path) {
  return join(peer(name), 'node_modules', path);
}

function write(folder, name, content) {
  fs.writeFileSync(
    join(folder, name),
    typeof content === 'string' ? content : JSON.stringify(content),
  );
  return join(folder, name);
}
