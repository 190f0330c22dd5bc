import { Checker, ConfigError } from '../../lib/index.ts';
import { FAULTY } from '../config/project.ts';
import { sandbox } from '../sandbox.ts';

const TYPES = { jsDoc: { checkTypes: 'strictNativeCase' } };
const rulesIn = (errors) => errors.getErrorList().map(({ rule }) => rule);

function checkerWith(config) {
  const checker = new Checker();
  checker.registerDefaultRules();
  checker.configure(config);
  return checker;
}

describe('lib/project/checker', () => {
  it('makes unsafe fixes only when asked to', async () => {
    const [stale, fixed] = ['b', 'a'].map((name) => `/** @param ${name} */ function f(a) {}`);
    expect(new Checker().fixString(stale).output).to.equal(stale);
    expect(new Checker().fixString(stale, 'a.js', { unsafe: true }).output).to.equal(fixed);
    const project = sandbox({ 'a.js': stale });
    await new Checker().fixPath(project.folder, { unsafe: true });
    expect(project.read('a.js')).to.equal(fixed);
  });

  it("makes an advisory report a warning under a preset, and else gives it the rule's level", () => {
    const checker = new Checker();
    const levels = () =>
      checker
        .checkString('/** @Private\n@retruns */')
        .getErrorList()
        .map(({ severity }) => severity);
    expect(levels()).to.eql(['warning', 'error']);
    checker.configure({ preset: 'recommended', rules: { checkTagSpelling: 'error' } });
    expect(levels()).to.eql(['error', 'error']);
  });

  it('applies recommended until it is configured', () => {
    expect(rulesIn(new Checker().checkString(FAULTY))).to.include('check-param-names');
    expect(rulesIn(checkerWith(TYPES).checkString(FAULTY))).to.deep.equal(['check-types']);
  });

  it('keeps its config when a new one is refused', () => {
    const checker = checkerWith(TYPES);
    expect(() => checker.configure({ jsDoc: { nothing: true } })).to.throw(ConfigError);
    expect(() => checker.configure(null)).to.throw(ConfigError);
    expect(rulesIn(checker.checkString(FAULTY))).to.deep.equal(['check-types']);
  });

  it('takes the language and the name from the file name, and skips a BOM', () => {
    const errors = checkerWith(TYPES).checkString('\uFEFF/** @type {A B} */ let a: A', 'a.ts');
    expect(errors.getErrorList()).to.deep.similar([{ filename: 'a.ts', line: 1, column: 11 }]);
  });

  it('uses the parser that the config names', () => {
    expect(rulesIn(checkerWith({}).checkString('a?.b'))).to.be.empty;
    const errors = checkerWith({ parser: 'esprima' }).checkString('a?.b');
    expect(rulesIn(errors)).to.deep.equal(['parse-error']);
  });

  it('has no limit on problems unless one is set, and then one for each call', () => {
    const code = '/** @type {A B} */'.repeat(60);
    expect(checkerWith(TYPES).checkString(code).getErrorCount()).to.equal(60);
    const checker = checkerWith({ ...TYPES, maxErrors: 2 });
    expect([code, code].map((it) => checker.checkString(it).getErrorCount())).to.deep.equal([2, 2]);
  });

  it('keeps the problems that the error filter passes', () => {
    const checker = checkerWith({ ...TYPES, errorFilter: ({ line }) => line > 2 });
    expect(checker.checkString(FAULTY + FAULTY).getErrorList()).to.deep.similar([{ line: 3 }]);
  });

  it('fixes a string, and gives the problems that remain', () => {
    const code = '\uFEFF/** @type {String} */ /** @type {A B} */';
    const { output, errors } = checkerWith(TYPES).fixString(code);
    expect([output, errors.getErrorCount()]).to.deep.equal([code.replace('S', 's'), 1]);
  });

  describe('checkPath', () => {
    const { path } = sandbox({
      'a.js': FAULTY,
      'b.js': '(',
      'lib/c.ts': '',
      'node_modules/d/index.js': FAULTY,
    });

    for (const [target, expected] of Object.entries({
      '.': { 'a.js': ['check-types'], 'b.js': ['parse-error'], 'lib/c.ts': [] },
      'a.js': { 'a.js': ['check-types'] },
      '**/*.ts': { 'lib/c.ts': [] },
    })) {
      it(`gives a result for each file of ${target}`, async () => {
        const results = await checkerWith(TYPES).checkPath(path(target));
        expect(results.map((it) => [it.getFilename(), rulesIn(it)])).to.deep.equal(
          Object.entries(expected).map(([name, rules]) => [path(name), rules]),
        );
      });
    }

    it('gives results that can explain themselves', async () => {
      const [errors] = await checkerWith(TYPES).checkPath(path('a.js'));
      expect(errors.explainError(errors.getErrorList()[0])).to.include('2 |function f(a) {}');
    });

    it('rejects a path that names nothing', async () => {
      const checking = checkerWith(TYPES).checkPath(path('absent'));
      expect(await checking.catch(String)).to.include('absent');
    });
  });
});
