import { pathToFileURL } from 'node:url';
import { INTERNAL_ERROR, PARSE_ERROR, UNUSED_DIRECTIVE, type Region } from '../engine/problem.ts';
import { pathWithin, realPathOf, repositoryOf } from '../project/repository.ts';
import { version } from '../project/version.ts';
import { problemsOf, toJson, type Reporter } from './reporter.ts';

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

/** The problems that come from no rule. */
const ENGINE_SUMMARIES = new Map([
  [PARSE_ERROR, 'The file cannot be read or parsed, so its comments are not checked.'],
  [INTERNAL_ERROR, 'A rule or tagwright itself failed on the file.'],
  [UNUSED_DIRECTIVE, 'A directive does not suppress any problem.'],
  ['fix-error', 'The fixes for the file cannot be saved.'],
]);

/** SARIF 2.1.0, which code-scanning services take. */
export const sarif: Reporter = (results, { summaryOf, notify }) => {
  const problems = problemsOf(results);
  if (problems.length > MAX_RESULTS) {
    notify(
      `the report has ${problems.length} results, but GitHub accepts at most ${MAX_RESULTS}; use \`--max-errors ${MAX_RESULTS}\` or a baseline`,
    );
  }
  const ids = [...new Set(problems.map(({ rule }) => rule))].sort();
  const roots = [repositoryOf('.'), process.env.GITHUB_WORKSPACE, '.'];
  const run = {
    tool: {
      driver: {
        name: 'tagwright',
        version: version(),
        rules: ids.map((id) => describeRule(id, summaryOf(id))),
      },
    },
    columnKind: 'utf16CodeUnits',
    results: results.flatMap((errors) => {
      if (errors.isEmpty()) return [];
      const uri = uriOf(errors.getFilename(), roots);
      return errors.getErrorList().map((problem) => ({
        ruleId: problem.rule,
        ruleIndex: ids.indexOf(problem.rule),
        level: problem.severity,
        message: plainText(problem.message),
        locations: [locationOf(uri, problem)],
        ...(problem.related && { relatedLocations: [locationOf(uri, problem.related)] }),
      }));
    }),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return toJson({ $schema, version: '2.1.0', runs: [run] });
};

/** GitHub requires all three texts. */
function describeRule(id: string, summary: string | undefined): object {
  const text = summary ?? ENGINE_SUMMARIES.get(id) ?? `Problems reported by the rule ${id}.`;
  const help = summary ? `${text} For details, run \`npx tagwright rules ${id}\`.` : text;
  return {
    id,
    shortDescription: plainText(text),
    fullDescription: plainText(text),
    help: plainText(help),
  };
}

/** A viewer takes `{0}` for a placeholder (§3.11.5), and `[text](target)` for a link (§3.11.6). */
function plainText(message: string): { text: string } {
  const text = message.replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

function locationOf(uri: string, { line, column, endLine, endColumn }: Region): object {
  const region = { startLine: line, startColumn: column + 1, endLine, endColumn: endColumn + 1 };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** Relative to the first of the roots that has the file, or else absolute. */
function uriOf(filename: string, roots: readonly (string | undefined)[]): string {
  const real = realPathOf(filename);
  const path = roots
    .map((root) => root && (pathWithin(realPathOf(root), real) ?? pathWithin(root, filename)))
    .find(Boolean);
  return path?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(filename).href;
}
