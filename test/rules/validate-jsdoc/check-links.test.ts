describe('lib/rules/validate-jsdoc/check-links', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkLinks: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkLinks: true });
    cases([
      { it: 'reports a name that is nowhere', code: '/** See {@link Bell}. */', errors: 1 },
      {
        it: 'reports each link',
        code: '/** {@linkcode A} or {@linkplain B the other} */',
        errors: 2,
      },
      { it: 'accepts a declaration', code: '/** See {@link f()}. */\nfunction f() {}' },
      { it: 'accepts an import', code: "/** See {@link Bell#ring}. */\nimport Bell from 'bell';" },
      {
        it: 'accepts a typedef',
        code: '/** See {@link Tone|a tone}. */\n/** @typedef {string} Tone */',
      },
      { it: 'accepts Map', code: '/** See {@link Map}. */' },
      { it: 'accepts Array#map', code: '/** See {@link Array#map}. */' },
      { it: 'accepts https://example.org/a', code: '/** See {@link https://example.org/a}. */' },
      { it: 'accepts module:a/b', code: '/** See {@link module:a/b}. */' },
      { it: 'accepts ./notes.md', code: '/** See {@link ./notes.md}. */' },
      {
        it: 'accepts the member Bell#ring',
        code: '/** See {@link Bell#ring}. */\nclass Bell { ring() {} }',
      },
      {
        it: 'accepts the member #ring',
        code: '/** See {@link #ring}. */\nclass Bell { ring() {} }',
      },
      { it: 'accepts the member ring', code: '/** See {@link ring}. */\nclass Bell { ring() {} }' },
      {
        it: 'reports a member that a class lacks',
        code: '/** See {@link Bell#hush}. */\nclass Bell { ring() {} }',
        errors: 1,
      },
      {
        it: 'accepts a member that a class may inherit',
        code: '/** See {@link Bell#hush}. */\nclass Bell extends Base {}',
      },
      { it: 'passes over a link that is only shown', code: '/** Write `{@link Name}`. */' },
      {
        it: 'takes `globals` on trust',
        rules: { checkLinks: { globals: ['Bell'] } },
        code: '/** See {@link Bell#ring}. */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkLinks: true });
    cases([
      {
        it: 'points at the target',
        code: '/** See {@link Bell}. */',
        errors: [{ loc: { line: 1, column: 15 }, message: 'The link to `Bell` leads nowhere' }],
      },
    ]);
  });
});
