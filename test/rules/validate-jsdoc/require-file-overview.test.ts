describe('lib/rules/validate-jsdoc/require-file-overview', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses { tags: { file: { twice: true } } }', () => {
      expect(() =>
        configure({ requireFileOverview: { tags: { file: { twice: true } } } }),
      ).to.throw(/has no key `twice`/);
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ requireFileOverview: true });
      cases([
        { it: 'accepts it after a directive', code: "'use strict';\n/** @file A. */\nlet a;" },
        { it: 'does not read a plain comment', code: '/* @file A. */', errors: 1 },
      ]);
    });

    describe('{ tags: { author: { once: true } } }', () => {
      rules({ requireFileOverview: { tags: { author: { once: true } } } });
      cases([
        { it: 'does not require it', code: 'let a;' },
        { it: 'accepts two in one comment', code: '/**\n * @author A\n * @author B\n */' },
        { it: 'reports a second comment', code: '/** @author A */\n/** @author B */', errors: 1 },
      ]);
    });
  });

  describe('locations', () => {
    rules({ requireFileOverview: true });
    cases([
      {
        it: 'points at the start of the file',
        code: '\nlet a;',
        errors: [{ loc: { line: 1, column: 0 }, message: 'This file has no `@file`' }],
      },
      {
        it: 'points at a late tag',
        code: 'let a;\n/** @file A. */',
        errors: [
          { loc: { line: 2, column: 4 }, message: '`@file` belongs at the top of the file' },
        ],
      },
      {
        it: 'points at the second tag',
        code: '/** @file A. */\n/** @file B. */',
        errors: [
          { loc: { line: 2, column: 4 }, message: 'This file already has `@file`, on line 1' },
        ],
      },
    ]);
  });
});
