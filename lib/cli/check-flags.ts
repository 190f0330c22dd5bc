import { resolve } from 'node:path';
import type { Config } from '../config/config.ts';
import { Configuration } from '../config/configuration.ts';
import { MARKUP } from '../config/file-selection.ts';
import { expandBraces } from '../config/globs.ts';
import { resolveModule } from '../config/modules.ts';
import { REPORTERS } from '../reporters/index.ts';
import { CONFIG_FLAGS, findConfig, fromWorkingFolder, withConfigFlags } from './configure.ts';
import { parseInteger, usageError, type Values } from './flags.ts';
import { isReporterName } from './load-reporter.ts';
import { parseRuleFlag } from './rule-flag.ts';

export const CHECK_FLAGS = {
  ...CONFIG_FLAGS,
  init: {
    type: 'boolean',
    help: "Create a config, migrating another linter's config if there is one",
  },
  from: {
    type: 'string',
    value: 'path',
    help: 'With --init, the ESLint, oxlint or jscs config to read',
  },
  rule: {
    type: 'string',
    multiple: true,
    value: 'setting',
    help: "Configure a rule, such as 'check-links: off'",
  },
  'ignore-pattern': {
    type: 'string',
    multiple: true,
    value: 'pattern',
    help: 'Ignore files that match this pattern, in .gitignore syntax',
  },
  changed: { type: 'boolean', help: 'Check only files affected by uncommitted changes' },
  'changed-since': {
    type: 'string',
    value: 'ref',
    help: 'Check only files affected by changes since the merge base with this ref',
  },
  watch: { type: 'boolean', short: 'w', help: 'Check again whenever a file changes' },
  fix: { type: 'boolean', short: 'x', help: 'Apply safe fixes, and report the remaining problems' },
  'fix-unsafe': { type: 'boolean', help: 'Apply both safe and unsafe fixes; review the result' },
  'fix-dry-run': { type: 'boolean', help: 'Print the fixes as a diff, without changing files' },
  'run-examples': {
    type: 'boolean',
    help: "Also run the examples, which runs your project's code",
  },
  'list-skipped': { type: 'boolean', help: 'With --run-examples, list what was skipped and why' },
  reporter: {
    type: 'string',
    short: 'r',
    value: 'name',
    help: `${Object.keys(REPORTERS).join(', ')}, or a module`,
  },
  format: { type: 'string', value: 'name', help: 'Alias for --reporter' },
  'max-errors': {
    type: 'string',
    short: 'm',
    value: 'number',
    help: 'Show at most this many problems; -1 for all',
  },
  'max-warnings': {
    type: 'string',
    value: 'number',
    help: 'Fail if there are more warnings than this; -1 for no limit',
  },
  quiet: { type: 'boolean', help: 'Report errors only' },
  'error-filter': {
    type: 'string',
    short: 'f',
    value: 'path',
    help: 'Filter the problems with the function in this module',
  },
  baseline: {
    type: 'string',
    value: 'path',
    help: 'Report only problems that are not in this baseline',
  },
  'write-baseline': {
    type: 'string',
    value: 'path',
    help: 'Record the current problems in this baseline',
  },
  'report-unused-directives': { type: 'boolean', help: 'Report directives that suppress nothing' },
  extract: {
    type: 'string',
    multiple: true,
    value: 'glob',
    help: 'Also check script blocks in these files; `true` for all supported types',
  },
  'stdin-filename': {
    type: 'string',
    value: 'path',
    help: 'Check standard input as if it were this file',
  },
  'print-config': {
    type: 'string',
    value: 'path',
    help: 'Print the config that applies to a file',
  },
  cache: { type: 'boolean', help: 'Check only the files that changed since the last run' },
  'cache-location': {
    type: 'string',
    value: 'path',
    help: 'Cache file or directory (default: .tagwrightcache)',
  },
  jobs: {
    type: 'string',
    short: 'j',
    value: 'number',
    help: 'Number of threads (default: based on the cores and the input size)',
  },
  'no-colors': { type: 'boolean', short: 'n', help: 'Disable colored output' },
  es3: { type: 'boolean', help: 'Has no effect; accepted for compatibility with jscs' },
} as const;

export type CheckValues = Values<typeof CHECK_FLAGS>;

/** @throws {ConfigError} If the config that the flags lead to is missing or invalid. */
export function configurationFor(values: CheckValues): Configuration {
  return new Configuration(findConfig(values), {
    adjust: (config) => withFlags(config, values),
    rules: values.rule?.map(parseRuleFlag),
    ignorePatterns: values['ignore-pattern']?.flatMap(gitignorePatternsFor),
  });
}

/** `.gitignore` has neither the braces of ESLint 9's patterns, nor a shell's `./dist`. */
function gitignorePatternsFor(pattern: string): string[] {
  if (/^!?\.\.(?:\/|$)/.test(pattern)) {
    throw usageError(
      `\`--ignore-pattern\` cannot match \`${pattern}\`, which is outside the working directory; use \`excludeFiles\` in the config`,
    );
  }
  return [pattern, ...expandBraces(pattern)].map((it) => it.replace(/^(!?)\.\//, '$1/'));
}

/** A config, with the keys that flags overrule. */
function withFlags(written: Config, values: CheckValues): Config {
  const config = withConfigFlags(written, values);
  const { 'max-errors': maxErrors, 'error-filter': errorFilter } = values;
  if (maxErrors !== undefined) config.maxErrors = parseInteger('max-errors', maxErrors, -1);
  if (config.maxErrors === 0 && maxErrors)
    throw usageError('`--max-errors` cannot be 0; use -1 to show all problems');
  if (errorFilter !== undefined) config.errorFilter = errorFilterNamed(errorFilter);
  if (values['report-unused-directives']) config.reportUnusedDirectives = true;
  if (values.extract) config.extract = values.extract.flatMap(globsIn);
  return config;
}

/** In ESLint, `-f` selects the format. */
function errorFilterNamed(name: string): string {
  if (isReporterName(name) && !resolveModule([resolve(name), name], process.cwd())) {
    throw usageError(`\`-f\` is short for \`--error-filter\`; did you mean \`--format ${name}\`?`);
  }
  return fromWorkingFolder(name);
}

/** As in jscs, commas separate globs. One with a slash starts at the working directory. */
function globsIn(list: string): string[] {
  if (list === 'true') return [MARKUP];
  if (list === 'false') return [];
  const globs = list.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [];
  return globs.map((glob) => (glob.includes('/') ? resolve(glob) : glob));
}
