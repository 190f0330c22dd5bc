describe('lib/rules/validate-jsdoc/require-function-tag', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireFunctionTag: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireFunctionTag: true });
    cases([
      { it: 'reports const b = a;', code: '/** @param a */\nconst b = a;', errors: 1 },
      {
        it: 'reports export const b = debounce(a);',
        code: '/** @param a */\nexport const b = debounce(a);',
        errors: 1,
      },
      { it: 'reports let b;', code: '/** @param a */\nlet b;', errors: 1 },
      { it: 'reads @returns', code: '/** @returns {A} */\nvar b = a.bind(c);', errors: 1 },
      { it: 'accepts const b = (a) => {};', code: '/** @param a */\nconst b = (a) => {};' },
      { it: 'accepts var b = function (a) {};', code: '/** @param a */\nvar b = function (a) {};' },
      { it: 'accepts const B = class {};', code: '/** @param a */\nconst B = class {};' },
      { it: 'accepts @function', code: '/**\n * @function\n * @param a\n */\nconst b = a;' },
      { it: 'accepts @method', code: '/**\n * @method\n * @param a\n */\nconst b = a;' },
      { it: 'accepts @class', code: '/**\n * @class\n * @param a\n */\nconst b = a;' },
      { it: 'accepts a comment with no signature', code: '/** One. */\nconst b = a;' },
      {
        it: 'accepts a callback type before a variable',
        code: '/**\n * @callback A\n * @param a\n */\nconst b = a;',
      },
    ]);
  });

  describe('locations', () => {
    rules({ requireFunctionTag: true });
    cases([
      {
        it: 'points at the variable',
        code: '/** @param a */\nconst chime = a;',
        errors: [
          {
            loc: { line: 2, column: 6 },
            message: '`chime` needs `@function`, or JSDoc will not document it as a function',
          },
        ],
      },
    ]);
  });
});
