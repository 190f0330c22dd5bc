import { escapeXmlText, xmlAttributes } from '../engine/xml.ts';
import { problemsOf, type Reporter } from './reporter.ts';

/** One test case for each file, and one failure for each problem. */
export const junit: Reporter = (results) => {
  const cases = results.flatMap((errors) => {
    const attributes = xmlAttributes({
      name: errors.getFilename(),
      failures: errors.getErrorCount(),
    });
    if (errors.isEmpty()) return `  <testcase${attributes}/>`;
    const failures = errors
      .getErrorList()
      .map((problem) => `    <failure>${escapeXmlText(errors.explainError(problem))}</failure>`);
    return [`  <testcase${attributes}>`, ...failures, '  </testcase>'];
  });
  const totals = { name: 'tagwright', tests: results.length, failures: problemsOf(results).length };
  const head = `<?xml version="1.0"?>\n<testsuite${xmlAttributes(totals)}>`;
  return `${[head, ...cases, '</testsuite>'].join('\n')}\n`;
};
