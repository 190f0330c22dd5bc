describe('lib/rules/validate-jsdoc/require-nullability', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ requireNullability: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ requireNullability: true });
    cases([
      { it: 'reports Object', code: '/** @param {Object} a */', errors: 1 },
      { it: 'reports Array<Bell>', code: '/** @param {Array<Bell>} a */', errors: 2 },
      { it: 'reports !Array<geo.Point>', code: '/** @param {!Array<geo.Point>} a */', errors: 1 },
      { it: 'reports function(Bell)', code: '/** @param {function(Bell)} a */', errors: 1 },
      { it: 'reports Bell|string', code: '/** @param {Bell|string} a */', errors: 1 },
      { it: 'accepts string', code: '/** @param {string} a */' },
      { it: 'accepts ?Bell', code: '/** @param {?Bell} a */' },
      { it: 'accepts !Array<number>=', code: '/** @param {!Array<number>=} a */' },
      { it: 'accepts Bell|null', code: '/** @param {Bell|null} a */' },
      { it: 'accepts ?(Bell|Gong)', code: '/** @param {?(Bell|Gong)} a */' },
      { it: 'accepts {a: number}', code: '/** @param {{a: number}} a */' },
      { it: 'accepts function(this: Bell)', code: '/** @param {function(this: Bell)} a */' },
      { it: 'accepts *', code: '/** @param {*} a */' },
      { it: 'accepts a template', code: '/**\n * @template T\n * @param {T} a\n */' },
      {
        it: 'accepts an enum',
        code: '/** @enum {number} */\nconst Tone = {};\n/** @param {Tone} a */',
      },
      { it: 'accepts a base class', code: '/** @extends {Bell} */' },
    ]);
  });

  describe('locations', () => {
    rules({ requireNullability: true });
    cases([
      {
        it: 'points at the name',
        code: '/** @type {!Array<Bell>} */',
        errors: [
          {
            loc: { line: 1, column: 18 },
            message: 'Specify whether `Bell` is nullable: `?Bell` or `!Bell`',
          },
        ],
      },
    ]);
  });
});
