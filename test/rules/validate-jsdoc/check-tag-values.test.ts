describe('lib/rules/validate-jsdoc/check-tag-values', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkTagValues: 'always' })).to.throw(/accepted values/);
    });

    it('refuses a bad pattern', () => {
      expect(() => configure({ checkTagValues: { licensePattern: '(' } })).to.throw(
        /Invalid regular expression/,
      );
    });
  });

  describe('behaviour', () => {
    rules({ checkTagValues: true });
    cases([
      {
        it: 'accepts valid values',
        code: "/**\n * @version 1.0.0-rc.1\n * @since v2.0.0\n * @kind class\n * @author Ada\n * @variation a\n * @import { A } from 'a'\n */",
      },
      {
        it: 'reads the first line of a license',
        code: '/**\n * @license\n * MIT OR Apache-2.0\n * Copyright Ada\n */',
      },
      {
        it: 'reports missing values',
        code: '/**\n * @version\n * @license\n * @author\n */',
        errors: 3,
      },
      {
        it: 'reports bad values',
        code: '/**\n * @version 1\n * @license Ours\n * @kind thing\n * @import A\n */',
        errors: 4,
      },
      {
        it: 'takes lists of authors and licenses',
        rules: { checkTagValues: { authors: ['Ada'], licenses: ['Ours'] } },
        code: '/**\n * @author Ada\n * @author Bob\n * @license Ours\n * @license MIT\n */',
        errors: 2,
      },
      {
        it: 'allows any license',
        rules: { checkTagValues: { licenses: 'any' } },
        code: '/** @license Ours */',
      },
      {
        it: 'finds licenses by a pattern with flags',
        rules: { checkTagValues: { licensePattern: '/spdx: (.*)/i' } },
        code: '/**\n * @license Text\n * SPDX: MIT\n * SPDX: Ours\n */',
        errors: 1,
      },
      {
        it: 'asks for a numeric variation',
        rules: { checkTagValues: { numericVariation: true } },
        code: '/**\n * @variation 2\n * @variation a\n */',
        errors: 1,
      },
      {
        it: 'can ignore imports',
        rules: { checkTagValues: { imports: false } },
        code: '/** @import A */',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkTagValues: true });
    cases([
      {
        it: 'names the fault where it stands',
        code: '/** @since 1.0 */',
        errors: [
          {
            loc: { line: 1, column: 4 },
            message: '`@since` has `1.0`, but needs a version such as `1.2.0`',
          },
        ],
      },
    ]);
  });
});
