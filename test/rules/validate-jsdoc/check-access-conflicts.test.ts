describe('lib/rules/validate-jsdoc/check-access-conflicts', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkAccessConflicts: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkAccessConflicts: true });
    cases([
      { it: 'accepts one tag', code: '/** @private */\nfunction f() {}' },
      {
        it: 'accepts a repeat that agrees',
        code: '/**\n * @private\n * @access private\n */\nfunction f() {}',
      },
      {
        it: 'reports two that disagree',
        code: '/**\n * @private\n * @protected\n */\nfunction f() {}',
        errors: 1,
      },
      {
        it: 'reads @access',
        code: '/**\n * @access public\n * @private\n */\nfunction f() {}',
        errors: 1,
      },
      { it: 'reads any doc comment', code: '/**\n * @public\n * @package\n */\nlet a;', errors: 1 },
      {
        it: 'takes @package with a word for the name of a package',
        code: '/**\n * @package billing\n * @public\n */\nfunction f() {}',
      },
      {
        it: 'keeps comments apart',
        code: '/** @private */\nfunction f() {}\n/** @public */\nfunction g() {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkAccessConflicts: true });
    cases([
      {
        it: 'points at the later tag',
        code: '/**\n * @public\n * @private\n */\nfunction f() {}',
        errors: [
          { loc: { line: 3, column: 3 }, message: 'This comment says both public and private' },
        ],
      },
    ]);
  });

  describe('repeats and levels', () => {
    rules({ checkAccessConflicts: true });
    cases([
      { it: 'accepts both by default', code: '/**\n * @access secret\n * @access secret\n */' },
      {
        it: 'reports a repeat',
        rules: { checkAccessConflicts: { repeats: true } },
        code: '/**\n * @private\n * @access private\n */',
        errors: [{ message: 'Access is already set by `@private`' }],
      },
      {
        it: 'reports a bad or missing level',
        rules: { checkAccessConflicts: { levels: true } },
        code: '/**\n * @access secret\n * @access\n * @access public\n */',
        errors: 2,
      },
    ]);
  });
});
