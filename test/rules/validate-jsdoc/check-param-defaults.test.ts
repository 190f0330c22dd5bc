describe('lib/rules/validate-jsdoc/check-param-defaults', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkParamDefaults: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkParamDefaults: true });
    cases([
      {
        it: 'reports 1 for 2',
        code: '/** @param [a=1] */\nfunction f(a = 2) {}',
        errors: 1,
        output: '/** @param [a=2] */\nfunction f(a = 2) {}',
      },
      {
        it: 'reports true for false',
        code: '/** @param [a=true] */\nfunction f(a = false) {}',
        errors: 1,
        output: '/** @param [a=false] */\nfunction f(a = false) {}',
      },
      {
        it: 'reports 1 for -1',
        code: '/** @param [a=1] */\nfunction f(a = -1) {}',
        errors: 1,
        output: '/** @param [a=-1] */\nfunction f(a = -1) {}',
      },
      {
        it: 'reports "a" for \'b\'',
        code: '/** @param [a="a"] */\nfunction f(a = \'b\') {}',
        errors: 1,
        output: "/** @param [a='b'] */\nfunction f(a = 'b') {}",
      },
      {
        it: "reports low for 'high'",
        code: "/** @param [a=low] */\nfunction f(a = 'high') {}",
        errors: 1,
        output: "/** @param [a='high'] */\nfunction f(a = 'high') {}",
      },
      {
        it: 'reports null for []',
        code: '/** @param [a=null] */\nfunction f(a = []) {}',
        errors: 1,
        output: '/** @param [a=[]] */\nfunction f(a = []) {}',
      },
      {
        it: 'reports [1] for [1, 2]',
        code: '/** @param [a=[1]] */\nfunction f(a = [1, 2]) {}',
        errors: 1,
        output: '/** @param [a=[1, 2]] */\nfunction f(a = [1, 2]) {}',
      },
      { it: 'accepts 16 for 0x10', code: '/** @param [a=16] */\nfunction f(a = 0x10) {}' },
      { it: 'accepts 1.0 for 1', code: '/** @param [a=1.0] */\nfunction f(a = 1) {}' },
      { it: 'accepts "a" for \'a\'', code: '/** @param [a="a"] */\nfunction f(a = \'a\') {}' },
      { it: "accepts high for 'high'", code: "/** @param [a=high] */\nfunction f(a = 'high') {}" },
      { it: 'accepts `1` for 1', code: '/** @param [a=`1`] */\nfunction f(a = 1) {}' },
      { it: 'accepts LIMIT for 5', code: '/** @param [a=LIMIT] */\nfunction f(a = 5) {}' },
      { it: 'accepts 5 for LIMIT', code: '/** @param [a=5] */\nfunction f(a = LIMIT) {}' },
      { it: 'accepts 60*60 for 3600', code: '/** @param [a=60*60] */\nfunction f(a = 3600) {}' },
      { it: 'accepts {a:1} for {}', code: '/** @param [a={a:1}] */\nfunction f(a = {}) {}' },
      {
        it: 'accepts a default that only the comment gives',
        code: '/** @param [a=1] */\nfunction f(a) {}',
      },
      {
        it: 'accepts a default that only the code gives',
        code: '/** @param [a] */\nfunction f(a = 1) {}',
      },
      {
        it: 'accepts a stand-in that the body replaces',
        code: '/** @param [a=5] */\nfunction f(a = null) { if (a === null) a = 5; }',
      },
      {
        it: 'reads the default of a key',
        code: '/**\n * @param {Object} o\n * @param [o.a=1]\n */\nfunction f({ a = 2 }) {}',
        errors: 1,
        output: '/**\n * @param {Object} o\n * @param [o.a=2]\n */\nfunction f({ a = 2 }) {}',
      },
      {
        it: 'does not hold a tag for a key to the default of the whole',
        code: '/** @param [a=true] */\nfunction f({ a = true } = {}) {}',
      },
      {
        it: 'reads a parameter property',
        filename: 'case.ts',
        code: 'class A {\n/** @param [a=1] */\nconstructor(private a = 2) {}\n}',
        errors: 1,
      },
      {
        it: 'does not write what would end the comment',
        code: "/** @param [a='x'] */\nfunction f(a = '*/') {}",
        errors: 1,
        output: "/** @param [a='x'] */\nfunction f(a = '*/') {}",
      },
      {
        it: 'leaves a default that has no name',
        code: "/** @param =''*/ function f({ b } = {}) {}",
      },
      {
        it: 'accepts a blank default that `||` replaces',
        code: '/** @param [a=10] */ function f(a = 0) { return a || 10; }',
      },
    ]);
  });

  describe('safety', () => {
    rules({ checkParamDefaults: true });
    cases([
      {
        it: 'accepts a list of the one default',
        code: '/** @param [n=[1]] */ function f(n = 1) {}',
      },
      ...['{number} [n=6] Defaults to six.', '{number} [n=6] At most 6.', '{string} [n=6]'].map(
        (tag) => ({
          it: `leaves @param ${tag} to a review`,
          code: `/** @param ${tag} */ function f(n = 8) {}`,
          errors: 1,
          output: null,
          unsafeOutput: `/** @param ${tag.replace('6', '8')} */ function f(n = 8) {}`,
        }),
      ),
    ]);
  });

  describe('prose', () => {
    rules({ checkParamDefaults: true });
    cases(
      [
        [false, 'Waits one second by default.\n@param [n=1000]', '5000'],
        [false, '@param [n=5] Seconds to wait.', '5000'],
        [false, '@param [n=true] Pass false to turn it off.', 'false'],
        [true, '@param [n=5] Seconds to wait.', '8'],
        [true, '@param [n=5] How many to keep.', '50'],
      ].map(([safe, text, preset]) => {
        const code = `/** ${text} */ function f(n = ${preset}) {}`;
        const fixed = code.replace(/(?<=n=)\w+/, preset);
        return {
          it: `is ${safe ? 'safe' : 'unsafe'} for ${text} and ${preset}`,
          code,
          errors: 1,
          ...(safe ? { output: fixed } : { output: null, unsafeOutput: fixed }),
        };
      }),
    );
  });

  describe('locations', () => {
    rules({ checkParamDefaults: true });
    cases([
      {
        it: 'points at the default',
        code: '/** @param [a=1] */\nfunction f(a = 2) {}',
        errors: [{ loc: { line: 1, column: 14 }, message: 'The default of `a` is `2`, not `1`' }],
      },
    ]);
  });
});
