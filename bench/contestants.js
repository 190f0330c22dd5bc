// How each tool is run on a folder: with nine comparable rules where it has them, and its cheapest
// output. That is a count for the peers, and the `unix` report of every problem for us.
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
const COUNTING_FORMATTER =
  'module.exports = (results) => String(results.reduce((sum, it) => sum + it.messages.length, 0));';
const COUNTING_REPORTER =
  'module.exports = (results) => console.log(results.reduce((sum, it) => sum + it.getErrorCount(), 0));';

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
      ...['--no-ignore', '--silent', '-f', 'default'],
    ],
    count: (summary) => Number(/(\d+) errors?/.exec(summary)?.[1] ?? 0),
  }),

  'ESLint 10, eslint-plugin-jsdoc': () =>
    eslint10('jsdoc', 'eslint-plugin-jsdoc', withRules('jsdoc', PLUGIN)),

  'ESLint 10, our plugin': () => {
    const ids = Object.keys(OURS).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
    return eslint10(
      'tagwright',
      pathToFileURL(join(COMMAND, '../../dist/eslint.js')),
      withRules('tagwright', ids),
    );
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
      ...['--no-eslintrc', '--no-ignore', '--no-inline-config'],
      ...['-f', write(folder, 'count.cjs', COUNTING_FORMATTER)],
    ],
    count: Number,
  }),

  jscs: (folder) => ({
    args: [
      script('jscs', 'jscs/bin/jscs'),
      '-c',
      write(folder, 'jscs.json', { jsDoc: OURS, maxErrors: -1 }),
      '-r',
      write(folder, 'jscs-count.cjs', COUNTING_REPORTER),
    ],
    count: Number,
  }),
};

/** The plugin's `flat/recommended`, and what `--init` makes of it. */
export const MIGRATED = {
  plugin: () =>
    eslint10('recommended', 'eslint-plugin-jsdoc', "plugin.configs['flat/recommended']"),
  tagwright: () => ({
    args: [COMMAND, '-p', 'eslint-jsdoc/recommended', '-r', 'unix'],
    count: countLines,
  }),
};

function withRules(name, rules) {
  return `{ plugins: { ${name}: plugin }, rules: ${JSON.stringify(errors(`${name}/`, rules))} }`;
}

/** The config stands beside the packages that it imports. */
function eslint10(name, specifier, block) {
  const config = `import parser from '@typescript-eslint/parser';
    import plugin from '${specifier}';
    export default [
      ${block},
      { files: ['**/*.ts'], languageOptions: { parser } },
    ];`;
  return {
    args: [
      script('eslint10', 'eslint/bin/eslint.js'),
      '-c',
      write(peer('eslint10'), `${name}.mjs`, config),
      '--no-inline-config',
      '-f',
      write(peer('eslint10'), 'count.cjs', COUNTING_FORMATTER),
    ],
    count: Number,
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
