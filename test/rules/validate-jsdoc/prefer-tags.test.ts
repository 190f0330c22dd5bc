describe('lib/rules/validate-jsdoc/prefer-tags', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ preferTags: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ preferTags: true });
    cases([
      {
        it: 'accepts the main names',
        code: '/**\n * @param a\n * @returns {A}\n * @extends B\n */',
      },
      {
        it: 'renames each synonym',
        code: '/**\n * @arg a One.\n * @return {A} Two.\n */',
        errors: 2,
        output: '/**\n * @param a One.\n * @returns {A} Two.\n */',
      },
      {
        it: 'takes a list in place of its own',
        rules: { preferTags: { returns: 'return' } },
        code: '/**\n * @arg a\n * @returns {A}\n */',
        errors: 1,
        output: '/**\n * @arg a\n * @return {A}\n */',
      },
      { it: 'is not misled by the members of Object', code: '/**\n * @toString\n * @valueOf\n */' },
    ]);
  });

  describe('safety', () => {
    rules({ preferTags: true });
    cases([
      {
        it: 'leaves `@virtual` to a review',
        code: '/** @virtual */',
        errors: 1,
        output: null,
        unsafeOutput: '/** @abstract */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferTags: true });
    cases([
      {
        it: 'points at the tag',
        code: '/** @prop {A} a */',
        errors: [{ loc: { line: 1, column: 4 }, message: 'Write `@prop` as `@property`' }],
      },
    ]);
  });

  describe('entries', () => {
    rules({ preferTags: true });
    cases([
      {
        it: 'bans a tag',
        rules: { preferTags: { todo: false } },
        code: '/** @todo More. */',
        errors: [{ message: '`@todo` is not allowed' }],
      },
      {
        it: 'bans a tag with a message',
        rules: { preferTags: { todo: { message: 'Open an issue.' } } },
        code: '/** @todo */',
        errors: [{ message: 'Open an issue.' }],
      },
      {
        it: 'replaces a tag with a message',
        output: '/** @extends A */',
        rules: { preferTags: { augments: { message: 'As in code.', replacement: 'extends' } } },
        code: '/** @augments A */',
        errors: [{ message: 'As in code.' }],
      },
      {
        it: 'changes the list of synonyms',
        output: '/**\n * @param a\n * @return {A}\n */',
        rules: { preferTags: { synonyms: true, return: 'return' } },
        code: '/**\n * @arg a\n * @return {A}\n */',
        errors: 1,
      },
      {
        it: 'ignores a tag in mid-line if asked',
        rules: { preferTags: { synonyms: true, midLineTags: false } },
        code: '/** @private @const */',
      },
    ]);
  });
});
