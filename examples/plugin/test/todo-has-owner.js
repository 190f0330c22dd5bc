import rule from '../rules/todo-has-owner.js';

describe('rules/todo-has-owner', () => {
  const { rules, cases } = checker({ additionalRules: [rule] });

  rules({ todoHasOwner: true });
  cases([
    { it: 'accepts an owner', code: '// TODO(billing): round down' },
    { it: 'does not read strings', code: "const state = 'TODO';" },
    { it: 'reports each one', code: '// TODO: round down\n/* TODO() */', errors: 2 },
    {
      it: 'moves a mention into parentheses',
      code: '// TODO: @billing round down',
      errors: { loc: { line: 1, column: 3 } },
      output: '// TODO(billing) round down',
    },
  ]);
});
