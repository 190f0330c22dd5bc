describe('lib/rules/validate-jsdoc/require-example', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses { allExcept: ['getter'] }", () => {
      expect(() => configure({ requireExample: { allExcept: ['getter'] } })).to.throw(
        /did you mean `getters`/,
      );
    });

    it("refuses { contexts: ['Property['] }", () => {
      expect(() => configure({ requireExample: { contexts: ['Property['] } })).to.throw(
        /`Property\[` is not a selector/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ requireExample: true });
      cases([
        { it: 'accepts an example', code: '/** @example f() */\nfunction f() {}' },
        {
          it: 'reports each empty one',
          code: '/**\n * @example\n * @example\n */\nfunction f() {}',
          errors: 2,
        },
        { it: 'lets off a getter', code: 'x = { /** A. */ get a() {} };' },
      ]);
    });

    describe("{ allExcept: [], exemptedBy: ['internal'] }", () => {
      rules({ requireExample: { allExcept: [], exemptedBy: ['internal'] } });
      cases([
        { it: 'checks a getter', code: 'x = { /** A. */ get a() {} };', errors: 1 },
        { it: 'lets off a listed tag', code: '/** @internal */\nfunction f() {}' },
        { it: 'replaces the usual tags', code: '/** @override */\nfunction f() {}', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ requireExample: true });
    cases([
      {
        it: 'points at the comment',
        code: '/** Rings. */\nfunction f() {}',
        errors: [{ loc: { line: 1, column: 0 }, message: 'This comment has no `@example`' }],
      },
      {
        it: 'points at an empty tag',
        code: '/** @example */\nfunction f() {}',
        errors: [{ loc: { line: 1, column: 4 }, message: '`@example` is empty' }],
      },
    ]);
  });
});
