import { defineRule } from '../../lib/engine/rule.ts';
import { reports, run } from './run.ts';

const CODE = `/** @since 1 */
export const f = (a = () => {}) => {};
/** @since 2 */
class A { b = 1; }
const { c } = { d: 1 }; let e: () => void; e = 1;
/** @since 3 @see x */`;

describe('lib/engine/dispatch', () => {
  it('calls a classic rule once, with the file', () => {
    const check = (file, errors) => errors.add(file.getFilename());
    expect(reports(CODE, { a: { scopes: ['file'], check } })).to.deep.equal(['1:0 a.ts']);
  });

  for (const [properties, ...expected] of [
    [{ scopes: ['function'] }, '2:17 1', '2:22 null'],
    [{ scopes: ['function'], documented: true }, '2:17 1'],
    [{ scopes: ['function', 'ArrowFunctionExpression'] }, '2:17 1', '2:22 null'],
    [{ scopes: ['class'] }, '4:0 2'],
    [{ scopes: ['variable'] }, '2:13 1', '5:6 null', '5:28 null'],
    [{ scopes: ['property'] }, '4:10 null', '5:16 null'],
    [{ scopes: ['AssignmentExpression'] }, '5:43 null'],
  ]) {
    it(`calls a scope rule with ${JSON.stringify(properties)}`, () => {
      const check = ({ jsdoc }, err) => err(String(jsdoc && jsdoc.tags[0].value));
      expect(reports(CODE, { a: { ...properties, check } })).to.deep.equal(expected);
    });
  }

  for (const [scopes, ...expected] of [
    [undefined, '1:4 ArrowFunctionExpression', '3:4 ClassDeclaration', '6:4 null'],
    [['function'], '1:4 ArrowFunctionExpression'],
    [['variable', 'class'], '1:4 VariableDeclarator', '3:4 ClassDeclaration'],
  ]) {
    it(`calls a tag rule with the scopes ${scopes}`, () => {
      const check = (node, tag, err) => err(String(node && node.type));
      expect(reports(CODE, { a: { tags: ['since'], scopes, check } })).to.deep.equal(expected);
    });
  }

  it('gives a rule nodes with a parent and a loc, and its value', () => {
    const check = ({ parent, loc }, err, { value }) =>
      err(`${value} ${parent.type} ${loc.end.line}:${loc.end.column}`);
    const rules = { a: { scopes: ['class'], value: 'mine', check } };
    expect(reports(CODE, rules)).to.deep.equal(['4:0 mine Program 4:18']);
  });

  it('refuses an asynchronous rule, whose reports would come too late', () => {
    const check = defineRule({ options: { a: {} }, check: () => Promise.reject(new Error()) });
    expect(reports(CODE, { a: { scopes: ['file'], check } })).to.deep.equal([
      '1:0 The rule `a` failed: it is asynchronous, but a rule must report before it returns',
    ]);
  });

  it('lets defineRule share one check between rules', () => {
    const check = (node, err) => err('x');
    const [a, b] = ['class', 'variable'].map((scope) =>
      defineRule({ options: { [scope]: {} }, scopes: [scope], check }),
    );
    expect([a.scopes, b.scopes]).to.deep.equal([['class'], ['variable']]);
  });

  for (const thrown of [new Error('oops'), 'oops']) {
    it(`reports once a rule that throws ${typeof thrown}, and runs the others`, () => {
      const fail = () => {
        throw thrown;
      };
      const errors = run(CODE, {
        bad: { scopes: ['function'], check: fail },
        good: { scopes: ['class'], check: (node, err) => err('x') },
      });
      expect(errors.getErrorList()).to.deep.similar([
        { rule: 'internal-error', line: 2, message: /`bad`.*oops/ },
        { rule: 'good' },
      ]);
    });
  }

  it('runs no rule on a file that does not parse', () => {
    const rules = { a: { scopes: ['file'], check: (file, errors) => errors.add('x') } };
    expect(run('a;\nlet = ;', rules).getErrorList()).to.deep.similar([
      { rule: 'parse-error', severity: 'error', line: 2 },
    ]);
  });
});
