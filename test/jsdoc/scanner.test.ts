import { block, docOf } from './read.ts';

/** A tag as `@id {type} <name> =default "description"`. */
const show = ({ id, type, name, default: preset, description }) =>
  [
    `@${id}`,
    type && `{${type.value}${type.closed ? '}' : ''}`,
    name && `<${name.value}>`,
    preset !== undefined && `=${preset}`,
    description && `"${description}"`,
  ]
    .filter(Boolean)
    .join(' ');

/** Each row is a comment, or the lines of one, and then its description, if any, and its tags. */
function table(title, rows) {
  describe(title, () => {
    for (const [text, ...parts] of rows) {
      it(JSON.stringify(text), () => {
        const { description, tags } = docOf(text.startsWith('/*') ? text : block(text));
        expect([description, ...tags.map(show)].filter(Boolean)).to.deep.equal(parts);
      });
    }
  });
}

describe('lib/jsdoc/scanner', () => {
  table('layout', [
    ['/***/'],
    ['/** Rings. **/', 'Rings.'],
    ['/*** @param a */', '@param <a>'],
    ['/** @type {*}*/', '@type {*}'],
    ['/**@param{string}a x*/', '@param {string} <a> "x"'],
    ['/**\nRings.\n@param a\n*/', 'Rings.', '@param <a>'],
    ['/**\n\t*\tRings.\n\t*\t@param\ta\tx\n\t*/', 'Rings.', '@param <a> "x"'],
    ['/**\r * One.\r * Two.\r\n * @param a\r */', 'One.\nTwo.', '@param <a>'],
    ['/**\n\u00a0* One.\n\u00a0* Two.\n */', 'One.\nTwo.'],
    ['One.\n\n* bullet\n    code', 'One.\n\n* bullet\n    code'],
    ['@param\u3000{T}\u3000a\u3000値', '@param {T} <a> "値"'],
    ['@param\n{string}\na\nOne.\nTwo.', '@param {string} <a> "One.\nTwo."'],
    ['@typedef {{\na: 1\n}} Box', '@typedef {{\na: 1\n}} <Box>'],
  ]);

  table('several tags on a line', [
    ['@private @const {number}', '@private', '@const {number}'],
    ['/** The width. @type {number} */', 'The width.', '@type {number}'],
    ['/** @param {A} a @param {B} b */', '@param {A} <a>', '@param {B} <b>'],
    ['/** @param a x @param b y @returns z */', '@param <a> "x"', '@param <b> "y"', '@returns "z"'],
    ['/** As in `@private @const {A}`. @type {B} */', 'As in `@private @const {A}`.', '@type {B}'],
    ['/** Reads the @type tag */', 'Reads the @type tag'],
    ['/** @param a like @see */', '@param <a> "like @see"'],
  ]);

  table('names and defaults', [
    ['@param {T} parcels[].grams x', '@param {T} <parcels[].grams> "x"'],
    ['@param [a[].b=1] x', '@param <a[].b> =1 "x"'],
    ['@param [a[]] x', '@param <a[]> "x"'],
    ['@param [...a]', '@param <...a>'],
    ['@param [a=[1, [2]]] x', '@param <a> =[1, [2]] "x"'],
    ['@param [ a = {b: 1} ] x', '@param <a> ={b: 1} "x"'],
    ['@param [a=() => 1]', '@param <a> =() => 1'],
    ['@param [a="]"] x', '@param <a> ="]" "x"'],
    ['@param [a=`]`] x', '@param <a> =`]` "x"'],
    ["@param [a='it\\'s ]'] x", "@param <a> ='it\\'s ]' \"x\""],
    ["@param [a='\\'] x", '@param <a> =\'\\\' "x"'],
    ["@param [a='] it's", '@param <a> =\' "it\'s"'],
    ['@param [\na\n=\n1\n] x', '@param <a> =1 "x"'],
    ['@param [a=] x', '@param <a> "x"'],
    ['@param a=1 x', '@param <a> =1 "x"'],
    ['@param `a` x', '@param <a> "x"'],
    ['@param {T} {a, b = 1} x', '@param {T} <{a, b = 1}> "x"'],
    ['@param {T} [a, b] x', '@param {T} <[a, b]> "x"'],
    ['@param {T} - x', '@param {T} "- x"'],
    ['@returns {T} The sum.', '@returns {T} "The sum."'],
    ['@class Bell', '@class <Bell>'],
    ['@class Rings loudly.', '@class "Rings loudly."'],
  ]);

  table('a type after the name', [
    ['@param a {T}', '@param {T} <a>'],
    ['@property [a=1] {{b: 1}}: x', '@property {{b: 1}} <a> =1 "x"'],
    ['@param a {T} @returns {U}', '@param {T} <a>', '@returns {U}'],
    ['@param {T} a {U} x', '@param {T} <a> "{U} x"'],
    ['@param a {@link Bell}', '@param <a> "{@link Bell}"'],
    ['@param a {dir}/b.js', '@param <a> "{dir}/b.js"'],
    ['@param a {one of these} x', '@param <a> "{one of these} x"'],
    ['@param a {} or more', '@param <a> "{} or more"'],
    ['@param a {T x', '@param <a> "{T x"'],
    ['@param a - {T}', '@param <a> "- {T}"'],
    ['@param a\n{T} x', '@param <a> "{T} x"'],
  ]);

  table('an @ or a brace that opens nothing', [
    ['Mail a@b.c or\n@acme/ledger,\n@ 1', 'Mail a@b.c or\n@acme/ledger,\n@ 1'],
    ['Like a @param tag.', 'Like a @param tag.'],
    ['{@inheritDoc}', '{@inheritDoc}'],
    ['See {\n@link Bell}.', 'See {\n@link Bell}.'],
    ['@returns {@link Bell} x', '@returns "{@link Bell} x"'],
    ['@param {T} {@link Bell}', '@param {T} "{@link Bell}"'],
    ['@default {}', '@default "{}"'],
    ['@type {"}"} x', '@type {"}"} "x"'],
    ['@type {`${A}}`} x', '@type {`${A}}`} "x"'],
  ]);

  table('code', [
    ['```\n@param a\n```\n@returns b', '```\n@param a\n```', '@returns "b"'],
    ['~~~js\n@param a\n~~~', '~~~js\n@param a\n~~~'],
    ['````\n```\n@param a\n````', '````\n```\n@param a\n````'],
    ['```js\nnever closed\n@returns b', '```js\nnever closed', '@returns "b"'],
    ['@example\n@Tag({})\nclass A {}\n@since 1', '@example "@Tag({})\nclass A {}"', '@since "1"'],
    ['@example\n@watch x = 1;\n@ours y', '@example "@watch x = 1;"', '@ours "y"'],
    ['@example {a: 1}', '@example "{a: 1}"'],
  ]);

  table('half-typed comments', [
    ['@', '@'],
    ['@param', '@param'],
    ['@param {', '@param {'],
    ['@param {} a', '@param <a>'],
    ['@param {string a x\n@returns {T}', '@param {string <a> "x"', '@returns {T}'],
    ['@param {string a See {@link B}', '@param {string <a> "See {@link B}"'],
    ['@param {T} [', '@param {T}'],
    ['@param {T} [a=1 x', '@param {T} <a> =1 "x"'],
  ]);

  // Were any of these quadratic, it would take minutes.
  describe('huge comments', () => {
    const units = ['{', '[', '@', '"', "\\'", '`', '```', ' ', '*', '=', '@const{ ', '@param [ '];
    for (const unit of units) {
      it(`keeps 500,000 characters of ${JSON.stringify(unit)}`, () => {
        const text = `${unit.repeat(500_000 / unit.length)}z`;
        for (const start of ['', '@param {', '@param [a', '@private ']) {
          const doc = docOf(block(`${start}${text}\n@since 1`));
          expect(doc.tags.at(-1).id).to.equal('since');
          expect((doc.tags.at(-2) ?? doc.descriptionPart).source.at(-1)).to.equal('z');
        }
      });
    }

    it('reads 100,000 tags', () => {
      const { tags } = docOf(block('@param {T} [a=1] x\n'.repeat(100_000)));
      expect(tags).to.have.length(100_000);
      expect(tags.at(-1).loc).to.include({ line: 100_001, column: 3 });
    });
  });
});
