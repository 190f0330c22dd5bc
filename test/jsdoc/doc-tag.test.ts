import { block, docOf } from './read.ts';

describe('lib/jsdoc/doc-tag', () => {
  for (const [text, expected] of [
    [
      '@param {?number} [volume=5] - How\nloud.',
      {
        id: 'param',
        value: '{?number} [volume=5] - How\nloud.',
        type: { value: '?number' },
        name: { value: 'volume', bracketed: true, loc: { line: 2, column: 21 } },
        default: '5',
        optional: true,
        description: '- How\nloud.',
        loc: { line: 2, column: 3 },
        idPart: { source: '@param' },
      },
    ],
    ['@private', { value: '', type: undefined, name: undefined, description: '', optional: false }],
    ['@returns {T} sum of all', { name: undefined, description: 'sum of all' }],
    ['@since 1.2.0', { value: '1.2.0', name: undefined, description: '1.2.0' }],
    ['@param {T} a', { optional: false, default: undefined, type: { optional: false } }],
    ['@param {?T} a', { optional: false }],
    ['@param {T|undefined} a', { optional: false }],
    ['@param {T} a=1', { optional: false, default: '1' }],
    ['@param {T=} a', { optional: true, name: { bracketed: false }, type: { optional: true } }],
    ['@param {!T} [a]', { optional: true, default: undefined, type: { optional: true } }],
    ['@param [a]', { optional: true, type: undefined }],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => {
      expect(docOf(block(text)).tags[0]).to.deep.similar(expected);
    });
  }

  it('knows whether it opens its line', () => {
    const { tags } = docOf('/** @private @const\n * @final */');
    expect(tags.map((tag) => tag.opensLine)).to.deep.equal([true, false, true]);
  });
});
