import { headline, type Problem } from '../engine/problem.ts';
import { escapeXmlText, xmlAttributes } from '../engine/xml.ts';
import { groupByRule, problemsOf, type Reporter } from './reporter.ts';

/** One test case for each file, and one failure for each problem. */
export const junit: Reporter = (results) => {
  const cases = results.flatMap((errors) => {
    const name = errors.getFilename();
    const problems = errors.getErrorList();
    // GitLab shows `classname` as the suite, and links to `file`.
    const values = { name, failures: problems.length, classname: 'tagwright', file: name };
    if (errors.isEmpty()) return `  <testcase${xmlAttributes(values)}/>`;
    const failures = problems.map((problem, index) => {
      // Jenkins reads only the first failure of a test case, so that one's message lists them all.
      const message = listByRule(index === 0 ? problems : [problem]);
      const text = escapeXmlText(errors.explainError(problem));
      return `    <failure${xmlAttributes({ type: problem.rule, message })}>${text}</failure>`;
    });
    return [`  <testcase${xmlAttributes(values)}>`, ...failures, '  </testcase>'];
  });
  const totals = { name: 'tagwright', tests: results.length, failures: problemsOf(results).length };
  const head = `<?xml version="1.0"?>\n<testsuite${xmlAttributes(totals)}>`;
  return `${[head, ...cases, '</testsuite>'].join('\n')}\n`;
};

function listByRule(problems: readonly Problem[]): string {
  return [...groupByRule(problems).values()]
    .flat()
    .map((it) => `${headline(it)} (line ${it.line}, col ${it.column + 1})`)
    .join('\n');
}
