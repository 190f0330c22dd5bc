import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pathFrom } from '../config/globs.ts';
import type { Problem } from '../engine/problem.ts';
import { version } from '../project/version.ts';
import { problemsOf, toJson, type Reporter } from './reporter.ts';

/** SARIF 2.1.0, which code-scanning services take. */
export const sarif: Reporter = (results, { summaryOf }) => {
  const problems = problemsOf(results);
  const ids = [...new Set(problems.map(({ rule }) => rule))].sort();
  const rules = ids.map((id) => {
    const text = summaryOf(id);
    return { id, ...(text && { shortDescription: { text } }) };
  });
  const run = {
    tool: { driver: { name: 'tagwright', version: version(), rules } },
    columnKind: 'utf16CodeUnits',
    results: problems.map((problem) => ({
      ruleId: problem.rule,
      ruleIndex: ids.indexOf(problem.rule),
      level: problem.severity,
      message: { text: withoutLinks(problem.message) },
      locations: [{ physicalLocation: locationOf(problem) }],
    })),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return toJson({ $schema, version: '2.1.0', runs: [run] });
};

/** Even in a plain message, a viewer makes a link of `[text](target)`. */
function withoutLinks(message: string): string {
  return message.includes('](') ? message.replace(/[\\[\]]/g, '\\$&') : message;
}

function locationOf({ filename, line, column, endLine, endColumn }: Problem): object {
  return {
    artifactLocation: { uri: uriOf(filename) },
    region: { startLine: line, startColumn: column + 1, endLine, endColumn: endColumn + 1 },
  };
}

/** Relative to the working folder, for a file that is in it. */
function uriOf(filename: string): string {
  const path = pathFrom('.', filename);
  if (path.startsWith('../') || isAbsolute(path)) return pathToFileURL(filename).href;
  return path.split('/').map(encodeURIComponent).join('/');
}
