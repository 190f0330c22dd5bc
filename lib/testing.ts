/**
 * Tables of mocha cases for rules, and a project's examples as mocha tests.
 * @module
 */
import assert from 'node:assert/strict';
import type { Config } from './config/config.ts';
import { Configuration } from './config/configuration.ts';
import { checkText } from './engine/check.ts';
import type { Errors } from './engine/errors.ts';
import { PARSE_ERROR } from './engine/problem.ts';
import type { IndexHost } from './symbols/host.ts';
import { expectSoundFixes } from './testing/expect-fixes.ts';
import { expectProblems } from './testing/expect-problems.ts';
import { inProject } from './testing/project.ts';
import { checkRow, textOf, type Row, type Rules } from './testing/row.ts';

export { examples } from './testing/examples.ts';
export type { ExpectedProblem, Row, Rules } from './testing/row.ts';

export interface RuleChecker {
  /** Sets the rules now. It throws if a rule refuses its value. */
  configure(rules: Rules): void;
  /** Sets the rules before each case of the enclosing `describe`. */
  rules(rules: Rules): void;
  check(code: Row['code'], filename?: string): Errors;
  /** Declares one `it` for each row. */
  cases(rows: readonly Row[]): void;
}

const FILENAME = 'input';
const LEVELS: unknown[] = ['off', 'warn', 'error', 0, 1, 2];

/**
 * Call it inside a `describe`.
 * @param options The config under the rules of each case, such as `{ additionalRules: [rule] }`.
 */
export function checker(options: Config = {}): RuleChecker {
  let current: Configuration | undefined;
  const configurationFor = (rules: Rules): Configuration =>
    new Configuration(withRules(options, rules));
  const configuration = (): Configuration => (current ??= configurationFor({}));
  // Outside mocha there are no cases to keep apart.
  if (typeof beforeEach === 'function') beforeEach(() => void (current = undefined));

  return {
    configure(rules) {
      current = configurationFor(rules);
    },
    rules(rules) {
      beforeEach(() => void (current = configurationFor(rules)));
    },
    check(code, filename = FILENAME) {
      return checkText(textOf(code), filename, configuration().settingsFor(filename));
    },
    cases(rows) {
      for (const row of rows) {
        const declare = row.skip ? it.skip : row.only ? it.only : it;
        declare(row.it ?? 'a row with no `it`', () => {
          checkRow(row);
          const used = row.rules ? configurationFor(row.rules) : configuration();
          if (row.files) inProject(row.files, (host) => runRow(row, used, host));
          else runRow(row, used);
        });
      }
    },
  };
}

function withRules(options: Config, rules: Rules): Config {
  const config = { ...options, jsDoc: { ...options.jsDoc }, rules: { ...options.rules } };
  for (const [name, value] of Object.entries(rules)) {
    if (name === 'jsDoc' || name === 'rules') Object.assign(config[name], value);
    else
      Object.assign(LEVELS.includes(levelIn(value)) ? config.rules : config.jsDoc, {
        [name]: value,
      });
  }
  return config;
}

/** A bare number is a rule's value, such as a limit, and not a level. */
function levelIn(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : typeof value === 'string' && value;
}

function runRow(row: Row, configuration: Configuration, host?: IndexHost): void {
  const { filename = FILENAME } = row;
  const code = textOf(row.code);
  const settings = { ...configuration.settingsFor(filename), host };
  assert.ok(
    settings.ruleSet.rules.length > 0 || row.rules,
    'No rule is on: call `rules()`, or give the row `rules`',
  );
  expectProblems(code, checkText(code, filename, settings).getErrorList(), row.errors);

  // No rule may depend on the parser.
  const second = checkText(code, filename, { ...settings, parser: 'esprima' }).getErrorList();
  if (!/\.[cm]?tsx?$/.test(filename) && second.every(({ rule }) => rule !== PARSE_ERROR)) {
    expectProblems(code, second, row.errors, ' (with the parser esprima)');
  }

  const output = expectSoundFixes(code, filename, settings);
  if (row.output !== undefined) assert.equal(output, textOf(row.output ?? code));
  const unsafeOutput = expectSoundFixes(code, filename, settings, { unsafe: true });
  if (row.unsafeOutput !== undefined) assert.equal(unsafeOutput, textOf(row.unsafeOutput ?? code));
}
