describe('lib/rules/validate-jsdoc/check-destructured-params', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkDestructuredParams: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkDestructuredParams: true });
    cases([
      {
        it: 'accepts partial docs',
        code: '/**\n * @param {Object} o\n * @param o.a\n */\nfunction f({ a, b }) {}',
      },
      {
        it: 'reports a key that is gone',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f({ a, b } = {}) {}',
        errors: 1,
      },
      {
        it: 'goes by the key, not the variable',
        code: '/**\n * @param {Object} o\n * @param o.a\n * @param o.b\n */\nfunction f({ a: b }) {}',
        errors: 1,
      },
      {
        it: 'reads nested patterns',
        code: '/**\n * @param {Object} o\n * @param o.a.x\n * @param o.a.y\n */\nfunction f({ a: { x } = {} }) {}',
        errors: 1,
      },
      {
        it: 'reads a quoted key',
        code: "/**\n * @param {Object} o\n * @param o.a\n */\nfunction f({ 'a': b }) {}",
      },
      {
        it: 'accepts any key below one that is kept whole',
        code: '/**\n * @param {Object} o\n * @param o.a.x\n */\nfunction f({ a }) {}',
      },
      {
        it: 'reports a stale key once, with its own keys',
        code: '/**\n * @param {Object} o\n * @param o.c\n * @param o.c.x\n */\nfunction f({ a }) {}',
        errors: 1,
      },
      {
        it: 'accepts any key for (o)',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f(o) {}',
      },
      {
        it: 'accepts any key for ({ a, ...rest })',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f({ a, ...rest }) {}',
      },
      {
        it: 'accepts any key for ({ [a]: b })',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f({ [a]: b }) {}',
      },
      {
        it: 'accepts any key for ({})',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f({}) {}',
      },
      {
        it: 'accepts any key if the function reads arguments',
        code: '/**\n * @param {Object} o\n * @param o.c\n */\nfunction f({ a }) { g(arguments[0]); }',
      },
      {
        it: 'accepts tags that start at a key',
        code: '/**\n * @param config\n * @param config.size\n */\nfunction f({ config }) {}',
      },
      {
        it: 'mends a slip, in the tags below it too',
        code: '/**\n * @param {Object} o\n * @param [o.volum=1] Loud.\n * @param o.volum.max\n */\nfunction f({ volume }) {}',
        errors: 1,
        output:
          '/**\n * @param {Object} o\n * @param [o.volume=1] Loud.\n * @param o.volume.max\n */\nfunction f({ volume }) {}',
      },
      {
        it: 'does not mend a key into one that has a tag',
        code: '/**\n * @param {Object} o\n * @param o.volum\n * @param o.volume\n */\nfunction f({ volume }) {}',
        errors: 1,
        output:
          '/**\n * @param {Object} o\n * @param o.volum\n * @param o.volume\n */\nfunction f({ volume }) {}',
      },
      ...[
        ['maxWidth', 'minWidth'],
        ['minX', 'minY'],
        ['line1', 'line2'],
      ].map(([key, sibling]) => ({
        it: `does not turn ${key} into ${sibling}`,
        code: `/** @param o\n@param o.${key} */ function f({ ${sibling} }) {}`,
        errors: 1,
        output: null,
      })),
    ]);
  });

  describe('safety', () => {
    rules({ checkDestructuredParams: true });
    cases([
      ...[
        ['o.item', 'items'],
        ['o.mode', 'node'],
        ['{Column} o.col', 'collection'],
        ['{Model} o.model', 'modal'],
        ['{string} o.sise', 'size = 1'],
      ].map(([tag, key]) => ({
        it: `leaves ${tag} against ${key} to a review`,
        code: `/** @param ${tag} */ function f({ ${key} }) {}`,
        errors: 1,
        output: null,
        unsafeOutput: `/** @param ${tag.replace(/\w+$/, /\w+/.exec(key)[0])} */ function f({ ${key} }) {}`,
      })),
    ]);
  });

  describe('types and wrappers', () => {
    rules({ checkDestructuredParams: true });
    cases([
      {
        it: 'reports a key that an inline type lacks',
        filename: 'a.ts',
        code: '/** @param o.b */ function f(o: { a: 1 }) {}',
        errors: 1,
      },
      {
        it: 'reports one at any depth',
        filename: 'a.ts',
        code: '/** @param o.a[].c */ function f(o?: { a: { b: 1 }[] } | null) {}',
        errors: 1,
      },
      {
        it: 'reports one that an interface of the file lacks',
        filename: 'a.ts',
        code: 'interface A { a: 1 } interface B extends A { b: 1 } /** @param o.c\n@param o.a */ function f(o: Partial<B>) {}',
        errors: 1,
      },
      {
        it: 'reports a prop through wrappers',
        filename: 'a.ts',
        code: '/** @param props.b */ const A = React.memo(forwardRef<1>(({ a }, ref) => a));',
        errors: 1,
      },
      {
        it: 'accepts any key beside an index signature',
        filename: 'a.ts',
        code: '/** @param o.b */ function f(o: { a: 1; [key: string]: 1 }) {}',
      },
      {
        it: 'accepts any key of a type from elsewhere',
        filename: 'a.ts',
        code: '/** @param o.b */ function f(o: { a: 1 } & More) {}',
      },
      {
        it: 'accepts `ref` for `forwardRef`',
        filename: 'a.ts',
        code: '/** @param props.ref */ const A = forwardRef(({ a }, ref) => a);',
      },
      {
        it: 'accepts a call that is no wrapper',
        filename: 'a.ts',
        code: '/** @param o.b */ const f = connect(({ a }) => a);',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkDestructuredParams: true });
    cases([
      {
        it: 'points at the key',
        code: '/**\n * @param {Object} o\n * @param o.volum\n */\nfunction f({ volume }) {}',
        errors: [
          {
            loc: { line: 3, column: 12 },
            message: '`volum` is not a key that `f` destructures from `o`; did you mean `volume`?',
          },
        ],
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkDestructuredParams: true });
    cases([
      {
        it: 'reports a prop that the type of the component lacks',
        code: '/**\n * @param p\n * @param p.b\n */\nconst B: FC<{ a: 1 }> = (p) => null;',
        errors: 1,
        filename: 'a.ts',
      },
      {
        it: 'accepts children',
        code: '/**\n * @param p\n * @param p.children\n */\nconst B: FC<{ a: 1 }> = (p) => null;',
        filename: 'a.ts',
      },
    ]);
  });

  describe('with {exact: true}', () => {
    rules({ checkDestructuredParams: { exact: true } });
    cases([
      {
        it: 'reports a key with no tag',
        code: '/** @param o */\nfunction f({ a }) {}',
        errors: [{ message: '`o.a` of `f` has no `@param`' }],
      },
      {
        it: 'reports a tag with no key',
        code: '/**\n * @param o\n * @param o.a\n * @param o.a.b\n */\nfunction f({ a }) {}',
        errors: [{ message: '`o.a.b` is not a key in the signature of `f`' }],
      },
    ]);
  });
});
