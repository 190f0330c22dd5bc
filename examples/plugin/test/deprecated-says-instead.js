import rule from '../rules/deprecated-says-instead.js';

describe('rules/deprecated-says-instead', () => {
  const { configure, rules, cases } = checker({ additionalRules: [rule] });

  it('takes only true', () => {
    expect(() => configure({ deprecatedSaysInstead: 'always' })).to.throw(/accepted values/);
  });

  rules({ deprecatedSaysInstead: true });
  cases([
    { it: 'accepts advice', code: '/** @deprecated Use `chime`. */' },
    { it: 'accepts a link', code: '/** @deprecated See {@link chime}. */' },
    {
      it: 'reports a bare tag',
      code: '/** @deprecated */ function ring() {}',
      errors: { loc: { line: 1, column: 4 } },
    },
  ]);
});
