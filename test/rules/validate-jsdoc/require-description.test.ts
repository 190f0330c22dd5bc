describe('lib/rules/validate-jsdoc/require-description', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses { style: 'prose' }", () => {
      expect(() => configure({ requireDescription: { style: 'prose' } })).to.throw(
        /accepted values/,
      );
    });

    it("refuses { contexts: ['Property['] }", () => {
      expect(() => configure({ requireDescription: { contexts: ['Property['] } })).to.throw(
        /`Property\[` is not a selector/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ requireDescription: true });
      cases([
        { it: 'accepts a description', code: '/** Rings. */\nfunction f() {}' },
        { it: 'reports tags alone', code: '/** @private */\nfunction f() {}', errors: 1 },
        { it: 'lets off an override', code: '/** @override */\nfunction f() {}' },
        {
          it: 'lets off the members of an ignored class',
          code: '/** @ignore */\nclass A {\n/** @private */\nm() {} }',
        },
        { it: 'does not check a class', code: '/** @private */\nclass A {}' },
      ]);
    });

    describe("{ contexts: ['ClassDeclaration', 'ClassDeclaration[id]'] }", () => {
      rules({ requireDescription: { contexts: ['ClassDeclaration', 'ClassDeclaration[id]'] } });
      cases([
        {
          it: 'reports once what two selectors match',
          code: '/** @private */\nclass A {}',
          errors: 1,
        },
        { it: 'no longer checks functions', code: '/** @private */\nfunction f() {}' },
      ]);
    });

    describe("{ style: 'tag' }", () => {
      rules({ requireDescription: { style: 'tag' } });
      cases([
        { it: 'wants the tag', code: '/** Rings. */\nfunction f() {}', errors: 1 },
        { it: 'accepts the tag', code: '/** @description Rings. */\nfunction f() {}' },
        { it: 'reports an empty tag', code: '/** @description */\nfunction f() {}', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ requireDescription: true });
    cases([
      {
        it: 'points at the comment',
        code: '\n/** @private */\nfunction f() {}',
        errors: [{ loc: { line: 2, column: 0 }, message: 'This comment has no description' }],
      },
      {
        it: 'points at `@description`',
        code: '/** @desc Rings. */\nfunction f() {}',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: 'Write the description before the tags, without `@desc`',
          },
        ],
      },
    ]);
  });
});
