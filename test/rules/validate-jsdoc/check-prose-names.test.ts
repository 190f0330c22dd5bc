describe('lib/rules/validate-jsdoc/check-prose-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkProseNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkProseNames: true });
    cases([
      ...['listTray()', 'lsitTrays', 'Cart.listTray()', 'Cart#listTray', 'makeCrat()'].map(
        (name) => ({
          it: `reports ${name}`,
          files: { 'a.js': 'export function makeCart() {}' },
          code: `class Cart { listTrays() {} /** See \`${name}\`. */ load() {} }`,
          errors: 1,
          output: null,
        }),
      ),
      ...[
        'listTrays()',
        'structuredClone()',
        'myLoader()',
        'ShopCarts',
        'shopCart',
        'loads',
        'makeCarts()',
      ].map((name) => ({
        it: `accepts ${name}`,
        files: { 'a.js': 'lib.makeCarts(); export function makeCart() {}' },
        code: `class ShopCart { listTrays() {} /** See \`${name}\`. */ load() {} }`,
      })),
      { it: 'passes over examples', code: '/** @example `listTray()` */ function listTrays() {}' },
    ]);
  });

  describe('locations', () => {
    rules({ checkProseNames: true });
    cases([
      {
        it: 'points at the name, and offers the near one',
        code: '/** See `listTray()`. */ function listTrays() {}',
        errors: [{ column: 9, message: '`listTray` does not exist; did you mean `listTrays`?' }],
        unsafeOutput: '/** See `listTrays()`. */ function listTrays() {}',
      },
    ]);
  });
});
