import { parse } from '../../lib/source/parse.ts';
import { block, docOf, namesOf, typeOf } from './read.ts';

/** Each valid type, with its names and their marks. */
const VALID = {
  Closure: {
    '*': '',
    '?': '',
    '?=': '',
    '...?string': '?string',
    'string!': '!string',
    '?(A|B)': '?A ?B',
    '!Array<!A|?B>=': '!Array !A ?B',
    'Array<Array>': 'Array Array',
    '{a: A, b}': 'A',
    '{a: A,}': 'A',
    'function(...)': '',
    'function(this: ?, A=): B': 'A B',
    'function(new: A, ...B): ?C': 'A B ?C',
    '!Array<typeof a.B>': '!Array',
  },
  JSDoc: {
    'Object.<string, number>': 'Object string number',
    '(A|B)[][]': 'A B',
    'Bell~Options|Bell#ring': 'Bell~Options Bell#ring',
    'module:@acme/a-b.C<D>': 'module:@acme/a-b.C D',
    'external:"jQuery.fn"': 'external:"jQuery.fn"',
    'Array<chat."#channel">': 'Array chat."#channel"',
    function: 'function',
  },
  TypeScript: {
    '(module: Module) => void': 'Module void',
    '<T>(a: T, ...b: B[]) => T': 'B',
    'abstract new () => A': 'A',
    '[a: A, b?: B, ...c: C[]]': 'A B C',
    '{a?: A; b(): B; [key: string]: C}': 'A B string C',
    '{[K in keyof T]?: T[K]}': 'T T',
    'A extends (infer U)[] ? U : never': 'A never',
    'import("a").B<C>': 'C',
    'thing is Date': 'Date',
    'asserts thing': '',
    "| 'a' | -1 | 1n | true": '',
    '"\\"<" | A': 'A',
    '`a${B}`': 'B',
    "Map<'🔔', Größe> & 𝒳": 'Map Größe 𝒳',
  },
  mixtures: {
    'function(import("x").T, A=): void': 'A void',
    'function(*): thing is A': 'A',
    '(a: *, b: ?B) => !C': '?B !C',
    '{a?: function(A): B, c: Array.<C>}': 'A B Array C',
    'Object<string, *> & Bell~Options': 'Object string Bell~Options',
  },
};

const INVALID =
  `! , ... , = , A== , ......A , A... , A| , A||B , A B , A or B , A/B , A; , A;B , A. , 2d ,
  () , Array<> , Array<A , Array<A>> , Array(A) , Array<...A> , {a:} , {a: A b: B} , 'a , function(): ,
  function(a: A) , (a) => , A = B , module: a , Array.<module: a>`.split(/\s,\s+/);

/** A type, the values that it takes, and those that it does not. */
const MEANINGS = [
  ['string', ["'a'", '`a`'], ["new String('a')", '1', 'null', 'undefined', '{}']],
  ['String', ["new String('a')", 'null'], ["'a'", 'new Number(1)', '{}']],
  ['number', ['1', '-1'], ['new Number(1)', '1n', 'null']],
  ['Number', ['new Number(1)'], ['1']],
  ['boolean', ['true'], ['new Boolean(true)', '0', 'null']],
  ['Boolean', ['new Boolean(true)'], ['true']],
  ['Object', ['{}', 'new Object()', 'new Bell()', '[]', '/a/', 'null'], ["'a'", 'void 0']],
  ['Array', ['[]', 'new Array(1)', 'null'], ['{}', 'new Map()']],
  ['string[]', ['[]'], ["'a'"]],
  ['Function', ['() => {}', 'new Function()', 'null'], ['{}']],
  ['function()', ['function () {}'], ['null', '1']],
  ['function(import("a")): A', ['() => {}'], ['null']],
  ['(a: A) => B', ['() => {}'], ['null']],
  ['{a: A}', ['{}'], ['null', '1']],
  ['?string', ["'a'", 'null'], ['undefined']],
  ['!Object', ['{}'], ['null']],
  ['!Object=', ['{}', 'undefined'], ['null']],
  ['?number=', ['1', 'null', 'void 0'], ["'a'"]],
  ['string|null', ["'a'", 'null'], ['1']],
  ['"a"|1', ["'a'", '1'], ["'b'", '2', "'1'"]],
  ['void', ['undefined'], ['null']],
  ['RegExp', ['/a/', 'new RegExp()'], ["'a'"]],
  ['Error', ['new TypeError()', 'new Ours()'], ['new Date()']],
  ['*', ['1', 'null', 'undefined'], []],
  ['MaybeAnAlias', ['1', '{}', 'null'], []],
  ['number', ['a', 'a()', "a + 'b'"], []],
  ['not valid', ['1'], []],
];

const expression = (code) => parse(`(${code})`, 'a.js').tree.body[0].expression;

describe('lib/jsdoc/doc-type', () => {
  for (const [grammar, types] of Object.entries(VALID)) {
    describe(grammar, () => {
      for (const [text, expected] of Object.entries(types)) {
        it(`reads ${text}`, () => {
          const type = typeOf(text);
          const names = namesOf(type);
          expect(type).to.deep.similar({ value: text, valid: true });
          expect(names.map(({ mark = '', value }) => mark + value).join(' ')).to.equal(expected);
          for (const name of names) expect(name.source).to.equal(name.value);
        });
      }
    });
  }

  for (const text of INVALID) {
    it(`refuses ${text}`, () => {
      expect(typeOf(text)).to.deep.similar({ valid: false, nullable: false });
      expect(namesOf(typeOf(text))).to.be.empty;
    });
  }

  for (const text of ['{\na: A,\nb: A\n}', '{\na?:A, // An A.\nb: A\n}']) {
    it(`places the names of ${JSON.stringify(text)}`, () => {
      const { type } = docOf(block(`@type {${text}}`)).tags[0];
      expect(namesOf(type).map(({ loc }) => [loc.line, loc.column])).to.deep.equal([
        [3, 6],
        [4, 6],
      ]);
    });
  }

  it('joins a name that is wrapped at a dot', () => {
    const { type } = docOf(block('@type {!geo.\n  shapes\n  .Point}')).tags[0];
    expect(namesOf(type)).to.deep.similar([{ value: 'geo.shapes.Point', end: type.end }]);
  });

  it('is variable only as a whole', () => {
    const texts = ['...A', '...*', 'A', 'function(...A)', '[...A]'];
    expect(texts.filter((text) => typeOf(text).variable)).to.deep.equal(['...A', '...*']);
  });

  it('is optional only as a whole', () => {
    const texts = ['A=', '!A=', '?A', 'function(A=)', '{a?: A}'];
    expect(texts.filter((text) => typeOf(text).optional)).to.deep.equal(['A=', '!A=']);
  });

  it("is nullable in Closure's meaning", () => {
    const nullable = ['Object', 'Array', 'Function', 'Bell', '?string', '?function()', '*'];
    const others = ['string', 'number=', 'boolean', 'function()', '!Object', '!Bell', '{a: ?A}'];
    expect([...nullable, ...others].filter((it) => typeOf(it).nullable)).to.deep.equal(nullable);
  });

  describe('match', () => {
    for (const [text, taken, refused] of MEANINGS) {
      it(`{${text}} takes ${taken.join(', ')}`, () => {
        const matching = [...taken, ...refused].filter((it) => typeOf(text).match(expression(it)));
        expect(matching).to.deep.equal(taken);
      });
    }

    it('takes undefined for a name in brackets, whatever the nullability', () => {
      const { tags } = docOf(
        block('@param {!A[]} [a]\n@param {number} [b=42]\n@param {?number} c'),
      );
      const verdicts = tags.map(({ type }) => type.match(expression('undefined')));
      expect(verdicts).to.deep.equal([true, true, false]);
    });

    for (const [text, code, options, verdict] of [
      ['String', "'a'", { loose: true }, true],
      ['string', 'new String()', { loose: true }, true],
      ['Promise<number>', '1', { awaited: true }, true],
      ['Bell', '1', { isPlainClass: (name) => name === 'Bell' }, false],
    ]) {
      it(`changes its verdict on ${code} for {${text}} with ${Object.keys(options)}`, () => {
        expect(typeOf(text).match(expression(code))).to.equal(!verdict);
        expect(typeOf(text).match(expression(code), options)).to.equal(verdict);
      });
    }
  });

  describe('huge types', () => {
    it('refuses brackets nested 50,000 deep', () => {
      expect(typeOf(`${'Array<'.repeat(50_000)}A${'>'.repeat(50_000)}`).valid).to.be.false;
      expect(typeOf(`${'Array<'.repeat(50)}A${'>'.repeat(50)}`).valid).to.be.true;
    });

    // Each of these nests with no bracket to count, and can overflow a parser's stack.
    for (const [kind, make] of Object.entries({
      marks: (count) => `${'!'.repeat(count)}A`,
      keywords: (count) => `${'keyof '.repeat(count)}A`,
      arrays: (count) => `A${'[]'.repeat(count)}`,
      arrows: (count) => `${'()=>'.repeat(count)}A`,
      'a template': (count) => `\`\${${'('.repeat(count)}A${')'.repeat(count)}}\``,
    })) {
      it(`survives any depth of ${kind}`, () => {
        for (const count of [240, 490, 990, 3900, 7900, 50_000]) {
          const type = typeOf(make(count));
          expect(type.valid).to.be.true;
          expect(namesOf(type)).to.have.length.below(2);
        }
      });
    }
  });
});
