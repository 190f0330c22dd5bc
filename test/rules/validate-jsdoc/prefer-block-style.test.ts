describe('lib/rules/validate-jsdoc/prefer-block-style', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ preferBlockStyle: { disallowOneLine: true } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ preferBlockStyle: true });
    cases([
      { it: 'accepts both usual forms', code: '/** A. */\n/**\n * A.\n */' },
      { it: 'leaves a banner', code: '/*** A.\n ***/' },
      {
        it: 'moves text off both lines, and keeps tabs and CRLF',
        code: '\t/** A.\r\n\t * B. */',
        errors: 2,
        output: '\t/**\r\n\t * A.\r\n\t * B.\r\n\t */',
      },
      { it: 'accepts a bare tag on the last line', code: '/**\n * @param {A} a */' },
      {
        it: 'reports a description on the last line',
        code: '/**\n * @param {A} a The a. */',
        errors: 1,
        output: '/**\n * @param {A} a The a.\n */',
      },
      {
        it: 'allows text on either line',
        rules: { preferBlockStyle: { allowFirstLineText: true, allowLastLineText: true } },
        code: '/** A.\n * B. */',
      },
      {
        it: 'opens a one-line comment',
        rules: { preferBlockStyle: { disallowSingleLine: true } },
        code: '/** A. */',
        errors: 1,
        output: '/**\n * A.\n */',
      },
      {
        it: 'accepts a cast',
        rules: { preferBlockStyle: { disallowSingleLine: true } },
        code: '/** @type {A} */',
      },
      {
        it: 'adds no line break after `return`',
        rules: { preferBlockStyle: { disallowSingleLine: true } },
        code: 'function f() { return /** A. */ 1; }',
        errors: 1,
        output: null,
      },
      {
        it: 'does not turn a tag into prose',
        rules: { preferBlockStyle: { disallowSingleLine: true } },
        code: '/** A. @type {A} */',
        errors: 1,
        output: null,
      },
      {
        it: 'joins a comment',
        rules: { preferBlockStyle: { disallowMultiline: true } },
        code: '/**\n * A.\n */',
        errors: 1,
        output: '/** A. */',
      },
      {
        it: 'does not join lines of text',
        rules: { preferBlockStyle: { disallowMultiline: true } },
        code: '/**\n * - A\n * - B\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'accepts tags',
        rules: { preferBlockStyle: { disallowMultiline: true } },
        code: '/**\n * @private\n */',
      },
      {
        it: 'accepts a long description',
        rules: { preferBlockStyle: { disallowMultiline: true, multilineFromLength: 4 } },
        code: '/**\n * Long\n */',
      },
      {
        it: 'accepts several tags',
        rules: { preferBlockStyle: { disallowMultiline: true, multilineTags: [] } },
        code: '/**\n * @private\n * @const\n */',
      },
      {
        it: 'can report several tags',
        rules: {
          preferBlockStyle: {
            disallowMultiline: true,
            multilineTags: [],
            allowMultipleTags: false,
          },
        },
        code: '/**\n * @private\n * @const\n */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferBlockStyle: true });
    cases([
      {
        it: 'points at the fault',
        code: '/** A.\n */',
        errors: [
          { loc: { line: 1, column: 4 }, message: 'The text must start on the line after `/**`' },
        ],
      },
    ]);
  });
});
