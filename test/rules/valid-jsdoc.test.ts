const doc = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;
const on = (options = {}) => ({ 'valid-jsdoc': ['error', { requireReturn: false, ...options }] });

describe('lib/rules/valid-jsdoc', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses an unknown key, and offers the nearest', () => {
      expect(() => configure(on({ requireReturns: true }))).to.throw(
        /did you mean `requireReturn`/,
      );
    });

    it('refuses a pattern that is no regular expression', () => {
      expect(() => configure(on({ matchDescription: '(' }))).to.throw(
        /valid-jsdoc.*Invalid regular/,
      );
    });

    cases([
      {
        it: 'asks for a return tag by default',
        rules: { 'valid-jsdoc': 'error' },
        code: `${doc('A.')}function f() {}`,
        errors: [{ message: /no `@returns`/ }],
      },
      {
        it: 'requireParamType',
        rules: on({ requireParamType: false }),
        code: `${doc('@param a A.')}function f(a) {}`,
      },
      {
        it: 'requireParamDescription',
        rules: on({ requireParamDescription: false }),
        code: `${doc('@param {T} a')}function f(a) {}`,
      },
      {
        it: 'requireReturnType',
        rules: on({ requireReturnType: false }),
        code: `${doc('@returns A.')}const f = () => 1;`,
      },
      {
        it: 'requireReturnDescription',
        rules: on({ requireReturnDescription: false }),
        code: `${doc('@returns {T}')}const f = () => 1;`,
      },
      {
        it: 'matchDescription',
        rules: on({ matchDescription: '^[A-Z]' }),
        code: `${doc('a.')}function f() {}\n${doc('A.')}function g() {}`,
        errors: [{ line: 1 }],
      },
      {
        it: 'prefer',
        rules: on({ prefer: { returns: 'return', virtual: 'abstract' } }),
        code: `${doc('@virtual', '@returns {T} A.', '@constructor')}function f() {}`,
        errors: [{ line: 2 }, { line: 3 }],
        output: `${doc('@abstract', '@return {T} A.', '@constructor')}function f() {}`,
      },
      {
        it: 'preferType, which enters no function type, as in ESLint',
        rules: on({ preferType: { String: 'string' } }),
        code: `${doc('@param {Map<String,', '  {a: String}>|function(String)} a A.')}function f(a) {}`,
        errors: 2,
        output: `${doc('@param {Map<string,', '  {a: string}>|function(String)} a A.')}function f(a) {}`,
      },
      {
        it: 'preferType in a TypeScript type',
        rules: on({ preferType: { String: 'string' } }),
        code: `${doc('@param {() => String} a A.')}function f(a) {}`,
        errors: 1,
        output: `${doc('@param {() => string} a A.')}function f(a) {}`,
      },
      {
        it: 'preferType reports `T[]` as Array, and leaves it as it is',
        rules: on({ preferType: { Array: 'array' } }),
        code: `${doc('@param {T[]} a A.')}function f(a) {}`,
        errors: 1,
        output: `${doc('@param {T[]} a A.')}function f(a) {}`,
      },
      { it: 'ignore', rules: on({ ignore: ['/^f/'] }), code: `${doc('A.')}function foo(a) {}` },
    ]);
  });

  describe('behaviour', () => {
    rules(on());
    const withTag = (errors) => (tag) => ({ it: tag, code: `${doc(tag)}function f() {}`, errors });

    describe('syntax errors', () => {
      cases(
        [
          '@param {T a',
          '@param {T<} a A.',
          '@param {} a A.',
          '@param',
          '@param {?T} [a A.',
          '@returns {T=} A.',
          '@type',
          '@enum',
          '@typedef Name',
          '@property {T}',
          '@class One two',
          '@readonly yes',
          '@access package',
          '@alias',
          '@kind thing',
          '@this {!T}',
          '@variation x',
          '@ thing',
        ].map(withTag([{ line: 1, column: 0 }])),
      );
    });

    describe('no syntax errors', () => {
      cases(
        [
          '@class A.B',
          '@extends {T<} ',
          '@throws {T',
          '@this {T}',
          '@this T',
          '@private {T} Why.',
          '@access public',
          '@requires module:a/b',
          '@unknown {',
          '@type {function(a: T)}',
          '@type {(a: T) => void}',
          '@type {import("a").B}',
          '@returns {void}',
          '@returns {undefined}',
        ].map(withTag(0)),
      );
    });

    cases([
      {
        it: 'finds a missing parameter',
        code: `${doc('@param {T} a A.')}function f(a, b = 1) {}`,
        errors: [{ line: 1, message: /`b`/ }],
      },
      {
        it: 'finds misordered parameters',
        code: `${doc('@param {T} b B.', '@param {T} a A.')}function f(a, b) {}`,
        errors: [{ line: 2 }, { line: 3 }],
      },
      {
        it: 'finds a duplicate',
        code: `${doc('@param {T} a A.', '@arg {T} a A.')}function f(a) {}`,
        errors: [{ line: 3 }],
      },
      {
        it: 'finds no type and no description',
        code: `${doc('@param a')}function f(a) {}`,
        errors: 2,
      },
      {
        it: 'takes a type on the next line for none',
        code: `${doc('@returns', '{T} A.')}const f = () => 1;`,
        errors: [{ message: /no type/ }],
      },
      {
        it: 'takes `@param {a}` for a name',
        code: `${doc('@param {a}')}function f(a) {}`,
        errors: [{ message: /Missing type.*`a`/ }, { message: /Missing description/ }],
      },
      {
        it: 'skips properties, patterns and rest',
        code: `${doc('@param {T} o O.', '@param {T} o.a A.', '@param {T} b B.')}function f({ a }, b, ...c) {}`,
      },
      { it: 'accepts surplus tags', code: `${doc('@param {T} a A.')}function f() {}` },
      {
        it: 'reads titles in any case',
        code: `${doc('@Param {T} a A.', '@RETURN {T} B.')}const f = (a) => a;`,
      },
      {
        it: 'sees no tag in the middle of a line',
        code: '/** A. @param {T} a A. */ function f(a) {}',
        errors: 1,
      },
      {
        it: 'finds a missing return tag',
        code: `${doc('A.')}function f() { return 1; }`,
        errors: 1,
      },
      {
        it: 'finds a surplus return tag',
        code: `${doc('@returns {T} A.')}function f() { return; }`,
        errors: [{ line: 2 }],
      },
      {
        it: 'lets an abstract function have one',
        code: `${doc('@abstract', '@returns {T} A.')}function f() {}`,
      },
      {
        it: 'asks none of an async function',
        code: `${doc('A.')}async function f() { return 1; }`,
      },
      ...['override', 'inheritDoc', 'constructor', 'class', 'interface'].map((tag) => ({
        it: `asks for no return tag with @${tag}`,
        rules: on({ requireReturn: true }),
        code: `${doc(`@${tag}`)}function f() {}`,
      })),
      {
        it: 'asks for none on classes, constructors and accessors',
        rules: on({ requireReturn: true }),
        code: '/** A. */ class A { /** A. */ constructor() {} /** A. */ get a() {} }',
      },
      { it: 'asks for no parameters with @override', code: `${doc('@override')}function f(a) {}` },
      {
        it: 'leaves a comment alone that a blank line parts from the code',
        code: `${doc('A.')}\nfunction f(a) {}`,
      },
      { it: 'takes an inline hint for no comment', code: 'list.map(/**number*/ n => n * 2);' },
      {
        it: "checks a callback's own comment",
        code: 'list.map(/** A. */ function (a) {});',
        errors: 1,
      },
      { it: 'gives a comment to no callback', code: '/** A. */ list.map(function (a) {});' },
      {
        it: 'gives a nested function no outer comment',
        code: 'run(/** A. */ function () { const g = function (a) {}; });',
      },
      {
        it: 'counts annotations as types',
        filename: 'a.ts',
        code: `${doc('@param a A.', '@returns B.')}function f(a: T): T { return a; }`,
      },
      {
        it: 'counts those of Flow too',
        code: `// @flow\n${doc('@param a A.', '@returns B.')}function f(a: ?T): T { return a; }`,
      },
      {
        it: 'takes `this` with a tag or without',
        filename: 'a.ts',
        code: `${doc('@param this T.', '@param a A.')}function f(this: T, a: T) {}\n${doc('@param a A.')}function g(this: T, a: T) {}`,
      },
      {
        it: 'skips parameter properties',
        filename: 'a.ts',
        code: 'class A { /** A. */ constructor(private a: T) {} }',
      },
    ]);
  });

  describe('locations', () => {
    rules(on());
    cases([
      {
        it: 'points at the tag',
        code: `${doc('A.', '@param {T} b B.')}function f(a) {}`,
        errors: [{ loc: { line: 3, column: 3 } }],
      },
      {
        it: 'points at the comment for a syntax error, and names the line',
        code: `\n  ${doc('A.', '@param {T a')}function f(a) {}`,
        errors: [{ loc: { line: 2, column: 2 }, message: /line 4.*closing brace/ }],
      },
    ]);
  });
});
