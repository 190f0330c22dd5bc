import { count, problemsOf, type Reporter } from './reporter.ts';

/** Each problem in a code frame, then the totals. */
export const consoleReporter: Reporter = (results, { colors }) => {
  const problems = problemsOf(results);
  if (problems.length === 0) return '';
  const frames = results.flatMap((errors) =>
    errors.getErrorList().map((problem) => `${errors.explainError(problem, colors)}\n\n`),
  );
  const warnings = problems.filter(({ severity }) => severity === 'warning').length;
  const totals = [
    ...(problems.length > warnings ? [count(problems.length - warnings, 'code style error')] : []),
    ...(warnings > 0 ? [count(warnings, 'warning')] : []),
  ];
  return `${frames.join('')}\n${totals.join(' and ')} found.\n`;
};
