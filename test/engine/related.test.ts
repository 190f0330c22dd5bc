import { Checker, defineRule } from '../../lib/index.ts';

/** The text of each problem's related place; for an empty one, `line: ` and its line. */
function relatedIn(code, config = { preset: 'recommended' }, filename = 'a.js') {
  const checker = new Checker();
  checker.configure(config);
  const errors = checker.checkString(code, filename);
  const { lines } = errors;
  return errors.getErrorList().map(({ rule, related }) => {
    if (!related) return [rule];
    const end = lines.offsetOf({ line: related.endLine, column: related.endColumn });
    const text = code.slice(lines.offsetOf(related), end);
    return [rule, text || `line: ${lines.line(related.line)}`];
  });
}

describe('the related place of a problem', () => {
  describe('in the rule API', () => {
    const CODE = '/** @since 1 */\n@sealed\nclass A {}\n/** @since 2 */';
    const found = (comparesCode, placesOf) => {
      const rule = defineRule({
        comparesCode,
        tags: ['since'],
        options: { own: {} },
        check: (_node, tag, err) => err('Wrong', placesOf(tag)),
      });
      const config = { additionalRules: [rule], rules: { own: 'error' } };
      return relatedIn(CODE, config, 'a.ts').map(([, text]) => text);
    };

    it('is absent by default', () => {
      expect(found(false, (tag) => tag)).to.deep.equal([undefined, undefined]);
    });

    it('is the documented line with comparesCode, below any decorators', () => {
      expect(found(true, (tag) => tag)).to.deep.equal(['line: class A {}', undefined]);
    });

    it('is what the report names, or none for null', () => {
      expect(found(true, (tag) => ({ related: tag.descriptionPart }))).to.deep.equal(['1', '2']);
      expect(found(true, (tag) => ({ at: tag, related: null }))).to.deep.equal([
        undefined,
        undefined,
      ]);
    });
  });

  describe('in the recommended rules', () => {
    /** The rule, the comment, the code, and the related text. */
    const JAVASCRIPT = [
      ['check-param-names', '@param nmae', 'function f(a, name) {}', 'name'],
      ['check-param-names', '@param a\n@param b\n@param other', 'function f(a, b) {}', 'a, b'],
      ['check-param-names', '@param other', 'function f() {}', 'line: function f() {}'],
      ['check-param-names', '@param b\n@param a', 'function f(a, b, c) {}', 'a, b'],
      ['check-param-defaults', '@param [a=1]', 'function f(\na = 2) {}', '2'],
      ['check-default-values', '@default 1', 'const size = 2;', '2'],
      ['check-literal-types', '@param {string} a', 'function f(a = 2) {}', '2'],
      ['check-literal-types', '@param {number} [a=true]', 'function f(a) {}', undefined],
      ['check-return-types', '@returns {string}', 'function f() { return 1; }', 'string'],
      ['check-return-types', '@returns {string}', 'function f(a) { return a > 1; }', 'a > 1'],
      ['check-return-types', '@returns {void}', 'function f(a) { return a; }', 'a'],
      ['check-return-types', '@returns {void}', 'function* f(a) { yield a; }', 'yield a'],
      ['check-return-types', '@returns {string}', 'function f(a) { return a || null; }', 'null'],
      [
        'check-redundant-returns',
        '@returns {string}',
        'function f() { g(); }',
        'line: function f() { g(); }',
      ],
      ['check-yields', '@yields {string}', "function* f() { yield 'a'; yield 1; }", 'yield 1'],
      ['check-async', '@async', 'const f = () => 1;', 'line: const f = () => 1;'],
      [
        'check-async-returns',
        '@returns {string}',
        'async function f() {}',
        'line: async function f() {}',
      ],
      ['check-rest-params', '@param {string} a', 'function f(...a) {}', '...a'],
      ['check-destructured-params', '@param o\n@param o.b', 'function f({ a }) {}', '{ a }'],
      ['check-heritage', '@extends {Map}', 'class A extends Set {}', 'Set'],
      ['check-declared-names', '@function strat', 'function start() {}', 'start'],
      ['check-prose-names', 'Uses `timeuot`.', 'function f(timeout) {}', 'timeout'],
      ['check-tag-spelling', '@retruns {string}', 'function f() {}', undefined],
      ['check-types', '@param {a b} a', 'function f(a) {}', undefined],
    ];
    const TYPESCRIPT = [
      ['check-annotated-types', '@param {string} a', 'function f(a: number) {}', 'number'],
      ['check-template-names', '@template U', 'function f<T>(a: T) {}', '<T>'],
      ['check-property-names', '@property szie', 'interface A { size: 1 }', 'size: 1'],
      ['check-modifiers', '@generator', 'function a() {}', 'a'],
    ];
    for (const [filename, rows] of [
      ['a.js', JAVASCRIPT],
      ['a.ts', TYPESCRIPT],
    ]) {
      for (const [rule, comment, code, text] of rows) {
        it(`is ${text ?? 'absent'} for ${rule}`, () => {
          const found = relatedIn(`/** ${comment} */\n${code}`, undefined, filename);
          expect(found).to.deep.equal([text ? [rule, text] : [rule]]);
        });
      }
    }
  });
});
