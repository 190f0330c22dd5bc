describe('lib/rules/validate-jsdoc/prefer-tag-spacing', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ preferTagSpacing: { between: 'always' } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ preferTagSpacing: true });
    cases([
      {
        it: 'accepts paragraphs in a tag',
        code: '/**\n * A.\n *\n * @param a A.\n *\n * B.\n * @returns\n */',
      },
      {
        it: 'does not take a decorator for a tag',
        code: '/**\n * @example\n * a();\n *\n * @Kiln()\n * class A {}\n */',
      },
      {
        it: 'removes lines between and after tags',
        code: '/**\n * @param a\n *\n *\n * @returns\n *\n */',
        errors: 2,
        output: '/**\n * @param a\n * @returns\n */',
      },
      {
        it: 'keeps CRLF',
        code: '/**\r\n * @a\r\n\r\n * @b\r\n */',
        errors: 1,
        output: '/**\r\n * @a\r\n * @b\r\n */',
      },
      {
        it: 'adds lines, and keeps tabs',
        rules: { preferTagSpacing: { between: 1, end: 1 } },
        code: '\t/** @a\n\t * @b\n\t */',
        errors: 2,
        output: '\t/** @a\n\t *\n\t * @b\n\t *\n\t */',
      },
      {
        it: 'takes a least count',
        rules: { preferTagSpacing: { between: { min: 1 } } },
        code: '/**\n * @a\n *\n *\n * @b\n * @c\n */',
        errors: 1,
        output: '/**\n * @a\n *\n *\n * @b\n *\n * @c\n */',
      },
      {
        it: 'takes a list of counts',
        rules: { preferTagSpacing: { end: [0, 2] } },
        code: '/**\n * @a\n *\n *\n *\n */',
        errors: 1,
        output: '/**\n * @a\n *\n *\n */',
      },
      {
        it: 'takes a spacing for one tag',
        rules: { preferTagSpacing: { tags: { a: 1 } } },
        code: '/**\n * @a\n * @b\n *\n * @c\n */',
        errors: 2,
        output: '/**\n * @a\n *\n * @b\n * @c\n */',
      },
      {
        it: 'can spare the last tag',
        rules: { preferTagSpacing: { tags: { a: 1 }, requireAtEnd: false } },
        code: '/**\n * @a\n */',
      },
      {
        it: 'allows a line after a long tag',
        rules: { preferTagSpacing: { between: 'onlyMultiline' } },
        code: '/**\n * @a\n * b\n *\n * @c\n *\n * @d\n */',
        errors: [{ loc: { line: 6 } }],
      },
      {
        it: 'has no fix for one line',
        rules: { preferTagSpacing: { end: 1 } },
        code: '/** @a */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferTagSpacing: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * @a\n *\n * @b\n */',
        errors: [
          { loc: { line: 3, column: 0 }, message: '`@a` must be followed by no blank line' },
        ],
      },
    ]);
  });
});
