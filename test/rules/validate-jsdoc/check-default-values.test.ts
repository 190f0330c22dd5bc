describe('lib/rules/validate-jsdoc/check-default-values', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkDefaultValues: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('initial values', () => {
    rules({ checkDefaultValues: true });
    cases([
      {
        it: 'reports @default 8',
        code: 'class A { /** @default 8 */ hours = 12;  }',
        errors: 1,
        output: 'class A { /** @default 12 */ hours = 12;  }',
      },
      {
        it: 'reports @defaultValue `8`',
        code: 'class A { /** @defaultValue `8` */ hours = 12;  }',
        errors: 1,
        output: 'class A { /** @defaultValue `12` */ hours = 12;  }',
      },
      {
        it: 'reports @default {8}',
        code: 'class A { /** @default {8} */ hours = 12;  }',
        errors: 1,
        output: 'class A { /** @default {12} */ hours = 12;  }',
      },
      {
        it: 'reports @defaultValue ```ts 8 ```',
        code: 'class A { /** @defaultValue\n```ts\n8\n``` */ hours = 12;  }',
        errors: 1,
        output: 'class A { /** @defaultValue\n```ts\n12\n``` */ hours = 12;  }',
      },
      {
        it: 'reports Hours. Defaults to `8`.',
        code: 'class A { /** Hours. Defaults to `8`. */ hours = 12;  }',
        errors: 1,
        unsafeOutput: 'class A { /** Hours. Defaults to `12`. */ hours = 12;  }',
      },
      {
        it: 'reports const a = 12;',
        code: '/** @default 8 */ const a = 12;',
        errors: 1,
        output: '/** @default 12 */ const a = 12;',
      },
      {
        it: 'reports function A() { this.a = 12; }',
        code: 'function A() { /** @default 8 */ this.a = 12; }',
        errors: 1,
        output: 'function A() { /** @default 12 */ this.a = 12; }',
      },
      {
        it: 'reports A.prototype.a = 12;',
        code: '/** @default 8 */ A.prototype.a = 12;',
        errors: 1,
        output: '/** @default 12 */ A.prototype.a = 12;',
      },
      {
        it: 'reports const o = { a: 12 };',
        code: 'const o = { /** @default 8 */ a: 12 };',
        errors: 1,
        output: 'const o = { /** @default 12 */ a: 12 };',
      },
      {
        it: 'reports function A(o) { this.a = o.a ?? 12; }',
        code: 'function A(o) { /** @default 8 */ this.a = o.a ?? 12; }',
        errors: 1,
        output: 'function A(o) { /** @default 12 */ this.a = o.a ?? 12; }',
      },
      {
        it: 'reports function A(a = 12) { this.a = a; }',
        code: 'function A(a = 12) { /** @default 8 */ this.a = a; }',
        errors: 1,
        output: 'function A(a = 12) { /** @default 12 */ this.a = a; }',
      },
      {
        it: 'reports class A { constructor(public a = 12) {} }',
        code: 'class A { constructor(/** @default 8 */ public a = 12) {} }',
        errors: 1,
        output: 'class A { constructor(/** @default 12 */ public a = 12) {} }',
        filename: 'case.ts',
      },
      {
        it: 'reports a value that the comment repeats',
        code: 'class A { /** Dries for 8 hours.\n@default 8 */ hours = 12;  }',
        errors: 1,
        unsafeOutput: 'class A { /** Dries for 8 hours.\n@default 12 */ hours = 12;  }',
      },
      {
        it: 'reports a word for a number',
        code: "class A { /** @default 'auto' */ hours = 12;  }",
        errors: 1,
        output: 'class A { /** @default 12 */ hours = 12;  }',
      },
      {
        it: 'reports a key of an object',
        code: 'class A { /** @default { a: 1 } */ hours = { a: 2 };  }',
        errors: 1,
        unsafeOutput: 'class A { /** @default { a: 2 } */ hours = { a: 2 };  }',
      },
      {
        it: 'reports another member of an enum',
        code: 'class A { /** @default Mode.Fast */ hours = Mode.Slow;  }',
        errors: 1,
        unsafeOutput: 'class A { /** @default Mode.Slow */ hours = Mode.Slow;  }',
      },
      {
        it: 'reports a value that a method changes',
        code: 'class A { /** @default true */ hours = false; start() { this.hours = true; } }',
        errors: 1,
        output: 'class A { /** @default false */ hours = false; start() { this.hours = true; } }',
      },
      {
        it: 'reports a property of an object of defaults',
        code: '/** @property [a=8] */ const defaults = { a: 12 };',
        errors: 1,
        output: '/** @property [a=12] */ const defaults = { a: 12 };',
      },
      { it: 'accepts another spelling', code: 'class A { /** @default 255 */ hours = 0xff;  }' },
      { it: 'accepts a bare string', code: "class A { /** @default low */ hours = 'low';  }" },
      { it: 'accepts a bare tag', code: 'class A { /** @default */ hours = 12;  }' },
      { it: 'accepts words', code: 'class A { /** @default half a day */ hours = 12;  }' },
      {
        it: 'accepts a colour by its name',
        code: "class A { /** @default 'white' */ hours = 0xffffff;  }",
      },
      {
        it: 'accepts some keys of an object',
        code: 'class A { /** @default { a: 1 } */ hours = { a: 1, b: 2 };  }',
      },
      {
        it: 'accepts a rounded fraction',
        code: 'class A { /** @default 0.33 */ hours = 1 / 3;  }',
      },
      {
        it: 'accepts a constant',
        code: 'const N = 12; class A { /** @default N */ hours = 12;  }',
      },
      {
        it: 'accepts a placeholder',
        code: 'class A { /** @default 8 */ hours = null; fill() { this.hours = 8; } }',
      },
      {
        it: 'accepts a value that the constructor sets',
        code: 'class A { /** @default 8 */ hours = 0; constructor(h) { this.hours = h; } }',
      },
      {
        it: 'accepts a setting that overrides the default',
        code: 'run({ /** Defaults to 3. */ tries: 5 });',
      },
    ]);
  });

  describe('options', () => {
    rules({ checkDefaultValues: true });
    cases([
      {
        it: 'reports function f({ x = 6 }: P) {}',
        code: 'interface P { /** @default 4 */ x?: number } function f({ x = 6 }: P) {}',
        errors: 1,
        output: 'interface P { /** @default 6 */ x?: number } function f({ x = 6 }: P) {}',
        filename: 'case.ts',
      },
      {
        it: 'reports function f(o: Partial<P>) { const { x = 6 } = o; }',
        code: 'interface P { /** @default 4 */ x?: number } function f(o: Partial<P>) { const { x = 6 } = o; }',
        errors: 1,
        output:
          'interface P { /** @default 6 */ x?: number } function f(o: Partial<P>) { const { x = 6 } = o; }',
        filename: 'case.ts',
      },
      {
        it: 'reports function f(o: P & Other) { return o.x ?? 6; }',
        code: 'interface P { /** @default 4 */ x?: number } function f(o: P & Other) { return o.x ?? 6; }',
        errors: 1,
        output:
          'interface P { /** @default 6 */ x?: number } function f(o: P & Other) { return o.x ?? 6; }',
        filename: 'case.ts',
      },
      {
        it: 'reports const A = forwardRef<E, P>(({ x = 6 }, ref) => x);',
        code: 'interface P { /** @default 4 */ x?: number } const A = forwardRef<E, P>(({ x = 6 }, ref) => x);',
        errors: 1,
        output:
          'interface P { /** @default 6 */ x?: number } const A = forwardRef<E, P>(({ x = 6 }, ref) => x);',
        filename: 'case.ts',
      },
      {
        it: 'reports const A: React.FC<P> = ({ x = 6 }) => x;',
        code: 'interface P { /** @default 4 */ x?: number } const A: React.FC<P> = ({ x = 6 }) => x;',
        errors: 1,
        output:
          'interface P { /** @default 6 */ x?: number } const A: React.FC<P> = ({ x = 6 }) => x;',
        filename: 'case.ts',
      },
      {
        it: 'reports an inline type of an overload',
        code: 'function f(o: { /** @default 4 */ x?: number }): void; function f(o) { const { x = 6 } = o; }',
        errors: 1,
        output:
          'function f(o: { /** @default 6 */ x?: number }): void; function f(o) { const { x = 6 } = o; }',
        filename: 'case.ts',
      },
      {
        it: 'reports a typedef',
        code: '/** @typedef {Object} P\n@property {number} [x=4] */\n\n/** @param {P} o */ function f({ x = 6 }) {}',
        errors: 1,
        output:
          '/** @typedef {Object} P\n@property {number} [x=6] */\n\n/** @param {P} o */ function f({ x = 6 }) {}',
      },
      {
        it: 'reports a formula of another option',
        code: 'function f({ min = 0, max = 9 }: { /** @default min + 5 */ max?: number }) {}',
        errors: 1,
        output: 'function f({ min = 0, max = 9 }: { /** @default 9 */ max?: number }) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts the same value',
        code: 'interface P { /** @default 4 */ x?: number } function f({ x = 4 }: P) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts functions that disagree',
        code: 'interface P { /** @default 4 */ x?: number } function f({ x = 6 }: P) {} function g({ x = 7 }: P) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts a computed default',
        code: 'interface P { /** @default 4 */ x?: number } function f({ x = pick() }: P) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts an option that no function takes',
        code: 'interface P { /** @default 4 */ x?: number } ',
        filename: 'case.ts',
      },
      {
        it: 'accepts a typedef with the same value',
        code: '/** @typedef {Object} P\n@property {number} [x=4] */\n\n/** @param {P} o */ function f({ x = 4 }) {}',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkDefaultValues: true });
    cases([
      {
        it: 'points at the value',
        code: '/** @default 1 */ let a = 2;',
        errors: [{ column: 13, message: 'The default of `a` is `2`, not `1`' }],
        output: '/** @default 2 */ let a = 2;',
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkDefaultValues: true });
    cases([
      {
        it: 'reports an amount with a unit',
        code: '/** @default 1000ms */\nconst a = 400;',
        errors: 1,
      },
      {
        it: 'accepts an amount in another unit',
        code: '/** @default 5 seconds */\nconst a = 5000;',
      },
      {
        it: 'reports a value before a remark',
        code: '/** @default 5 (five tries) */\nconst a = 4;',
        errors: 1,
      },
      {
        it: 'accepts a remark with a unit',
        code: '/** @default 5 (in seconds) */\nconst a = 5000;',
      },
      { it: 'reports another color', code: "/** @default #fff */\nconst a = '#000';", errors: 1 },
      { it: 'accepts a short color', code: '/** @default "#FFF" */\nconst a = \'#ffffff\';' },
      {
        it: 'accepts a placeholder that a method fills',
        code: 'class A {\n/** @default 12 */\na = 0;\nstart() { this.a = 12; } }',
      },
      {
        it: 'accepts a placeholder that is read with a fallback',
        code: 'class A {\n/** @default 12 */\na = null;\nget b() { return this.a ?? 12; } }',
      },
      {
        it: 'accepts a list that the constructor fills',
        code: "class A {\n/** @default ['a'] */\na = [];\nconstructor() { this.a.push('a'); } }",
      },
      {
        it: 'reports the fallback of a flag',
        code: 'function A(o) {\n/** @default true */\nthis.on = o.on ?? false; }',
        errors: 1,
      },
      {
        it: 'reports a Vue prop',
        code: 'const props = {\n/** @default 3 */\na: { type: Number, default: 4 } };',
        errors: 1,
      },
      {
        it: 'reports an entry of propTypes',
        code: 'function B({ a = 4 }) {}\nB.propTypes = {\n/** @default 3 */\na: number };',
        errors: 1,
      },
      {
        it: 'reports default props',
        code: 'interface P {\n/** @default 3 */\na?: number }\nclass B extends Component<P> { static defaultProps = { a: 4 }; }',
        errors: 1,
        filename: 'a.ts',
      },
    ]);
  });
});
