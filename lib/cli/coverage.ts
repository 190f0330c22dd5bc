import { resolve } from 'node:path';
import { Configuration } from '../config/configuration.ts';
import { isFile } from '../config/find.ts';
import { printable } from '../engine/code-frame.ts';
import type { Coverage, Share } from '../metadata/coverage-report.ts';
import { collectCoverage } from '../metadata/coverage.ts';
import { CONFIG_FLAGS, configFrom } from './configure.ts';
import { EXIT, Failure } from './exit.ts';
import { usageError, type Command } from './flags.ts';
import { notify, print } from './terminal.ts';

const FLAGS = {
  entry: {
    type: 'string',
    multiple: true,
    value: 'file...',
    help: 'Count only the exports of these files',
  },
  min: {
    type: 'string',
    value: 'percent',
    help: 'Exit with code 2 if coverage is below this percentage',
  },
  format: { type: 'string', value: 'name', help: 'Output format: text (default) or json' },
  config: CONFIG_FLAGS.config,
} as const;

export const coverage: Command<typeof FLAGS> = {
  usage: `Usage: tagwright coverage [options] <file, directory or glob>...
       tagwright coverage [options] --entry <file>... [directory or glob]...

Shows the percentage of symbols that have a doc comment, and lists those that do not.`,
  flags: FLAGS,

  run(values, paths) {
    const { entry = [], format = 'text' } = values;
    const minimum = parsePercent(values.min ?? '0');
    if (format !== 'text' && format !== 'json') {
      throw usageError(`\`--format\` must be text or json, not \`${format}\``);
    }
    if (paths.length + entry.length === 0) {
      throw new Failure(
        'no input: pass files or directories, as in `tagwright coverage src`',
        EXIT.noInput,
      );
    }

    let exitCode: number = EXIT.clean;
    const configuration = new Configuration(configFrom(values));
    const { report, notices, hasUnresolved } = collectCoverage(
      paths,
      entry,
      configuration,
      (error) => {
        notify(error.message);
        exitCode = EXIT.problems;
      },
    );
    print(format === 'json' ? `${JSON.stringify(report, null, 2)}\n` : asText(report));
    for (const notice of notices) notify(notice);
    if (report.total === 0) notify('there is nothing to count');
    if (hasUnresolved && values.min !== undefined) {
      notify('`--min` failed because a re-export cannot be resolved');
      exitCode = EXIT.problems;
    }
    if (report.percent >= minimum) return exitCode;
    notify(`coverage is ${report.percent}%, below the minimum of ${minimum}%`);
    return EXIT.problems;
  },
};

/**
 * Turns `--entry a.js b.js src` into `--entry a.js --entry b.js src`. The list ends at the first
 * word that is not a file. One that repeats its first file is a list of paths, as when a shell
 * expands `--entry src/index.js src/*.js`.
 */
export function spreadEntries(args: readonly string[]): string[] {
  const spread: string[] = [];
  for (let i = 0; i < args.length;) {
    const arg = args[i++]!;
    spread.push(arg);
    if (arg === '--') return [...spread, ...args.slice(i)];
    if (arg !== '--entry' || !isFile(args[i] ?? '')) continue;
    const end = args.findIndex((it, index) => index > i && !isFile(it));
    const [first, ...others] = args.slice(i, end === -1 ? undefined : end) as [string, ...string[]];
    const arePaths = others.some((it) => resolve(it) === resolve(first));
    spread.push(first, ...others.flatMap((it) => (arePaths ? it : ['--entry', it])));
    i += 1 + others.length;
  }
  return spread;
}

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw usageError(`\`--min\` must be a percentage from 0 to 100, not \`${text}\``);
}

function asText(report: Coverage): string {
  const missing = report.files.flatMap(({ file, missing }) =>
    missing.map(
      ({ line, kind, longname }) => `${file}:${line}: ${kind} ${longname} has no doc comment`,
    ),
  );
  const width = 2 * String(report.total).length + 1;
  const row = ({ percent, documented, total }: Share, label: string): string =>
    `${`${percent}%`.padStart(6)}  ${`${documented}/${total}`.padStart(width)}  ${label}`;
  const table = [...report.files.map((it) => row(it, it.file)), row(report, 'total')];
  const lines = missing.length > 0 ? [...missing, '', ...table] : table;
  return `${lines.map(printable).join('\n')}\n`;
}
