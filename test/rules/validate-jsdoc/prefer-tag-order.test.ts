describe('lib/rules/validate-jsdoc/prefer-tag-order', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses a bad value', () => {
      expect(() => configure({ preferTagOrder: { groups: ['param'] } })).to.throw(/accepted/);
    });
  });

  describe('behaviour', () => {
    rules({ preferTagOrder: true });
    cases([
      {
        it: 'accepts the usual order',
        code: '/**\n * @template T\n * @typedef {T} A\n * @kiln\n * @see B\n */',
      },
      {
        it: 'moves tags with their text',
        code: '/**\n * A.\n * @returns B\n *   and C.\n * @param b\n * @param a\n */',
        errors: 1,
        output: '/**\n * A.\n * @param b\n * @param a\n * @returns B\n *   and C.\n */',
      },
      {
        it: 'does not move tags between declarations',
        code: '/**\n * @typedef A\n * @property a\n * @typedef B\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'does not reorder parameters',
        code: '/**\n * @arg a\n * @param b\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'does not move a tag into an example',
        rules: { preferTagOrder: { groups: [['example']] } },
        code: '/**\n * @Kiln\n * @example\n * a()\n */',
        errors: 1,
        output: null,
      },
      {
        it: 'removes a line in a group',
        rules: { preferTagOrder: { disallowLinesInGroup: true } },
        code: '/**\n * @param a\n *\n * @returns\n */',
        errors: 1,
        output: '/**\n * @param a\n * @returns\n */',
      },
      {
        it: 'allows a line in a group',

        code: '/**\n * @param a\n *\n * @returns\n */',
      },
      {
        it: 'parts the groups',
        rules: { preferTagOrder: { groups: [['param'], ['*'], ['see']], linesBetweenGroups: 1 } },
        code: '/**\n * @see A\n * @kiln\n * @param a\n */',
        errors: 1,
        output: '/**\n * @param a\n *\n * @kiln\n *\n * @see A\n */',
      },
      {
        it: 'sorts the others',
        rules: { preferTagOrder: { alphabetizeOthers: true } },
        code: '/**\n * @oven\n * @kiln\n */',
        errors: 1,
        output: '/**\n * @kiln\n * @oven\n */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ preferTagOrder: true });
    cases([
      {
        it: 'points at the fault',
        code: '/**\n * @returns\n * @param a\n */',
        errors: [{ loc: { line: 3, column: 3 }, message: '`@param` must come before `@returns`' }],
      },
    ]);
  });
});
