describe('lib/rules/validate-jsdoc/require-hyphen-before-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('takes only true', () => {
      expect(() => configure({ requireHyphenBeforeDescription: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireHyphenBeforeDescription: true });
    cases([
      { it: 'accepts a hyphen', code: '/** @param {number} a - One. */ function f(a) {}' },
      { it: 'accepts no description', code: '/** @param {number} a */ function f(a) {}' },
      {
        it: 'accepts a description on a line of its own',
        code: '/**\n * @param {number} a\n *   One.\n */\nfunction f(a) {}',
      },
      {
        it: 'reports a longer description below the name, as jscs does',
        code: '/**\n * @param a\n *   One\n *   two.\n */\nfunction f(a) {}',
        errors: 1,
        output: '/**\n * @param a\n *   - One\n *   two.\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts a hyphen with no name',
        code: '/** @param {A} - One. */ function f({ a }) {}',
      },
      {
        it: 'keeps a minus sign',
        code: '/** @param {number} a -1 for none. */ function f(a) {}',
        errors: 1,
        output: '/** @param {number} a - -1 for none. */ function f(a) {}',
      },
      {
        it: 'mends a dash',
        code: '/** @param {number} a – One. */ function f(a) {}',
        errors: 1,
        output: '/** @param {number} a - One. */ function f(a) {}',
      },
    ]);
  });

  describe('other punctuation', () => {
    rules({ requireHyphenBeforeDescription: true });
    cases([
      ...['a: text', 'a : text', 'a：text', 'a, text', 'a -- text'].map((tag) => ({
        it: `takes the place of that in ${tag}`,
        code: `/** @param ${tag} */ function f(a) {}`,
        errors: 1,
        output: '/** @param a - text */ function f(a) {}',
      })),
      {
        it: 'follows a bracket',
        code: '/** @param [a]: text */ function f(a) {}',
        errors: 1,
        output: '/** @param [a] - text */ function f(a) {}',
      },
      {
        it: 'splits no sentence',
        code: '/** @param {A} The text */ function f(a) {}',
        errors: 1,
        output: null,
      },
      {
        it: 'parts no type from its name',
        code: '/** @param a {A} text */ function f(a) {}',
        errors: 1,
        output: '/** @param a {A} - text */ function f(a) {}',
      },
    ]);
  });

  describe('safety', () => {
    rules({ requireHyphenBeforeDescription: true });
    const code = (tag) => `/** @param ${tag} */ function f(l, m) {}`;
    cases(
      [
        [true, 'l -the size', 'l - the size'],
        [true, 'l -The size', 'l - The size'],
        [true, 'l ::before content', 'l - ::before content'],
        [false, 'l -Infinity for none', 'l - -Infinity for none'],
        [false, 'l -a for all', 'l - -a for all'],
        [false, 'l -webkit- or none', 'l - -webkit- or none'],
        [false, 'l, m the pair', 'l - m the pair'],
        [false, 'l and m', 'l - and m'],
      ].map(([safe, tag, fixed]) => ({
        it: `is ${safe ? 'safe' : 'unsafe'} for ${tag}`,
        code: code(tag),
        errors: 1,
        ...(safe ? { output: code(fixed) } : { output: null, unsafeOutput: code(fixed) }),
      })),
    );
  });

  describe('behaviour with options', () => {
    rules({ requireHyphenBeforeDescription: true });
    cases([
      {
        it: 'checks a comment with no function',
        rules: { requireHyphenBeforeDescription: { '*': 'always' } },
        code: '/**\n * @property {A} a: the a\n * @returns {B} the b\n */',
        errors: 2,
        output: '/**\n * @property {A} a - the a\n * @returns {B} - the b\n */',
      },
      {
        it: 'takes an exception',
        rules: { requireHyphenBeforeDescription: { '*': 'always', returns: 'any' } },
        code: '/**\n * @returns {B} the b\n */',
      },
      {
        it: 'leaves synonyms out of `*`',
        rules: { requireHyphenBeforeDescription: { '*': 'always' } },
        code: '/**\n * @return {B} the b\n */',
      },
      {
        it: 'accepts a description below the name',
        rules: { requireHyphenBeforeDescription: { '*': 'always' } },
        code: '/**\n * @param a\n * The a.\n * More.\n */',
      },
      {
        it: 'reports a hyphen that ends its line',
        rules: { requireHyphenBeforeDescription: { '*': 'always' } },
        code: '/**\n * @param a -\n * The a.\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'does not trust the text of other tags',
        rules: { requireHyphenBeforeDescription: { '*': 'always' } },
        code: '/**\n * @since 1.2\n */',
        errors: 1,
        output: null,
        unsafeOutput: '/**\n * @since - 1.2\n */',
      },
      {
        it: 'removes a hyphen',
        rules: { requireHyphenBeforeDescription: { '*': 'never' } },
        code: '/**\n * @param {A} [a=1 + 2] - the a\n * @returns - b\n */',
        errors: 2,
        output: '/**\n * @param {A} [a=1 + 2] the a\n * @returns b\n */',
      },
      {
        it: 'keeps a sign and a list',
        rules: { requireHyphenBeforeDescription: { '*': 'never' } },
        code: '/**\n * @returns -1 for none\n * @param a\n * - one\n * - two\n */',
        errors: 2,
        output: null,
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireHyphenBeforeDescription: true });
    cases([
      {
        it: 'points at the description, and fixes that tag alone',
        code: '/**\n * @param a - A town.\n * @param b A town.\n */\nfunction f(a, b) {}',
        errors: [{ loc: { line: 3, column: 12 }, message: /`b`/ }],
        output: '/**\n * @param a - A town.\n * @param b - A town.\n */\nfunction f(a, b) {}',
      },
    ]);
  });
});
