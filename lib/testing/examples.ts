import assert from 'node:assert/strict';
import type { Config } from '../config/config.ts';
import { Configuration } from '../config/configuration.ts';
import { EXAMPLE_RULE_IDS } from '../config/examples.ts';
import { loadConfig } from '../config/find.ts';
import { ExampleFile } from '../doctest/example-file.ts';
import type { Plan } from '../doctest/plan.ts';
import { ExampleRunner } from '../doctest/runner.ts';
import { checkText } from '../engine/check.ts';
import type { Problem } from '../engine/problem.ts';
import { findFiles } from '../project/find-files.ts';

/**
 * Declares a mocha test for each example, which runs it as `--run-examples` does. The test is
 * pending if nothing in the example can be judged.
 * @param paths Files, folders and globs.
 * @param config In place of the project's.
 */
export function examples(
  paths: string | readonly string[],
  config: Config = loadConfig() ?? {},
): void {
  const configuration = new Configuration(config);
  const files = findFiles([paths].flat(), configuration)
    .map((filename) => new ExampleFile(filename, configuration))
    .filter(({ plans }) => plans.length > 0);

  describe('examples', function () {
    const runner = new ExampleRunner(configuration.examples);
    // The runner keeps its own time.
    this.timeout(0);
    after(() => runner.stop());

    for (const file of files) {
      describe(file.filename, () => {
        for (const plan of file.plans) {
          it(titleOf(plan), async function () {
            const { checked, skipped } = await file.run(plan, runner);
            const faults = errorsIn(plan, file).map(
              ({ line, column, message }) => `${file.filename}:${line}:${column + 1}: ${message}`,
            );
            if (faults.length > 0) assert.fail(faults.join('\n'));
            if (checked === 0 && skipped.length > 0) this.skip();
          });
        }
      });
    }
  });
}

function titleOf({ example, subject }: Plan): string {
  return `${[subject, example.caption].filter(Boolean).join(': ') || 'example'} (line ${example.loc.line})`;
}

/** Those that directives and the config's levels leave. */
function errorsIn({ example }: Plan, { filename, lines, settings }: ExampleFile): Problem[] {
  return checkText(lines.text, filename, settings)
    .getErrorList()
    .filter(({ rule, severity }) => EXAMPLE_RULE_IDS.includes(rule) && severity === 'error')
    .filter((it) => example.start <= lines.offsetOf(it) && lines.offsetOf(it) <= example.end);
}
