describe('lib/rules/validate-jsdoc/check-implements-target', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkImplementsTarget: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkImplementsTarget: true });
    cases([
      { it: 'accepts a class', code: '/** @implements {A} */\nclass B {}' },
      {
        it: 'accepts a constructor',
        code: 'class B {\n/** @implements {A} */\nconstructor() {} }',
      },
      {
        it: 'accepts a function that is tagged as a constructor',
        code: '/**\n * @constructor\n * @implements {A}\n */\nfunction B() {}',
      },
      {
        it: 'accepts a comment that is set apart',
        code: '/** @implements {A} */\n\nfunction b() {}',
      },
      { it: 'reports a method', code: 'class B {\n/** @implements {A} */\nring() {} }', errors: 1 },
    ]);
  });

  describe('locations', () => {
    rules({ checkImplementsTarget: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** @implements {A} */\nfunction ring() {}',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: '`@implements` is for classes, but `ring` is not a constructor',
          },
        ],
      },
    ]);
  });
});
