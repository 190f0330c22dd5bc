import fs from 'node:fs';
import { ConfigError } from '../lib/config/config-error.ts';
import { JSDOC_GROUP, Registry } from '../lib/config/registry.ts';
import { INTERNAL_ERROR, PARSE_ERROR } from '../lib/engine/problem.ts';
import { ruleIdOf } from '../lib/engine/rule.ts';
import { Checker } from '../lib/project/checker.ts';
import { INDEX, ruleIndex } from '../scripts/rule-index.js';
import { sandbox } from './sandbox.ts';

const EMPTY = sandbox({ 'package.json': { name: 'kiln' }, 'index.js': '' });
const read = (path) => fs.readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

/** The blocks after `Wrong:` and `Right:`, each with the last JSON block before it as its config. */
function examplesIn(page) {
  const examples = [];
  let config;
  const blocks = page.matchAll(/^(?:(Wrong|Right):\n+)?(`{3,})(\w+)\n([^]*?)^\2$/gm);
  for (const [, verdict, , language, code] of blocks) {
    if (verdict) examples.push({ verdict, config, code, filename: `index.${language}` });
    else if (language === 'json') config = JSON.parse(code);
  }
  return examples;
}

describe('every built-in rule', () => {
  it('is in an index that is up to date', () => {
    expect(fs.readFileSync(INDEX, 'utf8')).to.equal(ruleIndex(), 'Run `npm run generate`');
  });

  for (const { id, rule, group } of new Registry().all) {
    const path = group === JSDOC_GROUP ? `rules/validate-jsdoc/${id}` : `rules/${id}`;

    describe(id, () => {
      it('is listed under the name of its option', () => {
        expect(ruleIdOf(rule)).to.equal(id);
      });

      it('has a summary', () => {
        expect(rule.summary).to.match(/^\S.*\.$/);
      });

      it('has a file and tests of its own', () => {
        expect(read(`lib/${path}.ts`)).to.include('export default');
        expect(read(`test/${path}.test.ts`)).to.include(`describe('lib/${path}'`);
      });

      if (rule.fixable) {
        it('has a page that says which kind its fixes are', () => {
          const page = read(`docs/rules/${id}.md`);
          const says = { safe: /\bsafe\b/.test(page), unsafe: /\bunsafe\b/.test(page) };
          expect(says).to.eql({ safe: rule.fixable !== 'unsafe', unsafe: rule.fixable !== true });
        });
      }

      it('refuses a bad option', () => {
        const config = { rules: { [id]: ['error', 'no-such-value'] } };
        expect(() => new Checker().configure(config)).to.throw(ConfigError, id);
      });

      it('has a page whose examples give the result that they claim', () => {
        const page = read(`docs/rules/${id}.md`);
        const examples = examplesIn(page);
        expect(page.split('\n')[0]).to.equal(`# ${id}`);
        expect(examples.map(({ verdict }) => verdict)).to.include.members(['Wrong', 'Right']);
        expect(examples).to.have.length(page.match(/^(?:Wrong|Right):/gm).length);

        for (const { verdict, config, code, filename } of examples) {
          expect(config, `the config of\n${code}`).to.be.an('object');
          const checker = new Checker();
          checker.configure(config);
          const problems = checker.checkString(code, EMPTY.path(filename)).getErrorList();
          const rules = problems.map((problem) => problem.rule);
          expect(rules, code).to.not.include(PARSE_ERROR).and.not.include(INTERNAL_ERROR);
          expect(rules.includes(id) ? 'Wrong' : 'Right', code).to.equal(verdict);
        }
      });
    });
  }
});
