describe('lib/rules/validate-jsdoc/require-description-pattern', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses { pattern: '(' }", () => {
      expect(() => configure({ requireDescriptionPattern: { pattern: '(' } })).to.throw(
        /Invalid regular expression: \/\(\//,
      );
    });

    it("refuses { contexts: ['Property['] }", () => {
      expect(() => configure({ requireDescriptionPattern: { contexts: ['Property['] } })).to.throw(
        /`Property\[` is not a selector/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ requireDescriptionPattern: true });
      cases([
        { it: 'accepts any capital', code: '/** \u00c9coute. */\nfunction f() {}' },
        { it: 'accepts no description', code: '/** @private */\nfunction f() {}' },
        { it: 'checks a summary', code: '/** @summary rings */\nfunction f() {}', errors: 1 },
        { it: 'accepts a link after `@see`', code: '/** @see {@link g} */\nfunction f() {}' },
      ]);
    });

    describe("{ pattern: '/^ring$/gi', tags: { see: false } }", () => {
      rules({ requireDescriptionPattern: { pattern: '/^ring$/gi', tags: { see: false } } });
      cases([
        {
          it: 'keeps no state between tests',
          code: '/** Ring */\nfunction f() {}\n/** ring */\nfunction g() {}',
        },
        {
          it: 'ignores blank lines around the text',
          code: '/**\n *\n * ring\n *\n * @see\n */\nfunction f() {}',
        },
        { it: 'reports other text', code: '/** Rings. */\nfunction f() {}', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ requireDescriptionPattern: true });
    cases([
      {
        it: 'points at the description',
        code: '/** rings */\nfunction f() {}',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: 'The description must start with an uppercase letter and end with a period',
          },
        ],
      },
      {
        it: 'points at the tag',
        code: '/** @todo */\nfunction f() {}',
        errors: [{ loc: { line: 1, column: 4 }, message: 'The text of `@todo` is empty' }],
      },
    ]);
  });
});
