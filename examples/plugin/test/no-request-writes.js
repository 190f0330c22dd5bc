import rule from '../rules/no-request-writes.js';

describe('rules/no-request-writes', () => {
  const { rules, cases } = checker({ additionalRules: [rule] });

  rules({ noRequestWrites: ['user'] });
  cases([
    { it: 'accepts a read', code: 'const user = req.user;' },
    { it: 'accepts another property, or another object', code: 'req.page = 1; res.user = 1;' },
    {
      it: 'reports a write, at the property',
      code: 'req.user = admin;',
      errors: [{ loc: { line: 1, column: 4 }, message: /req\.user/ }],
    },
    { it: 'reports a quoted key', code: "req['user'] ??= guest;", errors: 1 },
  ]);
});
