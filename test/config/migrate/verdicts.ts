import { translate } from '../../../lib/config/migrate/translate.ts';
import { Checker } from '../../../lib/project/checker.ts';
import { sandbox } from '../../sandbox.ts';

const PROJECT = sandbox({ 'package.json': { name: 'kiln' } });

/**
 * Declares a test for each row: what becomes of one rule of eslint-plugin-jsdoc, with these
 * `options` and `settings`, `passes` some code and `reports` other code, and nothing is left out
 * but the parts in `leftOut`. `beside` names other rules of the plugin that are on.
 */
export function verdicts(rule, rows) {
  describe(`jsdoc/${rule}`, () => {
    for (const { options = [], settings, beside = [], ts, leftOut = [], ...row } of rows) {
      it(row.it ?? JSON.stringify({ options, settings, ts }), () => {
        const lost = [];
        const entries = Object.fromEntries([
          ...beside.map((name) => [name, { level: 'warn', options: [] }]),
          [rule, { level: 'error', options }],
        ]);
        const checker = new Checker();
        checker.configure({ rules: translate(entries, settings, (_, part) => lost.push(part)) });
        expect([...new Set(lost)]).to.eql(leftOut);

        const errorsIn = (code) => {
          const errors = checker.checkString(code, PROJECT.path(ts ? 'a.ts' : 'a.js'));
          const problems = errors.getErrorList();
          expect(
            problems.filter((it) => it.rule.endsWith('-error')),
            code,
          ).to.eql([]);
          return problems.filter(({ severity }) => severity === 'error').map((it) => it.message);
        };
        const { passes = [], reports = [] } = row;
        expect(passes.length + reports.length, 'pieces of code').to.be.above(0);
        for (const code of passes) expect(errorsIn(code), code).to.eql([]);
        for (const code of reports) expect(errorsIn(code), code).to.not.eql([]);
      });
    }
  });
}
