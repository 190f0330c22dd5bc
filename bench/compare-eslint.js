// Compares the three rules from ESLint 8.57.1 with ours on the corpus's JavaScript, by rule and line.
// Usage: node bench/compare-eslint.js [--list]
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Checker } from '../dist/index.js';
import { createDocCommentByCommentNode } from '../dist/jsdoc.js';
import { corpus, peer, sourceFiles } from './workspace.js';

const require = createRequire(join(peer('eslint8'), 'noop.js'));
const { Linter } = require('eslint');
const doctrine = require('doctrine');

const EVERY_NODE = {
  FunctionDeclaration: true,
  MethodDefinition: true,
  ClassDeclaration: true,
  ArrowFunctionExpression: true,
  FunctionExpression: true,
};
const OPTION_SETS = {
  defaults: { 'valid-jsdoc': {}, 'require-jsdoc': {}, 'id-length': {} },
  google: {
    'valid-jsdoc': {
      requireParamDescription: false,
      requireReturnDescription: false,
      requireReturn: false,
      prefer: { returns: 'return' },
    },
    'require-jsdoc': { require: { MethodDefinition: true, ClassDeclaration: true } },
  },
  strict: {
    'valid-jsdoc': {
      prefer: { return: 'returns', arg: 'param', constructor: 'class', virtual: 'abstract' },
      preferType: { string: 'String', Object: 'object', Array: 'array', Function: 'function' },
      matchDescription: String.raw`^[A-Z][^]*\.$`,
    },
    'require-jsdoc': { require: EVERY_NODE },
    'id-length': { min: 3, max: 24, exceptions: ['id'], exceptionPatterns: ['^[xyz]'] },
  },
  lenient: {
    'valid-jsdoc': { requireReturn: false, requireParamType: false, requireReturnType: false },
    'id-length': { min: 3, properties: 'never' },
  },
};

const sets = Object.entries(OPTION_SETS).map(([name, options]) => {
  const rules = Object.fromEntries(Object.entries(options).map(([id, it]) => [id, ['error', it]]));
  const checker = new Checker();
  checker.configure({ rules });
  return { name, rules, checker, counts: { eslint: 0, same: 0, intended: 0, other: 0 } };
});
const linter = new Linter();
const folder = corpus();

for (const file of sourceFiles(folder).filter((name) => name.endsWith('.js'))) {
  const text = readFileSync(join(folder, file), 'utf8');
  const source = parse(text);
  if (!source) continue;
  for (const { name, rules, checker, counts } of sets) {
    const theirs = linter.verify(source, { rules }).filter(({ ruleId }) => ruleId in rules);
    const ours = checker.checkString(text, file).getErrorList();
    const { same, unmatched } = pairOff(theirs, ours);
    counts.eslint += theirs.length;
    counts.same += same;
    for (const { line, rule, by, message } of unmatched) {
      const intended = rule === 'valid-jsdoc' && hasNewerType(source, line);
      counts[intended ? 'intended' : 'other']++;
      if (!intended && process.argv.includes('--list'))
        console.log(`${name} ${file}:${line} only ${by}: ${message}`);
    }
  }
}

console.table(
  Object.fromEntries(
    sets.map(({ name, counts }) => {
      const agreement = `${((100 * counts.same) / (counts.same + counts.other)).toFixed(3)}%`;
      return [name, { ...counts, agreement }];
    }),
  ),
);

function parse(text) {
  for (const sourceType of ['module', 'script']) {
    const messages = linter.verify(text, { parserOptions: { ecmaVersion: 'latest', sourceType } });
    if (!messages.some(({ fatal }) => fatal)) return linter.getSourceCode();
  }
}

function pairOff(theirs, ours) {
  const waiting = ours.map((problem) => ({ ...problem, by: 'tagwright' }));
  const unmatched = [];
  for (const { line, ruleId: rule, message } of theirs) {
    const twin = waiting.findIndex((it) => it.line === line && it.rule === rule);
    if (twin === -1) unmatched.push({ line, rule, message, by: 'ESLint' });
    else waiting.splice(twin, 1);
  }
  return { same: theirs.length - unmatched.length, unmatched: [...unmatched, ...waiting] };
}

/** Whether the comment on a line has a valid type that ESLint cannot read: the intended difference. */
function hasNewerType(source, line) {
  return source
    .getAllComments()
    .filter(({ loc }) => loc.start.line <= line && line <= loc.end.line)
    .flatMap((comment) => createDocCommentByCommentNode(comment).tags)
    .some(({ type }) => {
      try {
        return type?.valid && !doctrine.parseParamType(type.value.replaceAll('\n', ''));
      } catch {
        return true;
      }
    });
}
