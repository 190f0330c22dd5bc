describe('lib/rules/validate-jsdoc/disallow-unescaped-tags', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ disallowUnescapedTags: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ disallowUnescapedTags: true });
    cases([
      {
        it: 'accepts escapes, addresses and inline tags',
        code: '/** See \\@a, `@b`, c@d.org and {@link E}. */',
      },
      { it: 'accepts code', code: '/**\n * Run `npm i @a/b`.\n * ```\n * @c\n * ```\n */' },
      {
        it: 'reports a tag after an open fence with `inCode`',
        rules: { disallowUnescapedTags: { inCode: true } },
        code: '/**\n * ```\n * ring();\n * @since 1\n */',
        errors: [{ message: '`@since` is inside an unclosed code block' }],
      },
      { it: 'accepts an example', code: '/**\n * @example\n * run( @a )\n */' },
      { it: 'accepts two tags on a line', code: '/** @private @const {number} */' },
      {
        it: 'escapes a word in a description',
        code: '/** @param a Such as @daily. */',
        errors: 1,
        unsafeOutput: '/** @param a Such as \\@daily. */',
      },
      {
        it: 'accepts the words of `allow`',
        rules: { disallowUnescapedTags: { allow: ['daily'] } },
        code: '/** Such as @daily. */',
      },
      {
        it: 'reports code with `inCode`',
        rules: { disallowUnescapedTags: { inCode: true } },
        code: '/** Run `npm i @a/b`. */',
        errors: 1,
      },
    ]);
  });

  describe('locations', () => {
    rules({ disallowUnescapedTags: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** Ask @ada. */',
        errors: [
          {
            loc: { line: 1, column: 8 },
            message: '`@ada` may be read as a tag; escape it, or put it in backticks',
          },
        ],
      },
    ]);
  });
});
