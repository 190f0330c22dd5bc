describe('lib/rules/validate-jsdoc/check-owners', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkOwners: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkOwners: true });
    cases([
      { it: 'reports the owner of an alias', code: '/** @alias Sieve#gauge */', errors: 1 },
      { it: 'reports the owner of a callback', code: '/** @callback Sieve~done */', errors: 1 },
      { it: 'accepts one that exists', code: '/** @callback Sieve~done */\nclass Sieve {}' },
      { it: 'accepts a namespace that a typedef makes', code: '/** @typedef {string} geo.Name */' },
      ...[
        '@name Sieve#gauge',
        '@memberof Sieve',
        '@memberOf Sieve.prototype',
        '@lends Sieve#',
        '@method Sieve.make',
        '@fires Sieve#event:full',
      ].flatMap((tag) => [
        { it: `reports ${tag} with no Sieve`, code: `/** ${tag} */`, errors: 1 },
        {
          it: `accepts ${tag} with one in another file`,
          files: { 'a.js': 'export class Sieve {}' },
          code: `/** ${tag} */`,
        },
      ]),
      {
        it: 'accepts an owner that a comment declares',
        code: '/** @namespace kiln */\n\n/** @memberof kiln */',
      },
      {
        it: 'accepts one that other files name too',
        files: { 'a.js': '/** @memberof kiln */' },
        code: '/** @memberof kiln */',
      },
      { it: "accepts a library's short name", code: '/** @memberOf _ */' },
      { it: 'accepts a name with no owner', code: '/** @name gauge */' },
      {
        it: 'wants a near name under onlyWrong',
        rules: { checkOwners: 'onlyWrong' },
        code: 'class Sieve {}\n/** @memberof Seive */\n/** @memberof Kiln */',
        errors: [{ line: 2 }],
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkOwners: true });
    cases([
      {
        it: 'points at the owner',
        code: '/** @name Sieve#gauge */',
        errors: [
          {
            column: 10,
            endColumn: 15,
            message: 'Unknown owner: `Sieve` is not declared, imported or global',
          },
        ],
      },
    ]);
  });
});
