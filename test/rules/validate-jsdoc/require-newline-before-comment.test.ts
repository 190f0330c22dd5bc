describe('lib/rules/validate-jsdoc/require-newline-before-comment', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ requireNewlineBeforeComment: { lines: 'one' } })).to.throw(
        /accepted/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireNewlineBeforeComment: true });
    cases([
      {
        it: 'accepts a blank line and the start of a file',
        code: '/**\n * A.\n */\na;\r\n\r\n/**\n * A.\n */',
      },
      {
        it: 'accepts the start of a block or a value',
        code: '{\n/**\n * A.\n */\na =\n/**\n * A.\n */\n1 }',
      },
      {
        it: 'reports after an operator that ends in `=`',
        code: 'a ==\n/**\n * A.\n */\n1',
        errors: 1,
      },
      {
        it: 'reports after a comment that ends in a brace',
        code: '// {\n/**\n * A.\n */',
        errors: 1,
      },
      {
        it: 'accepts one line, the same line and `@type`',
        code: 'a;\n/** A. */\nb; /**\n * A.\n */\n/**\n * @type {A}\n */',
      },
      {
        it: 'adds the blank line, and keeps the indentation and the line ends',
        code: 'a;\r\n\t/**\r\n\t * A.\r\n\t */',
        errors: 1,
        output: 'a;\r\n\r\n\t/**\r\n\t * A.\r\n\t */',
      },
      {
        it: 'does not part a directive from its line',
        code: '// eslint-disable-next-line max-len\n/**\n * A.\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'takes a count',
        rules: { requireNewlineBeforeComment: { lines: 2 } },
        code: 'a;\n\n/**\n * A.\n */',
        errors: 1,
      },
      {
        it: 'checks the start of a block',
        rules: { requireNewlineBeforeComment: { checkBlockStarts: true } },
        code: '{\n/**\n * A.\n */\n}',
        errors: 1,
      },
      {
        it: 'checks one line after code',
        rules: { requireNewlineBeforeComment: { checkSameLine: true, checkSingleLine: true } },
        code: 'a; /** A. */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireNewlineBeforeComment: true });
    cases([
      {
        it: 'points at the fault',
        code: 'a;\n/**\n * A.\n */',
        errors: [
          { loc: { line: 2, column: 0 }, message: 'Expected 1 blank line before this comment' },
        ],
      },
    ]);
  });
});
