describe('lib/rules/validate-jsdoc/check-example-subject', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkExampleSubject: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkExampleSubject: 'onlyWrong' });
    cases([
      {
        it: 'reports a sibling that shares a word',
        code: '/**\n * @example\n * R.takeLast([]);\n */\nexport function dropLast() {}',
        errors: 1,
      },
      {
        it: 'reports one in snake case',
        code: '/**\n * @example\n * R.take_last([]);\n */\nexport function drop_last() {}',
        errors: 1,
      },
      {
        it: 'reports a name that nothing has',
        code: '/**\n * @example\n * average([]);\n */\nexport function mean() {}',
        errors: 1,
      },
      {
        it: 'reports a near miss of a method',
        code: 'class A { /**\n * @example\n * a.mapUnit();\n */\nmapUnits() {} }',
        errors: 1,
      },
      {
        it: 'accepts an example that uses it',
        code: '/**\n * @example\n * pipe(takeLast, dropLast);\n */\nexport function dropLast() {}',
      },
      {
        it: 'accepts the replacement of what is deprecated',
        code: '/**\n * @example\n * takeLast([]);\n * @deprecated\n */\nexport function dropLast() {}',
      },
      {
        it: 'accepts the public way to a helper',
        code: '/**\n * @example\n * takeLast([]);\n */\nfunction baseTake() {}',
      },
      {
        it: 'accepts a renamed export',
        code: '/**\n * @example\n * takeLast([]);\n */\nfunction take() {} export { take as takeLast };',
      },
      {
        it: 'accepts an alias',
        code: '/** An alias of `takeLast`.\n * @example\n * takeLast([]);\n */\nexport function last() {}',
      },
      {
        it: 'accepts a method that the language calls',
        code: 'class A { /**\n * @example\n * a.toText();\n */\ntoString() {} toText() {} }',
      },
      {
        it: 'accepts a contrast beside a true example',
        code: '/**\n * @example\n * dropLast([]);\n * @example\n * dropLastWhile([]);\n */\nexport function dropLast() {}',
      },
    ]);
  });

  describe('a name in a tag', () => {
    rules({ checkExampleSubject: 'onlyWrong' });
    cases([
      {
        it: 'reports a sibling when @name repeats the name',
        code: '/**\n * @name dropLast\n * @example\n * takeLast([]);\n */\nexport default function dropLast() {}',
        errors: 1,
      },
      {
        it: 'reports a sibling in a comment that stands apart',
        code: '/**\n * @name dropLast\n * @param list\n * @example\n * takeLast([]);\n */\n\nexport function dropLast(list) {}',
        errors: 1,
      },
      {
        it: 'accepts the name that @name gives',
        code: '/**\n * @name takeLast\n * @example\n * takeLast([]);\n */\nexport default function dropLast() {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkExampleSubject: 'onlyWrong' });
    cases([
      {
        it: 'points at the call, and offers the name',
        code: '/**\n * @example\n * takeLast([]);\n */\nexport function dropLast() {}',
        errors: [
          {
            line: 3,
            column: 3,
            message: 'This example calls `takeLast`, but the comment documents `dropLast`',
          },
        ],
        unsafeOutput: '/**\n * @example\n * dropLast([]);\n */\nexport function dropLast() {}',
      },
    ]);
  });
});
