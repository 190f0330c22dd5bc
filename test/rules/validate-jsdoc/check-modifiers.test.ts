describe('lib/rules/validate-jsdoc/check-modifiers', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkModifiers: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkModifiers: true });
    cases([
      {
        it: 'reports the wrong side',
        code: 'class A {\n/** @static */\na() {}\n/** @instance */\nstatic b() {}\n}\n/** @static */\nA.prototype.c = function () {};\n/** @instance */\nA.d = 1;',
        errors: 4,
      },
      {
        it: 'accepts the right side',
        code: 'class A {\n/** @instance */\na() {}\n/** @static */\nstatic b() {}\n}\n/** @instance */\nmixin.c = function () {};',
      },
      {
        it: 'reports another access level',
        code: 'class A {\n/** @public */\nprivate a() {}\n/** @protected */\n#b = 1;\n/** @private */\npublic c = 1;\n}',
        errors: 3,
        filename: 'a.ts',
      },
      {
        it: 'accepts the same level, or none',
        code: 'class A {\n/** @private */\n#a() {}\n/** @private */\nb = 1;\n}',
        filename: 'a.ts',
      },
      {
        it: 'reports @readonly with a setter',
        code: 'class A {\n/** @readonly */\nget a() {}\nset a(v) { this._a = v; }\n}',
        errors: 1,
      },
      {
        it: 'accepts a setter that ignores its value',
        code: 'class A {\n/** @readonly */\nget a() {}\nset a(v) { warn(); }\n}',
      },
      {
        it: 'reports @abstract on a private method',
        code: 'class A {\n/** @abstract */\n#a() {}\n}',
        errors: 1,
      },
      {
        it: 'accepts @abstract on a default',
        code: 'class A {\n/** @abstract */\na() { return null; }\n/** @virtual */\nb() { return this.c; }\n}',
      },
      {
        it: 'reports what cannot be constructed',
        code: '/** @constructor */\nconst A = () => {};\nclass B {\n/** @constructor */\nb() {}\n}',
        errors: 2,
      },
      {
        it: 'accepts a constructor',
        code: '/** @constructor */\nfunction A() {}\nclass B {\n/** @constructor */\nconstructor() {}\n}',
      },
      {
        it: 'reports @generator on a plain function',
        code: '/** @generator */\nfunction a() { return [1]; }',
        errors: 1,
      },
      {
        it: 'accepts a generator that is handed on',
        code: '/** @generator */\nfunction a() { return b(); }',
      },
      {
        it: 'reports @module on a later export',
        code: 'export const a = 1;\n/** @module b */\nexport function b() {}',
        errors: 1,
      },
      {
        it: 'accepts @module at the top',
        code: "import a from 'a';\n/** @module b */\nexport function b() {}",
      },
    ]);
  });

  describe('onlyWrong', () => {
    rules({ checkModifiers: 'onlyWrong' });
    cases([
      {
        it: 'accepts tags that may be for a tool',
        code: 'class A {\n/** @public */\nprivate a() {}\n/** @private */\nprotected b = 1;\n}',
        filename: 'a.ts',
      },
      {
        it: 'reports @protected on a private member',
        code: 'class A {\n/** @protected */\nprivate a() {}\n}',
        errors: 1,
        filename: 'a.ts',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkModifiers: true });
    cases([
      {
        it: 'points at the tag',
        code: 'class A {\n/** @static */\na() {}\n}',
        errors: [
          {
            loc: { line: 2, column: 4 },
            message: 'The comment says `@static`, but `a` is an instance member',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkModifiers: true });
    cases([
      {
        it: 'reports a static tag in a constructor',
        code: 'class A { constructor() {\n/** @static */\nthis.a = 1; } }',
        errors: 1,
      },
      {
        it: 'reports a static tag in a prototype',
        code: 'A.prototype = {\n/** @static */\nf() {} };',
        errors: 1,
      },
      {
        it: 'reports a parameter property',
        code: 'class A { constructor(\n/** @public */\nprivate a: 1) {} }',
        errors: 1,
        filename: 'a.ts',
      },
    ]);
  });
});
