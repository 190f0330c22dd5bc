const F = 'function f() {}';

describe("ESLint's comments", () => {
  const { rules, cases } = checker();
  rules({ 'require-jsdoc': 'error' });
  const lines = (...numbers) => numbers.map((line) => ({ line }));

  cases([
    {
      it: 'disable and enable',
      code: `/* eslint-disable */\n${F}\n/* eslint-enable require-jsdoc */\n${F}`,
      errors: lines(4),
    },
    {
      it: 'a list of names, and a reason',
      code: `/* eslint-disable semi, "require-jsdoc" -- old */\n${F}`,
    },
    {
      it: "another tool's rule",
      code: `/* eslint-disable semi -- require-jsdoc */\n${F}`,
      errors: 1,
    },
    {
      it: 'disable-line',
      code: `${F} // eslint-disable-line require-jsdoc\n${F}`,
      errors: lines(2),
    },
    {
      it: 'disable-next-line',
      code: `/* eslint-disable-next-line\n tagwright/require-jsdoc */\n${F}\n${F}`,
      errors: lines(4),
    },
    {
      it: 'the prefix ignorable-jsdoc',
      code: `${F} // eslint-disable-line ignorable-jsdoc/require-jsdoc`,
    },
    {
      it: 'no range in a line comment or a doc comment',
      code: `// eslint-disable\n/** eslint-disable */;\n${F}`,
      errors: 1,
    },
    {
      it: "no undoing of another tool's directive",
      code: `// jscs:disable\n/* eslint-enable */\n${F}`,
      errors: 0,
    },
    {
      it: 'a level, for the whole file',
      code: `${F}\n/* eslint semi: 2, require-jsdoc: "warn" */`,
      errors: [{ severity: 'warning' }],
    },
    {
      it: 'a rule that was off',
      code: '/*eslint require-jsdoc:0 id-length:2*/ function f() {}',
      errors: [{ rule: 'id-length' }],
    },
    {
      it: 'a value',
      code: `/* eslint require-jsdoc: [error, { ignore: [f] }] -- why */\n${F}\nfunction g() {}`,
      errors: lines(3),
    },
    {
      it: 'a bad value',
      code: '\n/* eslint require-jsdoc: [2, { ignor: [] }] */',
      errors: [{ rule: 'parse-error', line: 2, message: /did you mean `ignore`/ }],
    },
    {
      it: 'a malformed comment',
      code: '/* eslint require-jsdoc: [2 */',
      errors: [{ rule: 'parse-error' }],
    },
    { it: 'prose that starts with the word', code: '/* eslint is: [a tool */' },
  ]);
});

describe('reportUnusedDirectives', () => {
  const { rules, cases } = checker({ reportUnusedDirectives: true });
  rules({ 'require-jsdoc': 'error', checkTypes: true });
  const unused = [{ rule: 'unused-directive', line: 1 }];

  cases([
    {
      it: 'accepts one that is used',
      code: `${F} // jscs:ignore\n// tagwright:disable requireJsdoc\n${F}\n// tagwright:enable`,
    },
    { it: 'accepts a group that is used', code: '// jscs:disable jsDoc\n/** @type {a<} */' },
    { it: 'finds one that is not', code: 'a; // jscs:ignore', errors: unused },
    {
      it: 'finds the one name that is not',
      code: `${F} // eslint-disable-line require-jsdoc, valid-jsdoc`,
      errors: [{ message: /`valid-jsdoc`/ }],
    },
    { it: 'finds a misspelt name', code: '// tagwright:disable chek-types', errors: unused },
    {
      it: "leaves other tools' alone",
      code: '/* eslint-disable */ // jscs:disable requireCurlyBraces\n// eslint-disable-line semi',
    },
  ]);
});
