describe('lib/rules/validate-jsdoc/check-tag-spelling', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTagSpelling: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkTagSpelling: true });
    cases([
      {
        it: 'mends @retruns',
        code: '/** @retruns {A} One. */',
        errors: 1,
        output: '/** @returns {A} One. */',
      },
      {
        it: 'mends @parma',
        code: '/** @parma {A} a One. */',
        errors: 1,
        output: '/** @param {A} a One. */',
      },
      {
        it: 'mends @params',
        code: '/** @params {A} a */',
        errors: 1,
        output: '/** @param {A} a */',
      },
      {
        it: 'mends @depreciated',
        code: '/** @depreciated Use g. */',
        errors: 1,
        output: '/** @deprecated Use g. */',
      },
      { it: 'mends @throw', code: '/** @throw {A} */', errors: 1, output: '/** @throws {A} */' },
      { it: 'mends @tpye', code: '/** @tpye {A} */', errors: 1, output: '/** @type {A} */' },
      { it: 'accepts @return', code: '/** @return */' },
      { it: 'accepts @inheritDoc', code: '/** @inheritDoc */' },
      { it: 'accepts @memberOf', code: '/** @memberOf */' },
      { it: 'accepts @ngInject', code: '/** @ngInject */' },
      { it: 'accepts @authors Kim and Lee', code: '/** @authors Kim and Lee */' },
      { it: 'accepts @typed', code: '/** @typed */' },
      { it: 'accepts @overrides', code: '/** @overrides */' },
      { it: 'accepts @x-param', code: '/** @x-param */' },
      {
        it: 'accepts a tag that the team declares',
        rules: { checkTagSpelling: true, checkCustomTags: { modulo: {} } },
        code: '/** @modulo 3 */',
      },
      { it: 'accepts a longer word with no type', code: '/** @typedefn Idx = String */' },
      {
        it: 'mends a doubled last letter',
        code: '/** @deprecatedd */',
        errors: 1,
        output: '/** @deprecated */',
      },
    ]);
  });

  describe('letter case', () => {
    rules({ checkTagSpelling: true });
    cases([
      ...[
        ['Param', 'param'],
        ['readOnly', 'readonly'],
        ['typeparam', 'typeParam'],
      ].map(([id, right]) => ({
        it: `fixes @${id}`,
        code: `/** @${id} */`,
        errors: 1,
        output: `/** @${right} */`,
      })),
      {
        it: 'accepts each spelling that a tool has',
        code: '/** @inheritDoc\n@inheritdoc\n@memberOf A\n@TODO */',
      },
      {
        it: 'does not choose between two tags',
        code: '/** @membero {A} */',
        errors: 1,
        output: null,
      },
    ]);
  });

  describe('safety', () => {
    rules({ checkTagSpelling: true });
    cases(
      [
        [false, '@Method other'],
        [false, '@Name other'],
        [false, 'Members marked with\n * @Private\n * are hidden.'],
        [true, '@Method Door#open'],
        [true, '@Method'],
        [true, 'Opens the door\n * @Private'],
        [true, 'Opens the door\n * @Returns nothing'],
      ].map(([safe, text]) => {
        const code = `/**\n * ${text}\n */\nfunction open() {}`;
        const fixed = code.replace(/@\w+/, (id) => id.toLowerCase());
        return {
          it: `is ${safe ? 'safe' : 'unsafe'} for ${text}`,
          code,
          errors: 1,
          ...(safe ? { output: fixed } : { output: null, unsafeOutput: fixed }),
        };
      }),
    );
  });

  describe('locations', () => {
    rules({ checkTagSpelling: true });
    cases([
      {
        it: 'points at the tag',
        code: '/**\n * One.\n * @retruns {A}\n */',
        errors: [
          {
            loc: { line: 3, column: 3 },
            message: '`@retruns` is not a tag; did you mean `@returns`?',
          },
        ],
      },
    ]);
  });
});
