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

  describe('what is there for the reader', () => {
    rules({ checkExamples: true });
    cases([
      {
        it: 'accepts an HTML wrapper',
        code: '/**\n * @example\n * <pre><code>\n * spin(() =&gt; 1 &lt; 2);\n * </code></pre>\n */\n',
      },
      {
        it: 'accepts ellipses',
        code: '/**\n * @example\n * plant({ seeds: [...], soil: { ... }, depth: ... }, ...);\n * ...\n */\n',
      },
      {
        it: 'accepts a result on a line of its own',
        code: '/**\n * @example\n * count([1])\n * => {\n *   one: 1 of 2\n * }\n */\n',
      },
      {
        it: 'accepts a result after an arrow',
        code: '/**\n * @example\n * count([1]) -> 1 item\n */\n',
      },
      { it: 'accepts a JSX attribute', code: '/**\n * @example\n * sortBy={(a) => a.year}\n */\n' },
      {
        it: 'accepts another language',
        code: '/**\n * @example\n * ```\n * SELECT count(*) FROM hives;\n * ```\n */\n',
      },
      {
        it: 'accepts a line of prose',
        code: '/**\n * @example\n * f(1);\n * Or you can do this:\n * f(2);\n */\n',
      },
      { it: 'accepts a law', code: '/**\n * @example\n * concat(x, empty) = x\n */\n' },
      {
        it: "accepts a tag of the project's own after it",
        code: '/**\n * @example\n * f(1);\n * @symb f(a) = a\n */\n',
      },
      { it: 'accepts a title', code: '/**\n * @example Two sails\n * hoist(2)\n */' },
      {
        it: 'reports a fence in the description',
        code: '/**\n * ```ts\n * buff(3));\n * ```\n */',
        errors: 1,
      },
      {
        it: 'reports an indented block under a heading',
        code: '/**\n * Examples:\n *\n *     buff(3\n *\n * See also (below\n */',
        errors: 1,
      },
      {
        it: 'reports only brackets that do not match under onlyWrong',
        rules: { checkExamples: 'onlyWrong' },
        code: '/**\n * @example\n * f(1 2);\n * @example\n * f({ a: 1);\n */\n',
        errors: [{ line: 5 }],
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
