describe('lib/rules/validate-jsdoc/check-declared-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkDeclaredNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkDeclaredNames: true });
    cases([
      {
        it: 'reports a sibling in a class',
        code: 'class A {\na() {}\n/** @method a */\nb() {}\n}',
        errors: 1,
      },
      {
        it: 'reports a sibling in an object',
        code: 'x = {\na() {},\n/** @function x.a */\nb() {} };',
        errors: 1,
      },
      {
        it: 'reports a sibling on a prototype',
        code: 'A.prototype.a = function () {};\n/** @name A#a */\nA.prototype.b = function () {};',
        errors: 1,
      },
      {
        it: 'reports a sibling field',
        code: 'function A() {\nthis.a = 1;\n/** @member {number} a */\nthis.b = 2;\n}',
        errors: 1,
      },
      {
        it: 'reports a name that nothing has',
        code: '/** @class Urn */\nclass Vase {}\n/** @constant {number} MIN */\nconst LOW = 1;\n/** @namespace Old */\nconst Fresh = {};',
        errors: 3,
      },
      {
        it: 'reports an enum and an interface',
        code: '/** @enum Hue */\nenum Tint {}\n/** @interface Urn */\ninterface Vase {}',
        errors: 2,
        filename: 'a.ts',
      },
      {
        it: 'reports the call in @signature',
        code: '/** @signature R.mapKeys(fn) */\nexport function mapValues(fn) {}',
        errors: 1,
      },
      {
        it: 'accepts a @signature that has the name',
        code: '/** @signature pipe(a, map(fn)) */\nexport function map(fn) {}',
      },
      { it: 'accepts a mark of privacy', code: 'class A {\n/** @method a */\n_a() {}\n}' },
      {
        it: 'accepts an alias',
        code: '/** @method trim */\nfunction cut() {}\nA.prototype.trim = cut;',
      },
      {
        it: 'accepts a renamed export',
        code: '/** @function trim */\nfunction cut() {}\nexport { cut as trim };',
      },
      {
        it: 'accepts a local function with an owner',
        code: '/**\n * @name get\n * @memberOf Hash\n */\nfunction read() {}',
      },
      { it: 'accepts a type with no braces', code: '/** @enum string */\nconst Hue = {};' },
      {
        it: 'accepts a hook',
        code: '/** @method knocked */\nA.prototype.send = function () { this.knocked(); };',
      },
      {
        it: 'accepts the comment of a wrapper',
        code: 'class A {\na() { this.b(); }\n/** @method a */\nb() {}\n}',
      },
      { it: 'accepts a comment that stands apart', code: '/** @method a */\n\nfunction b() {}' },
      {
        it: 'accepts the members and the owner',
        code: '/** @method a */\nclass A {\n/** @class Door */\nb() {}\n}',
      },
      {
        it: 'reports a private member',
        code: 'class A {\n/** @method open */\n_send() {}\n}',
        errors: 1,
      },
    ]);
  });

  describe('onlyWrong', () => {
    rules({ checkDeclaredNames: 'onlyWrong' });
    cases([
      { it: 'accepts a private member', code: 'class A {\n/** @method open */\n_send() {}\n}' },
    ]);
  });

  describe('locations', () => {
    rules({ checkDeclaredNames: true });
    cases([
      {
        it: 'points at the last name',
        code: '/** @method A#wedge */\nA.prototype.trim = function () {};',
        errors: [
          {
            loc: { line: 1, column: 14 },
            message: '`@method` names `wedge`, but this comment is on `trim`',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkDeclaredNames: 'onlyWrong' });
    cases([
      { it: 'accepts a method of HTTP', code: '/** @method POST */\nfunction create() {}' },
      {
        it: 'reports a member with a description',
        code: 'class A {\n/** @member {number} width - The height. */\nheight = 1;\nwidth = 2; }',
        errors: 1,
      },
      {
        it: 'reports a namespace in lower case',
        code: '/** @namespace tools */\nexport const helpers = {};',
        errors: 1,
      },
    ]);
  });
});
