describe('lib/rules/validate-jsdoc/check-examples', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExamples: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExamples: true });
    cases([
      {
        it: 'accepts a program',
        code: "/**\n * @example\n * import a from 'a';\n * await a();\n */",
      },
      { it: 'accepts a return', code: '/**\n * @example\n * return 1;\n */' },
      { it: 'accepts an object', code: '/**\n * @example\n * { a: 1, b: 2 }\n */' },
      { it: 'accepts members of an object', code: '/**\n * @example\n * a: 1,\n * b() {},\n */' },
      { it: 'accepts a method', code: '/**\n * @example\n * static f() {}\n */' },
      { it: 'accepts JSX', code: '/**\n * @example\n * <A b={1} />\n */' },
      { it: 'accepts TypeScript', code: '/**\n * @example\n * const a: number = 1;\n */' },
      { it: 'accepts nothing', code: '/**\n * @example\n *\n */' },
      { it: 'reports an unclosed call', code: '/**\n * @example\n * f(1, 2\n */', errors: 1 },
      {
        it: 'passes over a caption',
        code: '/**\n * @example <caption>The plain use</caption>\n * f(1);\n */',
      },
      {
        it: 'reads only the fences',
        code: '/**\n * @example\n * Call it so:\n * ```js\n * f(1);\n * ```\n * And that is it.\n */',
      },
      {
        it: 'reports each fence',
        code: '/**\n * @example\n * ```js\n * f(;\n * ```\n * ```\n * g(;\n * ```\n */',
        errors: 2,
      },
      {
        it: 'passes over another language',
        code: '/**\n * @example\n * ```sh\n * npm run it\n * ```\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExamples: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * @example\n * f(1);\n * g(1 2);\n */',
        errors: [{ loc: { line: 4, column: 7 }, message: /^This example does not parse: / }],
      },
    ]);
  });
});
