describe('lib/rules/validate-jsdoc/require-description-complete-sentence', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireDescriptionCompleteSentence: 'always' })).to.throw(
        /accepted values: true/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ requireDescriptionCompleteSentence: true });
    cases([
      { it: 'ignores tags', code: '/**\n * @param a the size\n */\nfunction f(a) {}' },
      {
        it: 'accepts sentences over lines and paragraphs',
        code: '/**\n * One\n * two.\n * Three.\n *\n * (Four).\n */\nfunction f(a) {}',
      },
      {
        it: 'reports a small letter and a missing period apart',
        code: '/**\n * one\n */\nfunction f(a) {}',
        errors: 2,
      },
      {
        it: 'takes no other mark for a period',
        code: '/**\n * One!\n */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'reports a period after a space',
        code: '/**\n * One .\n */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'reports a later sentence with a small letter',
        code: '/**\n * One. two.\n *\n * three.\n */\nfunction f(a) {}',
        errors: 2,
      },
      {
        it: 'reports a capital after an unended line',
        code: '/**\n * One\n * Two.\n */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'does so after code too',
        code: '/**\n * One `a`\n * Two.\n */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'counts an unended paragraph as jscs does',
        code: '/**\n * One\n *\n * Two.\n */\nfunction f(a) {}',
        errors: 2,
      },
      {
        it: 'accepts a colon before more',
        code: '/**\n * One:\n *\n * two.\n */\nfunction f(a) {}',
      },
      { it: 'reports a colon at the end', code: '/**\n * One:\n */\nfunction f(a) {}', errors: 1 },
      {
        it: 'accepts dotted names, URLs and abbreviations',
        code: '/**\n * See goog.dom, http://a.org/b and more, e.g. this.\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts code and quotations',
        code: '/**\n * `a. b` is "c. d" and {@link e.f} says "stop."\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts fenced code',
        code: '/**\n * One:\n *\n * ```\n * a\n *\n * b\n * ```\n */\nfunction f(a) {}',
      },
      {
        it: 'accepts nested HTML',
        code: '/**\n * One:\n * <div>\n * <div>a</div>\n *\n * b\n * </div>\n */\nfunction f(a) {}',
      },
      { it: 'accepts HTML at the end', code: '/**\n * One <b>two</b>\n */\nfunction f(a) {}' },
      {
        it: 'is not misled by a tag in code',
        code: '/**\n * One `<p>` and `</p>`\n */\nfunction f(a) {}',
        errors: 1,
      },
      {
        it: 'accepts an inherited description',
        code: '/**\n * {@inheritDoc a}\n */\nfunction f(a) {}',
      },
      { it: 'reads other scripts', code: '/**\n * один.\n */\nfunction f(a) {}', errors: 1 },
      { it: 'reads CRLF', code: '/** One\r\n * two.\r\n *\r\n * Three. */ function f() {}' },
    ]);
  });

  describe('with tags and abbreviations', () => {
    rules({ requireDescriptionCompleteSentence: { tags: true, abbreviations: ['fig'] } });
    cases([
      {
        it: 'starts after the hyphen',
        code: '/** @param a - As in fig. two. */\nfunction f(a) {}',
      },
      { it: 'lets an abbreviation end the text', code: '/** See the fig. */\nfunction f() {}' },
      { it: 'checks a tag', code: '/** @returns the sum */\nfunction f() {}', errors: 2 },
    ]);
  });

  describe('with plainText', () => {
    rules({ requireDescriptionCompleteSentence: { contexts: ['any'], plainText: true } });
    cases([
      { it: 'accepts a question', code: '/** Is it on? */' },
      {
        it: 'points past margins and code blocks',
        code: '/**\r\n * Rings.\r\n * ```\r\n * ring()\r\n * ```\r\n * Then `stop`\r\n */',
        errors: [
          { loc: { line: 6, column: 13 }, message: 'This sentence does not end with a period' },
        ],
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireDescriptionCompleteSentence: true });
    cases([
      {
        it: 'points at the character at fault',
        code: '/**\n * One `a`.\n *\n * Two. three\n */\nfunction f(a) {}',
        errors: [
          { loc: { line: 4, column: 8 } },
          { loc: { line: 4, column: 12 }, message: /period/ },
        ],
      },
    ]);
  });
});
