import { symbolsIn } from './open.ts';

const comment = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;
const first = async (code, filename = 'a.js') => (await symbolsIn(code, filename))[0];
const param = (name, fields = {}) => ({ name, optional: false, description: '', ...fields });

describe('metadata/details', () => {
  it('gives each part of a parameter a field of its own', async () => {
    const { params } = await first(
      comment(
        '@param {number} a - First,',
        'on two lines.',
        '@arg {string=} b',
        "@param {Object} [c={ d: 'e' }] Options.",
        '@param {?boolean} c.f',
        '@param g No type.',
        '@param {...number} h',
      ) + 'function f(a, b, c, g = 2, ...h) {}',
    );
    expect(params).to.deep.equal([
      param('a', { type: 'number', description: 'First,\non two lines.' }),
      param('b', { type: 'string', optional: true }),
      param('c', {
        type: 'Object',
        optional: true,
        default: "{ d: 'e' }",
        description: 'Options.',
      }),
      param('c.f', { type: '?boolean' }),
      param('g', { optional: true, default: '2', description: 'No type.' }),
      param('h', { type: '...number', rest: true }),
    ]);
  });

  it("takes the code's parameters only where no tag lists any", async () => {
    const symbols = await symbolsIn(
      '/** d */ function f(a, { b }, /** number */ c) {} /** @param a */ function g(a, guard) {}',
    );
    expect(symbols.map(({ params }) => params)).to.deep.equal([
      [param('a'), param('{ b }'), param('c', { type: 'number' })],
      [param('a')],
    ]);
  });

  it('has a field for each common tag, and keeps the others as written', async () => {
    const symbol = await first(
      comment(
        'Adds.',
        '@return {Promise<number>} The sum.',
        '@throws {TypeError} If bad.',
        '@exception Otherwise.',
        '@protected',
        '@deprecated Use `plus`.',
        '@author Ann <ann@example.com>',
        '@requires module:m',
        '@see plus',
        '@example',
        '  add(1,',
        '      2)',
        '@since 1.2',
        '@custom {x} y',
      ) + 'function add() {}',
    );
    expect(symbol).to.deep.equal({
      name: 'add',
      longname: 'add',
      kind: 'function',
      scope: 'global',
      file: 'a.js',
      line: 17,
      description: 'Adds.',
      params: [],
      returns: { type: 'Promise<number>', description: 'The sum.' },
      throws: [{ type: 'TypeError', description: 'If bad.' }, { description: 'Otherwise.' }],
      access: 'protected',
      deprecated: 'Use `plus`.',
      author: ['Ann <ann@example.com>'],
      requires: ['module:m'],
      see: ['plus'],
      examples: ['  add(1,\n      2)'],
      tags: [
        { name: 'since', value: '1.2' },
        { name: 'custom', value: '{x} y' },
      ],
    });
  });

  it('finds links in every spelling, but not in examples', async () => {
    const { links } = await first(
      comment(
        '{@link A#b}, {@link https://example.com|a site} and [this]{@linkcode C}.',
        '@param a See {@linkplain D the d}.',
        '@link E',
        '@example {@link F}',
      ) + 'function f(a) {}',
    );
    expect(links).to.deep.equal([
      { target: 'A#b' },
      { target: 'https://example.com', text: 'a site' },
      { target: 'C', text: 'this' },
      { target: 'D', text: 'the d' },
      { target: 'E' },
    ]);
  });

  for (const [code, fields] of [
    [
      '/** @type {Array.<string>} Names. */ let a;',
      { type: 'Array.<string>', description: 'Names.' },
    ],
    ['/** @private {number} */ a.b = 1;', { type: 'number', access: 'private' }],
    ['/** @access package */ let a;', { access: 'package' }],
    ['/** @deprecated */ let a;', { deprecated: true }],
    ['/** @description Text. */ let a;', { description: 'Text.' }],
    ['/** @class\n@classdesc Text. */ function A() {}', { description: 'Text.' }],
    ['/** d */ class A extends n.B {}', { extends: ['n.B'] }],
    ['/** @extends {B<string>} */ class A extends B {}', { extends: ['B<string>'] }],
    [
      '/** @class\n@augments B\n@implements {I} */ function A() {}',
      { extends: ['B'], implements: ['I'] },
    ],
    ['/** d */ async function* f() {}', { modifiers: ['async', 'generator'] }],
    [
      '/** @typedef {Object} A\n@prop {number} [b] */',
      { type: 'Object', properties: [param('b', { type: 'number', optional: true })] },
    ],
    ['/** @callback A\n@param b */', { type: 'function', params: [param('b')] }],
    ['/** @function */ const b = a; function a(c) {}', { params: [param('c')] }],
    ['/** @function A#b */\n\nfunction unrelated(c) {}', { params: [] }],
    ['/** One\r\n * two. */\r\nlet a;', { description: 'One\ntwo.', line: 3 }],
  ]) {
    it(`reads ${JSON.stringify(code)}`, async () => {
      expect(await first(code)).to.deep.include(fields);
    });
  }

  it("joins a class's comment and its constructor's", async () => {
    const symbols = await symbolsIn(
      '/** A box. */ class A { /** Makes one.\n@param {number} b */ constructor(b) {} }',
    );
    expect(symbols).to.have.length(1);
    expect(symbols[0]).to.deep.include({
      description: 'A box.',
      constructorDescription: 'Makes one.',
      params: [param('b', { type: 'number' })],
    });
  });

  it('leaves out the comment of a constructor with @ignore', async () => {
    const symbol = await first('/** d */ class A { /** Hidden.\n@ignore */ constructor() {} }');
    expect(symbol).not.to.have.any.keys('constructorDescription', 'tags');
  });

  it('gives a symbol for each @overload', async () => {
    const symbols = await symbolsIn(
      '/** @overload\n@param {1} a */\n/** @overload\n@param {2} a */\n/** @param {1|2} a */ function f(a) {}',
    );
    expect(symbols.map((it) => `${it.longname} ${it.params[0].type}`)).to.deep.equal([
      'f 1',
      'f 2',
      'f 1|2',
    ]);
  });

  describe('in TypeScript', () => {
    it('takes types from annotations, and descriptions from tags', async () => {
      const code =
        comment('@param b - Second.', '@returns A list.') +
        "function f<T>(a: Map<string, T>, b?: 1 | 2, c: string = 'x', ...d: T[]): T[] {}";
      expect(await first(code, 'a.ts')).to.deep.include({
        params: [
          param('a', { type: 'Map<string, T>' }),
          param('b', { type: '1 | 2', optional: true, description: 'Second.' }),
          param('c', { type: 'string', optional: true, default: "'x'" }),
          param('d', { type: 'T[]', rest: true }),
        ],
        returns: { type: 'T[]', description: 'A list.' },
      });
    });

    it('prefers an annotation to a tag', async () => {
      const { params } = await first('/** @param {string} a */ function f(a: number) {}', 'a.ts');
      expect(params[0].type).to.equal('number');
    });

    it('reads heritage, fields and accessors', async () => {
      const [box, field, getter] = await symbolsIn(
        `/** d */ class A<T> extends B<T> implements I, J { /** d */ protected readonly a?: T;
          /** d */ get b(): number { return 1; } }`,
        'a.ts',
      );
      expect(box).to.deep.include({ extends: ['B<T>'], implements: ['I', 'J'] });
      expect(field).to.deep.include({
        type: 'T',
        access: 'protected',
        modifiers: ['optional', 'readonly'],
      });
      expect(getter).to.deep.include({ type: 'number', modifiers: ['get'] });
    });
  });
});
