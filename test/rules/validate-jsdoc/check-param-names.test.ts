describe('lib/rules/validate-jsdoc/check-param-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkParamNames: 'always' })).to.throw(
        /accepted values: true.*onlyWrong/,
      );
    });
  });

  describe('behaviour', () => {
    describe('true', () => {
      rules({ checkParamNames: true });
      cases([
        {
          it: 'accepts tags for the first parameters only',
          code: '/** @param a */ function f(a, b) {}',
        },
        {
          it: 'reports a skipped parameter',
          code: '/** @param b */ function f(a, b) {}',
          errors: 1,
        },
        {
          it: 'leaves a surplus tag to another rule',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) {}',
        },
        {
          it: 'reports a tag with no name',
          code: '/** @param {string} */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'counts a swap once, and fixes it',
          code: '/**\n * @param b B.\n * @param a A.\n */\nfunction f(a, b) {}',
          errors: 1,
          output: '/**\n * @param a A.\n * @param b B.\n */\nfunction f(a, b) {}',
        },
        {
          it: 'counts a rotation of three as jscs does',
          code: '/**\n * @param b\n * @param c\n * @param a\n */\nfunction f(a, b, c) {}',
          errors: 2,
        },
        {
          it: 'reports two stale names, and guesses at neither',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(a, b) {}',
          errors: 2,
          output: '/**\n * @param x\n * @param y\n */\nfunction f(a, b) {}',
        },
        {
          it: 'reports a property away from its parameter',
          code: '/**\n * @param a\n * @param b\n * @param a.x\n */\nfunction f(a, b) {}',
          errors: 1,
        },
        {
          it: 'accepts nested properties',
          code: '/**\n * @param a\n * @param a[].x\n * @param a[].x.y\n * @param b\n */\nfunction f(a, b) {}',
        },
        {
          it: 'accepts decorated names',
          code: '/**\n * @param [a="x y"]\n * @param <b>\n * @param ...c\n */\nfunction f(a, b, ...c) {}',
        },
        {
          it: 'reads a name on a later line',
          code: '/**\n * @param {string}\n *   a\n */\nfunction f(a) {}',
        },
        {
          it: 'takes any name or none for a pattern',
          code: '/**\n * @param {A} o\n * @param o.a\n * @param {B}\n */\nfunction f({ a }, [b]) {}',
        },
        { it: 'sees a default', code: '/** @param x */ const f = (a = 1) => a;', errors: 1 },
        {
          it: 'accepts tags for the items of a rest parameter',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(...a) {}',
        },
        {
          it: 'is not misled by a callback',
          code: '/** @param a */ const f = wrap(function (b) {});',
        },
        {
          it: 'skips the signatures of `@overload`',
          code: '/**\n * @overload\n * @param a\n * @overload\n * @param b\n */\nfunction f(x) {}',
        },
        {
          it: 'sees a component',
          filename: 'case.jsx',
          code: '/** @param prop */ export const A = (props) => <b />;',
          errors: 1,
        },
        {
          it: 'sees decorated, abstract and interface methods',
          filename: 'case.ts',
          code: 'abstract class A { /** @param x */ @d() f(a) {} /** @param x */ abstract g(a); }\ninterface B { /** @param x */ h(a); }',
          errors: 3,
        },
        {
          it: "leaves JSDoc's stacked signatures",
          rules: { checkParamNames: 'onlyWrong' },
          code: '/** @param x */ /** @param options */\nfunction f(x) { g(); }',
        },
        {
          it: "reads a name that has a callback's parameters",
          rules: { checkParamNames: 'onlyWrong' },
          code: '/** @param {Function} done(error, value) */ function f(done) {}',
        },
        {
          it: 'leaves a method that only a comment declares',
          rules: { checkParamNames: 'onlyWrong' },
          code: '/**\n * @method g\n * @param b\n */\n\nfunction f(a) {}',
        },
        {
          it: 'checks a comment that names the function after it',
          rules: { checkParamNames: 'onlyWrong' },
          code: '/**\n * @method A#f\n * @param b\n */\n\nfunction f(a) {}',
          errors: 1,
        },
      ]);
    });

    describe('onlyWrong', () => {
      rules({ checkParamNames: 'onlyWrong' });
      cases([
        { it: 'accepts a skipped parameter', code: '/** @param b */ function f(a, b) {}' },
        { it: 'accepts a tag with no name', code: '/** @param {string} */ function f(a) {}' },
        {
          it: 'accepts a property with no tag for its parameter',
          code: '/** @param a.x */ function f(a) {}',
        },
        {
          it: 'reports a stale name once, when only its properties have tags',
          code: '/** @param b.x\n@param b.y */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'knows a stacked signature whose text has a comment opener',
          code: '/** Reads `src/*.js`. */ /** @param b */ function f(a) { g(); }',
        },
        ...['```', '~~~'].map((fence) => ({
          it: `reads neither a name nor a tag in the ${fence} after a bare tag`,
          code: `/**\n * @param\n * ${fence}\n * @param b\n * ${fence}\n */\nfunction f(a) { g(); }`,
        })),
        {
          it: 'takes no plain comment for a stacked signature',
          code: '/* c8 ignore next */ /** @param b */ function f(a) {}',
          errors: 1,
        },
        {
          it: 'reports a surplus tag, and keeps it',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) { g(); }',
          errors: 1,
          output: '/**\n * @param a\n * @param b\n */\nfunction f(a) { g(); }',
        },
        {
          it: 'reports a duplicate',
          code: '/**\n * @param a\n * @param a.x\n * @param a.x\n * @param a\n */\nfunction f(a) {}',
          errors: 2,
        },
        {
          it: 'reports disorder once, and moves tags with their text and properties',
          code: '/**\n * @param c C\n *   more.\n * @param b\n * @param b.x\n * @param a\n */\nfunction f(a, b, c) {}',
          errors: 1,
          output:
            '/**\n * @param a\n * @param b\n * @param b.x\n * @param c C\n *   more.\n */\nfunction f(a, b, c) {}',
        },
        {
          it: 'renames a tag with its properties',
          code: '/**\n * @param [old={}]\n * @param old.x\n */\nfunction f(a) {}',
          errors: 1,
          output: null,
          unsafeOutput: '/**\n * @param [a={}]\n * @param a.x\n */\nfunction f(a) {}',
        },
        {
          it: 'finds the parameter by the tags around it',
          code: '/**\n * @param b\n * @param x\n */\nfunction f(a, b, c) {}',
          errors: 1,
          output: null,
          unsafeOutput: '/**\n * @param b\n * @param c\n */\nfunction f(a, b, c) {}',
        },
        {
          it: 'does not choose between two parameters',
          code: '/** @param x */ function f(a, b) {}',
          errors: 1,
          output: '/** @param x */ function f(a, b) {}',
        },
        {
          it: 'does not overwrite a word of prose',
          code: '/** @param {string} The text. */ function f(text) {}',
          errors: 1,
          output: '/** @param {string} The text. */ function f(text) {}',
        },
        {
          it: 'accepts what is read from `arguments`',
          code: '/** @param x */ function f() { return () => arguments[0]; }',
        },
        {
          it: 'accepts an optional first argument that is shifted by hand',
          code: '/**\n * @param [x]\n * @param a\n */\nfunction f(a) { g(arguments); }',
        },
        {
          it: 'reports a stale tag among parameters, whatever is read from `arguments`',
          code: '/**\n * @param x\n * @param b\n */\nfunction f(a, b) { g(arguments); }',
          errors: 1,
        },
        {
          it: 'is not misled by the `arguments` of a nested function',
          code: '/** @param x */ function f() { g(function () { arguments; }); }',
          errors: 1,
        },
        { it: 'accepts a stub', code: '/** @param x */ function f() { throw new Error(); }' },
        {
          it: 'accepts a parameter that is commented out',
          code: '/** @param x */ function f(/* x */) { g(); }',
        },
        {
          it: 'accepts parameters marked as unused',
          code: '/**\n * @param x\n * @param y\n */\nfunction f(_, _y) { g(); }',
        },
        {
          it: 'accepts an item of a rest parameter',
          code: '/** @param {string} x */ function f(...a) { g(); }',
        },
        {
          it: 'renames the variadic tag of a rest parameter',
          code: '/** @param {...A} x */ function f(...a) {}',
          errors: 1,
          output: null,
          unsafeOutput: '/** @param {...A} a */ function f(...a) {}',
        },
        {
          it: 'renames the lone tag of an annotated list',
          filename: 'case.ts',
          code: '/** @param x */ function f(...a: B[]) {}',
          errors: 1,
          output: null,
          unsafeOutput: '/** @param a */ function f(...a: B[]) {}',
        },
        {
          it: 'accepts an item of a tuple',
          filename: 'case.ts',
          code: '/** @param x */ function f(...a: Parameters<G>) { g(); }',
        },
        {
          it: 'accepts the keys of a pattern as tags',
          code: '/**\n * @param a\n * @param b\n */\nfunction f({ a, b }) { g(); }',
        },
        {
          it: 'accepts keys that a pattern gathers',
          code: '/**\n * @param a\n * @param b\n */\nfunction f({ a, ...others }) { g(); }',
        },
        {
          it: 'accepts the parameters of a curried function',
          code: '/**\n * @param a\n * @param b\n */\nconst f = (a) => (b) => a + b;',
        },
        {
          it: 'accepts those of a function that is returned by name',
          code: '/**\n * @param b\n * @returns {Function}\n */\nfunction f() { const g = (b) => b; return g; }',
        },
        {
          it: 'is not misled by the parameter of a callback',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a) { return a.map((b) => b); }',
          errors: 1,
        },
        {
          it: 'accepts tags on a getter',
          code: 'class A { /** @param x */ get f() { return this.g; } }',
        },
        {
          it: 'accepts the parameter of another overload',
          filename: 'case.ts',
          code: '/**\n * @param a\n * @param b\n */\nfunction f(a);\nfunction f(a, b);\nfunction f(...c) {}',
        },
        {
          it: 'accepts the name that overloads give to a merged parameter',
          filename: 'case.ts',
          code: 'function f(size);\n/** @param size */ function f(sizeOrOptions) {}',
        },
        {
          it: 'accepts a name that only the overloads have',
          filename: 'case.ts',
          code: 'function f(size);\n/** @param size */ function f(width) {}',
        },
        ...[
          '{string} 用户的名称',
          '{string} Имя пользователя',
          '{Function} called when it ends',
          '{number} milliseconds to wait',
          'string name The name.',
        ].map((text) => ({
          it: `keeps every word of @param ${text}`,
          code: `/** @param ${text} */ function f(name) { go(name); }`,
          errors: 1,
          output: null,
        })),
        {
          it: "keeps a tag that may be for a pattern's key",
          code: '/** @param {number} width\n@param {number} height */ function f({ w, h }, scale) { go(); }',
          errors: 1,
          output: null,
        },
        {
          it: "accepts Javadoc's tag for a type parameter",
          code: '/** @param <T> Its type.\n@param <item> It. */ function f(item) { go(); }',
        },
      ]);
    });
  });

  describe('renaming', () => {
    rules({ checkParamNames: 'onlyWrong' });
    cases([
      ...[
        ['{number} volum How loud.', 'volume'],
        ['{string} userID', 'userId'],
        ['{string} Name The name.', 'name'],
        ['{string} _name', 'name'],
        ['{Object} [options] How to ring.', 'opts = {}'],
        ['{Function} cb Called at the end.', 'callback'],
        ['{number} [sise=1]', 'size = 1'],
        ['{...string} args', '...arguments_'],
        ['{string} msg', 'message: string'],
      ].map(([tag, param]) => {
        const code = (text) => `/** @param ${text} */ function f(${param}) { go(); }`;
        return {
          it: `is safe for @param ${tag} and ${param}`,
          filename: 'case.ts',
          code: code(tag),
          errors: 1,
          output: code(tag.replace(/(?<=\} \[?)\w+/, /\w+/.exec(param)[0])),
        };
      }),
      ...[
        ['position alone', '{Oven} oven', 'recipe'],
        ['singular against plural', '{Lamp} lamp', 'lamps'],
        ['another annotation', '{string} num', 'number: number'],
        ['a default of another type', '{string} idx', 'index = 0'],
        ['another default', '{number} [idx=1]', 'index = 0'],
        ['an optional mark', '{number} [idx]', 'index: number'],
        ['a rest mark', '{...number} idx', 'index'],
        ['no rest mark', '{number} vals', 'values: number[]'],
        ['a member that the type lacks', '{boolean} opts', 'options', 'options.deep'],
        ['a call that the type rules out', '{string} cb', 'callback', 'callback()'],
        ['the new name used for another thing', '{number} idx Its place in the index.', 'index'],
        ['the old name cited in prose', '{number} idx\n@returns What is at `idx`.', 'index'],
      ].map(([evidence, tag, param, body = 'go()']) => {
        const code = (text) => `/** @param ${text} */ function f(${param}) { ${body}; }`;
        return {
          it: `is unsafe with ${evidence}`,
          filename: 'case.ts',
          code: code(tag),
          errors: 1,
          output: null,
          unsafeOutput: code(tag.replace(/(?<=\} \[?)\w+/, /\w+/.exec(param)[0])),
        };
      }),
      {
        it: 'adds a name before what may be prose',
        code: '/** @param {string} Name of the bell */ function f(name) { go(); }',
        errors: 1,
        output: null,
        unsafeOutput: '/** @param {string} name Name of the bell */ function f(name) { go(); }',
      },
      {
        it: 'fixes two typos side by side',
        code: '/** @param widht\n@param hieght */ function f(width, height) { go(); }',
        errors: 2,
        output: '/** @param width\n@param height */ function f(width, height) { go(); }',
      },
      {
        it: 'does not give one name to two tags',
        code: '/** @param widht\n@param wdth */ function f(width) { go(); }',
        errors: 2,
        output: null,
      },
      ...[
        ['go by their place', 'b The first.', 'a The second.', 'a, b'],
        ['describe each other', 'height The width.', 'width The height.', 'width, height'],
        ['have the types of their places', '{string} b', '{number} a', 'a = "", b = 0'],
      ].map(([what, one, other, params]) => ({
        it: `moves tags that ${what} only as an unsafe fix`,
        code: `/**\n * @param ${one}\n * @param ${other}\n */ function f(${params}) {}`,
        errors: 1,
        output: null,
        unsafeOutput: `/**\n * @param ${other}\n * @param ${one}\n */ function f(${params}) {}`,
      })),
    ]);
  });

  describe('other signatures', () => {
    rules({ checkParamNames: true, checkRedundantParams: true });
    cases([
      ...Object.entries({
        'a later overload':
          '/** @param a\n@param b */ function f(a, c); function f(a, b, c); function f(...d) {}',
        'an overloaded method': 'interface I { /** @param b */ f(a); f(b); }',
        'an overloaded constructor':
          'class A { /** @param b */ constructor(a); constructor(b); constructor(c) {} }',
        'call signatures': 'interface I { /** @param a\n@param b */ (a): 1; (a, b): 2; }',
        'construct signatures': 'interface I { /** @param b */ new (a): 1; new (b): 2; }',
        "an overload's order":
          '/** @param b\n@param a */ function f(a, b); function f(b, a); function f(c, d) {}',
        "the variable's type": '/** @param size */ const f: (size: number) => 1 = (s) => 1;',
        'a plural for any number': '/** @param items */ function f(item); function f(...all);',
        'a return type':
          '/** @param a\n@param c\n@param b */ declare function f(b): (c) => (a) => 1;',
        'a destructured rest parameter':
          '/** @param a\n@param b */ function f(...[a, b]: T) { go(); }',
        'a destructured rest parameter as a whole':
          '/** @param args */ function f(...[a, b]: T) { go(); }',
        'stacked comments of one name':
          '/** @method f\n@param a */\n/** @method f\n@param b */\nA.f = function (a) { go(); };',
        'a comment for another symbol':
          '/** @name A#g\n@param b\n@param c */\nA.f = function (a) { go(); };',
        'full-width punctuation':
          '/** @param a：一\n@param b（任意） */ function f(a, b) { go(); }',
        'direction marks': '/** @param \u200ea\u200f שם */ function f(a) { go(); }',
      }).map(([what, code]) => ({ it: `accepts ${what}`, filename: 'case.ts', code })),
      ...Object.entries({
        'no overload has': '/** @param c */ function f(a); function f(b); function f(...d) {}',
        'no returned function has': '/** @param c */ declare function f(a): (b) => 1;',
        'is no item of a destructured rest parameter':
          '/** @param c\n@param b */ function f(...[a, b]: T) { go(); }',
        'stands on the function behind a method':
          '/** @name get\n@param b */ function hashGet(a) {}',
        'stands under a comment for another method':
          '/** @method g */\n/** @method f\n@param b */\nA.f = function (a) { go(); };',
        "stands above a bundler's hint":
          '/** @param b */\n/** #__NO_SIDE_EFFECTS__ */\nexport function f(a) {}',
        'stands above a hint on the value':
          '/** @param b */ const f = /** @__NO_SIDE_EFFECTS__ */ (a) => a;',
      }).map(([what, code]) => ({
        it: `reports a name that ${what}`,
        filename: 'case.ts',
        code,
        errors: 1,
      })),
    ]);
  });

  describe('the wording of a renamed tag', () => {
    rules({ checkParamNames: 'onlyWrong' });
    const row =
      (safe) =>
      ([tag, params]) => {
        const code = (text) => `/** @param ${text} */ function f(${params}) { go(); }`;
        const name = /\w+/.exec(params.split(', ').at(-1))[0];
        const fixed = code(tag.replace(/(?<=^|\} )\w+/, name));
        return {
          it: `is ${safe ? 'safe' : 'unsafe'} for @param ${tag} and ${params}`,
          filename: 'case.ts',
          code: code(tag),
          errors: 1,
          ...(safe ? { output: fixed } : { output: null, unsafeOutput: fixed }),
        };
      };
    cases([
      ...[
        ['{Object} options How to wind it.', 'opts'],
        ['cb The callback.', 'callback'],
        ['cb - A function to call.', 'callback: Done'],
        ['val The value', 'value'],
        ['val - A string to parse.', 'value: string'],
        ['element The element', 'el'],
        ['opts The opts.', 'options'],
        ['options How.\n@returns The merged options.', 'opts'],
        ['dir - Folder to write to.', 'directory'],
        ['{MouseEvent} e', 'event'],
        ['e', 'event'],
        ['evt The event.', 'e'],
        ['kye The key.', 'key'],
        ['db Where to look.', 'database'],
        ['volum', 'tone, volume'],
      ].map(row(true)),
      ...[
        ['dir - Folder to write to.', "direction: 'asc'|'desc'"],
        ['lat - Latitude in degrees.', 'last'],
        ['lat - Latitude in degrees.', 'latency'],
        ['auth The bearer token.', 'author'],
        ['sec Seconds to wait.', 'section'],
        ['res The resource', 'response'],
        ['col The column.', 'collection'],
        ['h The hue.', 'height'],
        ['{Error} e The error.', 'event'],
        ['lang The language.', 'long'],
        ['item The item', 'iter'],
        ['model The model.', 'modal'],
        ['parser The parser.', 'parsed'],
        ['val\n@returns {val is string}', 'value'],
        ['value\n@returns {value is string}', 'val'],
        ['val\n@returns {asserts val}', 'value'],
        ['val\n@returns {typeof val}', 'value'],
        ['opts\n@throws If opts.a is negative', 'options'],
        ['opts\n@throws If opts is empty', 'options'],
        ['el - A CSS selector string.', 'element: HTMLElement'],
        ['val - A string to parse.', 'value: number'],
        ['pos', 'posX, position'],
      ].map(row(false)),
    ]);
  });

  describe('reordering', () => {
    rules({ checkParamNames: 'onlyWrong' });
    cases(
      [
        [false, 'b Left operand.', 'a Right operand.', 'a, b'],
        [false, 'y Horizontal position', 'x Vertical position', 'x, y'],
        [false, '{number} b The dividend', '{number} a A divisor', 'a, b'],
        [false, 'b The dividend', 'a', 'a, b'],
        [true, '{string} who To greet.', '{number} times How often.', 'times, who'],
        [true, 'b TODO', 'a [description]', 'a, b'],
        [true, 'maxSize The maximum size.', 'list What to cut.', 'list, maxSize'],
      ].map(([safe, one, other, params]) => {
        const code = (a, b) => `/**\n * @param ${a}\n * @param ${b}\n */ function f(${params}) {}`;
        const fixed = code(other, one);
        return {
          it: `is ${safe ? 'safe' : 'unsafe'} for ${one} and ${other}`,
          code: code(one, other),
          errors: 1,
          ...(safe ? { output: fixed } : { output: null, unsafeOutput: fixed }),
        };
      }),
    );
  });

  describe('what a comment is held to', () => {
    rules({ checkParamNames: 'onlyWrong' });
    const curried = '/** @param step\n@param state */';
    cases(
      [
        [
          1,
          '/** @param name */ function find(name: string): U;\n/** @param name */ function find(id: number): U;',
        ],
        [
          1,
          '/** @param name */ function f(name: string);\n/** @param name */ function f(id: number);\nfunction f(name) {}',
        ],
        [
          0,
          '/** @param a */ function f(a);\nfunction f(b);\n/** @param a\n@param b */ function f(c) {}',
        ],
        [1, '/** @param nmae */ function f(name: string); function f(...args) {}'],
        [
          1,
          '/** @param nmae */ function f(name: string); function f(...args: any[]) { go(args); }',
        ],
        [0, 'interface I { /** @param b */ [Symbol.match](a): void; [Symbol.match](a, b): void }'],
        [1, '/** @method opne\n@param sped */ Door.prototype.open = function (speed) { go(); };'],
        [
          1,
          'Base.extend({ /** @class Door\n@param sped */ initialize: function (speed) { go(); } });',
        ],
        [1, 'Base.extend({ /** @class Door\n@param sped */ init(speed) { go(); } });'],
        [0, `${curried} function f(step) { function inner(state) {} return inner; }`],
        [0, `${curried} function f(step) { const inner = (state) => 1; return inner; }`],
        [1, `${curried} function f(step) { const inner = (state) => 1; return inner(step); }`],
        [0, `type R = (state: number) => number;\n${curried} declare function f(step: number): R;`],
        [0, `interface R { (state: number): R }\n${curried} declare function f(step: number): R;`],
        [1, `type R = S | (() => R); type S = R;\n${curried} declare function f(step: number): R;`],
        [
          0,
          'interface I { /** @param name\n@param options */ f: (args: { name; options }) => unknown }',
        ],
        [
          1,
          'interface I { /** @param name\n@param size */ f: (args: { name; options }) => unknown }',
        ],
      ].map(([errors, code]) => ({
        it: `${errors ? 'reports' : 'accepts'} ${code}`,
        filename: 'case.ts',
        code,
        errors,
      })),
    );
  });

  describe('wrappers', () => {
    rules({ checkParamNames: 'onlyWrong' });
    cases([
      {
        it: 'checks the wrapped function',
        code: '/** @param qurey */ const find = useCallback((query) => go(query), []);',
        errors: [{ message: /of `find`/ }],
        output: '/** @param query */ const find = useCallback((query) => go(query), []);',
      },
      {
        it: 'accepts a key of an item of a rest parameter',
        filename: 'a.ts',
        code: '/** @param options.a */ declare function f(...args: Args);',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkParamNames: true });
    cases([
      {
        it: 'points at the name, and offers the right one',
        code: '/**\n * @param {A} [volum]\n */\nfunction ring(volume) {}',
        errors: [
          { loc: { line: 2, column: 15 }, endColumn: 20, message: /`volum`.*`ring`.*`volume`/ },
        ],
      },
    ]);
  });

  describe('with {exact: true}', () => {
    rules({ checkParamNames: { exact: true } });
    cases([
      {
        it: 'reports punctuation after a name',
        code: '/** @param a, one */\nfunction f(a) {}',
        errors: [{ message: '`a,` must be written as `a`' }],
      },
      {
        it: 'reports dots before a name',
        code: '/** @param ...a */\nfunction f(...a) {}',
        errors: [{ message: '`...a` must be written as `a`' }],
      },
      {
        it: 'reports a tag with no name once',
        code: '/** @param {T} */\nfunction f(a) {}',
        errors: [{ message: '`@param` has no name' }],
      },
      {
        it: 'removes a tag that repeats another',
        code: '/**\n * @param {T} a\n * @param {T} a\n * @returns Two.\n */\nfunction f(a) {}',
        errors: [{ message: '`a` is documented twice' }],
        output: '/**\n * @param {T} a\n * @returns Two.\n */\nfunction f(a) {}',
      },
      {
        it: 'removes a last tag with its line',
        code: '/**\n * @param a\n * @param a\n */\nfunction f(a) {}',
        errors: 1,
        output: '/**\n * @param a\n */\nfunction f(a) {}',
      },
      {
        it: 'keeps a duplicate that says something else',
        code: '/**\n * @param a One.\n * @param a Two.\n */\nfunction f(a) {}',
        errors: 1,
        output: '/**\n * @param a One.\n * @param a Two.\n */\nfunction f(a) {}',
      },
    ]);
  });

  describe('with {tag: param, ignore: [setters]}', () => {
    rules({ checkParamNames: { tag: 'param', ignore: ['setters'] } });
    cases([
      { it: 'skips a synonym', code: '/** @arg b */\nfunction f(a) {}' },
      { it: 'skips what it is told to', code: 'x = {\n/** @param b */\nset f(a) {} };' },
      { it: 'reports the rest', code: '/** @param b */\nfunction f(a) {}', errors: 1 },
    ]);
  });
});
