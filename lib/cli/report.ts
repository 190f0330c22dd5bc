import type { Configuration } from '../config/configuration.ts';
import { limitProblems } from '../project/limit.ts';
import type { Mode, Outcome } from '../project/process-file.ts';
import { resultOf } from '../project/results.ts';
import { count, problemsOf, type Run } from '../reporters/reporter.ts';
import type { CheckValues } from './check-flags.ts';
import { EXIT } from './exit.ts';
import { parseInteger, usageError } from './flags.ts';
import { loadReporter } from './load-reporter.ts';
import { notify, print, wantsColors } from './terminal.ts';

/**
 * Prints the problems that the flags ask to see, and gives the exit code for all of them. `start`
 * is when the run began, by `performance.now()`. By default it is the start of the process.
 */
type Report = (
  outcomes: readonly Outcome[],
  stream: NodeJS.WriteStream,
  start?: number,
) => Promise<number>;

/**
 * @param values The flags.
 * @param configuration Limits the problems that are shown.
 * @param mode What is done with the code.
 * @throws {Failure} If a flag about the report is wrong.
 */
export function prepareReport(
  values: CheckValues,
  configuration: Configuration,
  mode: Mode,
): Report {
  const name = values.reporter ?? values.format;
  if (name !== (values.format ?? name)) {
    throw usageError(
      `\`--format\` is an alias for \`--reporter\`: pass \`${name}\` or \`${values.format}\`, not both`,
    );
  }
  const named = name === undefined ? undefined : loadReporter(name);
  const maxWarnings = parseInteger('max-warnings', values['max-warnings'] ?? '-1', -1);

  return async (outcomes, stream, start = 0) => {
    const results = outcomes.map(resultOf);
    const problems = problemsOf(results);
    const warnings = problems.filter(({ severity }) => severity === 'warning').length;
    if (values.quiet) {
      for (const errors of results) errors.filter(({ severity }) => severity === 'error');
    }
    const dropped = limitProblems(results, configuration.maxErrors);

    const reporter = named ?? loadReporter(stream.isTTY ? 'pretty' : 'console');
    const text = await reporter(results, {
      colors: !values['no-colors'] && wantsColors(stream),
      summaryOf: (id) => configuration.registry.find(id)?.rule.summary,
      // A terminal that does not know its size says 0.
      width: stream.columns || undefined,
      notify,
      run: {
        problems,
        milliseconds: performance.now() - start,
        hasBaseline: (values.baseline ?? values['write-baseline']) !== undefined,
        isQuiet: values.quiet ?? false,
        fixed: fixesMade(values, mode),
        fixedFiles: outcomes.filter(({ isFixed }) => isFixed).length,
      },
    });
    if (typeof text === 'string') print(text, stream);
    if (dropped > 0) {
      notify(`${count(dropped, 'more problem')} not shown; use \`--max-errors -1\` to show all`);
    }
    const tooMany = maxWarnings !== -1 && warnings > maxWarnings;
    if (tooMany) {
      notify(`${count(warnings, 'warning')}, but \`--max-warnings\` allows ${maxWarnings}`);
    }
    return tooMany || problems.length > warnings ? EXIT.problems : EXIT.clean;
  };
}

function fixesMade(values: CheckValues, mode: Mode): Run['fixed'] {
  if (mode !== 'fix') return 'none';
  return values['fix-unsafe'] ? 'all' : 'safe';
}
