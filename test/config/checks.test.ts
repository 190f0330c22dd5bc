import { Checker } from '../../lib/index.ts';

/** It lacks a type on line 3, and a description on line 4. */
const CODE = '/**\n * @typedef {object} A\n * @property a The one.\n * @property {A} b\n */\n';
const RULE = 'require-complete-properties';

function found(config, code = CODE, filename = 'a.js') {
  const checker = new Checker();
  checker.configure(config);
  const problems = checker.checkString(code, filename).getErrorList();
  return problems.map(({ line, severity }) => `${line} ${severity}`).join(', ');
}

describe("a rule's checks", () => {
  for (const [rules, expected] of [
    [{ [RULE]: 'error' }, '3 error, 4 error'],
    [{ [`${RULE}/type`]: 'warn' }, '3 warning'],
    [{ 'requireCompleteProperties/type': 'warn' }, '3 warning'],
    [{ [RULE]: 'error', [`${RULE}/type`]: 'off' }, '4 error'],
    [{ [RULE]: 'error', [`${RULE}/type`]: 'warn' }, '3 warning, 4 error'],
    [{ [`${RULE}/type`]: 'warn', [RULE]: 'error' }, '3 error, 4 error'],
    [{ [`${RULE}/type`]: 'warn', [RULE]: ['error', true] }, '3 error, 4 error'],
    [{ [`${RULE}/type`]: 'warn', [RULE]: 'off' }, ''],
  ]) {
    it(`under ${JSON.stringify(rules)} give ${expected || 'nothing'}`, () => {
      expect(found({ rules })).to.equal(expected);
    });
  }

  it('can each be named in a directive', () => {
    const rules = { [`${RULE}/type`]: 'warn', [`${RULE}/description`]: 'error' };
    expect(found({ rules }, `/* tagwright:disable ${RULE}/type */${CODE}`)).to.equal('4 error');
    expect(found({ rules }, `/* tagwright:disable ${RULE} */${CODE}`)).to.equal('');
  });

  it('are suggested for a typo', () => {
    expect(() => found({ rules: { [`${RULE}/typ`]: 'warn' } })).to.throw(`\`${RULE}/type\`?`);
  });
});

describe('ignoreComments', () => {
  const rules = { [RULE]: 'error' };
  const hidden = (tag) => CODE.replace(' */', ` * ${tag}\n */`);

  it('skips the comments that have one of its tags or levels of access', () => {
    const config = { rules, ignoreComments: { tags: ['private', '@internal'] } };
    for (const tag of ['@private', '@access private', '@internal']) {
      expect(found(config, hidden(tag)), tag).to.equal('');
    }
    expect(found(config, hidden('@public'))).to.equal('3 error, 4 error');
  });

  it('skips what is reported in the code of such a comment, but not in other code inside it', () => {
    const config = {
      rules: { 'check-param-existence': 'error', 'enforce-existence': 'error' },
      ignoreComments: { tags: ['private'] },
    };
    expect(found(config, '/** @private */\nfunction f(a) {\n  function g() {}\n}')).to.equal(
      '3 error',
    );
  });

  it('does not hold for the rules in `except`, which must exist', () => {
    const ignoring = (except) => ({ rules, ignoreComments: { tags: ['private'], except } });
    expect(found(ignoring(['requireCompleteProperties']), hidden('@private'))).to.equal(
      '3 error, 4 error',
    );
    expect(() => found(ignoring(['kiln']))).to.throw(
      '`ignoreComments.except` has an unknown rule: `kiln`',
    );
  });
});

describe('an override', () => {
  it('may have presets, of which the later wins, and overrides of its own', () => {
    const inner = { files: 'b.js', rules: { [`${RULE}/type`]: 'off' } };
    const preset = ['eslint-jsdoc/recommended', 'eslint-jsdoc/recommended-error'];
    const config = { overrides: [{ files: 'src/**', preset, overrides: [inner] }] };
    const inFile = (name) => found(config, CODE, name);
    expect(['b.js', 'src/a.js', 'src/b.js'].map(inFile)).to.eql([
      '',
      '3 error, 4 error',
      '4 error',
    ]);
  });
});
