import { toJson, type Reporter } from './reporter.ts';

/** One object, with a key for every file checked. */
export const json: Reporter = (results) => {
  const files = results.map((errors): [string, object[]] => [
    errors.getFilename(),
    errors.getErrorList().map(({ line, column, endLine, endColumn, rule, severity, message }) => ({
      line,
      column: column + 1,
      endLine,
      endColumn: endColumn + 1,
      rule,
      severity,
      message,
    })),
  ]);
  return toJson(Object.fromEntries(files));
};
