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

  describe('prose and the body', () => {
    rules({ checkParamDefaults: true });
    cases([
      {
        it: 'reports Defaults to `3`.',
        code: '/** @param turns Defaults to `3`. */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns Defaults to `5`. */ function f(turns = 5) {}',
      },
      {
        it: 'reports How many. Default: 3',
        code: '/** @param turns How many. Default: 3 */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns How many. Default: 5 */ function f(turns = 5) {}',
      },
      {
        it: 'reports The default value is 3.',
        code: '/** @param turns The default value is 3. */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns The default value is 5. */ function f(turns = 5) {}',
      },
      {
        it: 'reports How many (default 3)',
        code: '/** @param turns How many (default 3) */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns How many (default 5) */ function f(turns = 5) {}',
      },
      {
        it: 'reports How many, `3` by default.',
        code: '/** @param turns How many, `3` by default. */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns How many, `5` by default. */ function f(turns = 5) {}',
      },
      {
        it: 'reports How many (defaults to 3).',
        code: '/** @param turns How many (defaults to 3). */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns How many (defaults to 5). */ function f(turns = 5) {}',
      },
      {
        it: 'reports prose about an omitted value',
        code: '/** @param turns If omitted, defaults to 3. */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput: '/** @param turns If omitted, defaults to 5. */ function f(turns = 5) {}',
      },
      {
        it: 'reports a string',
        code: "/** @param turns Default is `'a'`. */ function f(turns = 'b') {}",
        errors: 1,
        unsafeOutput: "/** @param turns Default is `'b'`. */ function f(turns = 'b') {}",
      },
      {
        it: 'reports a value that prose explains',
        code: '/** @param turns Defaults to `0`, which means no limit. */ function f(turns = 5) {}',
        errors: 1,
        unsafeOutput:
          '/** @param turns Defaults to `5`, which means no limit. */ function f(turns = 5) {}',
      },
      {
        it: 'reports brackets and prose once',
        code: '/** @param [a=1] Defaults to 1. */ function f(a = 2) {}',
        errors: 1,
        unsafeOutput: '/** @param [a=2] Defaults to 2. */ function f(a = 2) {}',
      },
      {
        it: 'reports a constant of the file',
        code: 'const N = 2; /** @param [a=1] */ function f(a = N) {}',
        errors: 1,
        unsafeOutput: 'const N = 2; /** @param [a=2] */ function f(a = N) {}',
      },
      {
        it: 'reports a wrapped function',
        code: '/** @param [p.x=1] */ const A = memo(({ x = 2 }) => x);',
        errors: 1,
        output: '/** @param [p.x=2] */ const A = memo(({ x = 2 }) => x);',
      },
      {
        it: 'reports an overload',
        code: '/** @param o.x Defaults to 1. */ function f(o: A): void; function f({ x = 2 }) {}',
        errors: 1,
        unsafeOutput:
          '/** @param o.x Defaults to 2. */ function f(o: A): void; function f({ x = 2 }) {}',
        filename: 'case.ts',
      },
      {
        it: 'reports a parameter that the body fills',
        code: '/** @param [a=1] */ function f(a) { a = a || 2; return a; }',
        errors: 1,
        output: '/** @param [a=2] */ function f(a) { a = a || 2; return a; }',
      },
      {
        it: 'reports a parameter that a test fills',
        code: '/** @param [a=1] */ function f(a) { if (a === undefined) a = 2; return a; }',
        errors: 1,
        output: '/** @param [a=2] */ function f(a) { if (a === undefined) a = 2; return a; }',
      },
      {
        it: 'reports const { x = 2 } = o;',
        code: '/** @param [o.x=1] */ function f(o) { const { x = 2 } = o; }',
        errors: 1,
        output: '/** @param [o.x=2] */ function f(o) { const { x = 2 } = o; }',
      },
      {
        it: 'reports const { x = 2 } = o ?? {};',
        code: '/** @param [o.x=1] */ function f(o) { const { x = 2 } = o ?? {}; }',
        errors: 1,
        output: '/** @param [o.x=2] */ function f(o) { const { x = 2 } = o ?? {}; }',
      },
      {
        it: 'reports return o?.x ?? 2;',
        code: '/** @param [o.x=1] */ function f(o) { return o?.x ?? 2; }',
        errors: 1,
        output: '/** @param [o.x=2] */ function f(o) { return o?.x ?? 2; }',
      },
      {
        it: 'reports o.x ??= 2; return o.x;',
        code: '/** @param [o.x=1] */ function f(o) { o.x ??= 2; return o.x; }',
        errors: 1,
        output: '/** @param [o.x=2] */ function f(o) { o.x ??= 2; return o.x; }',
      },
      {
        it: 'reports return o.x === undefined ? 2 : o.x;',
        code: '/** @param [o.x=1] */ function f(o) { return o.x === undefined ? 2 : o.x; }',
        errors: 1,
        output: '/** @param [o.x=2] */ function f(o) { return o.x === undefined ? 2 : o.x; }',
      },
      {
        it: 'accepts Defaults to `5.0`.',
        code: '/** @param turns Defaults to `5.0`. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts Defaults to 3 dozen.',
        code: '/** @param turns Defaults to 3 dozen. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts Its `size` defaults to 3.',
        code: '/** @param turns Its `size` defaults to 3. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts If `fast` is set, defaults to 3.',
        code: '/** @param turns If `fast` is set, defaults to 3. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts Defaults to 3 on Windows.',
        code: '/** @param turns Defaults to 3 on Windows. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts Defaults to `3`, or 5 in tests.',
        code: '/** @param turns Defaults to `3`, or 5 in tests. */ function f(turns = 5) {}',
      },
      {
        it: 'accepts Defaults to 1,000.',
        code: '/** @param turns Defaults to 1,000. */ function f(turns = 1e3) {}',
      },
      {
        it: 'accepts a placeholder',
        code: '/** @param turns Defaults to 3. */ function f(turns = null) {}',
      },
      {
        it: 'accepts arithmetic',
        code: '/** @param turns Defaults to 60000. */ function f(turns = 60 * 1000) {}',
      },
      {
        it: 'accepts const { x = 1 } = o;',
        code: '/** @param [o.x=1] */ function f(o) { const { x = 1 } = o; }',
      },
      {
        it: 'accepts o = { ...base, ...o }; const { x = 2 } = o;',
        code: '/** @param [o.x=1] */ function f(o) { o = { ...base, ...o }; const { x = 2 } = o; }',
      },
      {
        it: 'accepts Object.assign(o, base); return o.x ?? 2;',
        code: '/** @param [o.x=1] */ function f(o) { Object.assign(o, base); return o.x ?? 2; }',
      },
      {
        it: 'accepts use(o.x); return o.x ?? 2;',
        code: '/** @param [o.x=1] */ function f(o) { use(o.x); return o.x ?? 2; }',
      },
      {
        it: 'accepts return o.x ?? base.x ?? 2;',
        code: '/** @param [o.x=1] */ function f(o) { return o.x ?? base.x ?? 2; }',
      },
      {
        it: 'accepts list.map((o) => o.x ?? 2);',
        code: '/** @param [o.x=1] */ function f(o) { list.map((o) => o.x ?? 2); }',
      },
      {
        it: 'accepts let { x = 0 } = o; x ||= 1;',
        code: '/** @param [o.x=1] */ function f(o) { let { x = 0 } = o; x ||= 1; }',
      },
      {
        it: 'accepts return o.x ?? -1;',
        code: '/** @param [o.x=1] */ function f(o) { return o.x ?? -1; }',
      },
      {
        it: 'accepts self.run = function () {}; use(o);',
        code: '/** @param [o.x=1] */ function f(o) { self.run = function () {}; use(o); }',
      },
    ]);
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

  describe('other forms', () => {
    rules({ checkParamDefaults: true });
    cases([
      {
        it: 'reports a count in prose',
        code: '/** @param n Defaults to 3 retries. */\nfunction f(n = 4) {}',
        errors: 1,
      },
      {
        it: 'accepts a unit in parentheses',
        code: '/** @param n Defaults to 5 (seconds). */\nfunction f(n = 5000) {}',
      },
      {
        it: 'accepts a number with commas',
        code: '/** @param n Defaults to 1,000. */\nfunction f(n = 1000) {}',
      },
      {
        it: 'reports a marked choice',
        code: "/** @param n Either 'a' (default) or 'b'. */\nfunction f(n = 'b') {}",
        errors: 1,
      },
      {
        it: 'reports what is used if it is omitted',
        code: '/** @param n If omitted, 3 is used. */\nfunction f(n = 4) {}',
        errors: 1,
      },
      {
        it: 'reports a sentence that names the parameter',
        code: '/**\n * Winds. `n` defaults to 3.\n * @param n\n */\nfunction f(n = 4) {}',
        errors: 1,
      },
      {
        it: 'reports a tag after the parameter',
        code: '/**\n * @param n\n * @default 3\n */\nfunction f(n = 4) {}',
        errors: 1,
      },
      {
        it: 'accepts a placeholder that a test replaces',
        code: '/** @param n Defaults to 10. */\nfunction f(n = -1) { return n === -1 ? 10 : n; }',
      },
      {
        it: 'reports a merged default',
        code: '/**\n * @param o\n * @param [o.a=3]\n */\nfunction f(o) { return { a: 4, ...o }; }',
        errors: 1,
      },
      {
        it: 'accepts a merge with an unknown part',
        code: '/**\n * @param o\n * @param [o.a=3]\n */\nfunction f(o) { return { a: 4, ...base, ...o }; }',
      },
    ]);
  });
});
