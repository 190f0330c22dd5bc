import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { exportMetadata, formatMetadata } from '../../lib/index.ts';
import { commentSoup, forAll } from '../properties/generate.ts';
import { schemaErrors, symbolsIn, within } from './open.ts';

const fixture = (name) => readFileSync(`test/fixtures/metadata/${name}`, 'utf8');
const asXml = (symbols) => formatMetadata({ version: 1, symbols }, 'xml');

/** The root element, read from the bytes that would be saved. It throws unless they are well-formed. */
function parseXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, ...attributes, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(Buffer.from(xml).toString()).close();
  return open[0].children[0];
}

/** The symbols in an element, as `A(m, n)`. */
function nesting({ children }) {
  return children
    .filter(({ longname }) => longname)
    .map((it) => it.name + (nesting(it) && `(${nesting(it)})`))
    .join(', ');
}

/** A symbol with one text in every place that can hold any. */
function saying(text) {
  const outcome = { type: text, description: text };
  const param = { ...outcome, name: text, optional: true, default: text };
  const lists = ['extends', 'implements', 'author', 'requires', 'see', 'examples'];
  return {
    ...outcome,
    ...Object.fromEntries(lists.map((field) => [field, [text]])),
    name: text,
    longname: text,
    kind: 'class',
    scope: 'global',
    file: text,
    line: 1,
    constructorDescription: text,
    deprecated: text,
    params: [param],
    properties: [param],
    returns: outcome,
    throws: [outcome],
    links: [{ target: text, text }],
    tags: [{ name: text, value: text }],
  };
}

describe('metadata/format', () => {
  describe('version 1', () => {
    const sample = JSON.parse(fixture('version-1.json'));

    it('is what the same code still gives', async () => {
      const files = { 'shapes.js': fixture('shapes.js.txt') };
      expect(await within(files, () => exportMetadata('.'))).to.deep.equal(sample);
    });

    it('fits the schema', () => {
      expect(schemaErrors(sample)).to.deep.equal([]);
    });

    it('can be opened, and saved in either format', () => {
      expect(formatMetadata(sample)).to.equal(fixture('version-1.json'));
      expect(formatMetadata(sample, 'xml')).to.equal(fixture('version-1.xml'));
    });

    it('has a schema that refuses what is wrong', () => {
      const [symbol] = sample.symbols;
      expect(schemaErrors({ ...sample, version: 2 })).to.have.length(1);
      for (const wrong of [
        { kind: 'thing' },
        { line: 0 },
        { longname: undefined },
        { params: [{}] },
      ]) {
        expect(schemaErrors({ version: 1, symbols: [{ ...symbol, ...wrong }] })).to.have.length(1);
      }
    });
  });

  it('refuses an unknown format', () => {
    expect(() => formatMetadata({ version: 1, symbols: [] }, 'yaml')).to.throw(TypeError, 'yaml');
  });

  describe('XML', () => {
    it('writes a parameter in the direct form', async () => {
      const symbols = await symbolsIn('/** @param {number} a First. */ function f(a) {}');
      expect(asXml(symbols)).to.contain(
        '<param name="a" type="number"><desc>First.</desc></param>',
      );
    });

    it('nests members in their classes', async () => {
      const symbols = await symbolsIn(`/** d */ A.prototype.early = 1; /** @class */ function A() {}
        /** d */ A.B = class { /** d */ m() {} }; class C { /** d */ n() {} } /** d */ Unknown.x = 1;`);
      expect(nesting(parseXml(asXml(symbols)))).to.equal('A(early, B(m)), C(n), x');
    });

    it('nests across files, and keeps namesakes apart', async () => {
      const { symbols } = await within(
        {
          'a.js': '/** d */ class A { /** d */ a() {} } /** d */ class B {}',
          'b.js': '/** d */ class A { /** d */ b() {} } /** d */ B.prototype.c = 1;',
        },
        () => exportMetadata('.'),
      );
      expect(nesting(parseXml(asXml(symbols)))).to.equal('A(a), B(c), A(b)');
    });

    it('is well-formed with no symbols', () => {
      expect(parseXml(asXml([]))).to.deep.include({ tag: 'api', version: '1', children: [] });
    });

    for (const [title, text, expected = text] of [
      ['markup', `<b a="1" c='2'>&amp; & </desc> <!-- <?x`],
      ['the end of CDATA', '<![CDATA[ ]]> ]]>'],
      ['tabs and line breaks', 'a\tb\nc\r\nd\u2028e\x85'],
      ['characters beyond the first plane', '🔔 é 𝒳'],
      ['control characters', '\0\x01\x0B\x1B', '\uFFFD'.repeat(4)],
      ['lone surrogates', '\uDC00 \uD800', '\uFFFD \uFFFD'],
      ['non-characters', '\uFFFE\uFFFF', '\uFFFD\uFFFD'],
    ]) {
      it(`holds ${title} in every field`, () => {
        const valuesIn = ({ children, text, ...attributes }) => [
          ...Object.values(attributes),
          ...(children.length > 0 ? children.flatMap(valuesIn) : [text]),
        ];
        const count = JSON.stringify(saying('§')).split('§').length - 1;
        const values = valuesIn(parseXml(asXml([saying(text)])));
        expect(values.filter((it) => it === expected)).to.have.length(count);
      });
    }

    it('is well-formed for any text', () => {
      const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
      const text = fc.string({ unit: fc.oneof(unit, fc.constantFrom(...'<>&"\'\0]')) });
      forAll(text, 200, (it) => expect(parseXml(asXml([saying(it)])).children).to.have.length(1));
    });
  });

  it('gives valid JSON and XML with every symbol, whatever the comments say', async () => {
    const CODE = ['function f(a) {}', 'A.prototype.m = f;', 'A.B = class {};', ''];
    const comments = fc.sample(commentSoup, { numRuns: 400, seed: 1 });
    const symbols = await symbolsIn(comments.map((it, i) => `${it}\n${CODE[i % 4]}`).join('\n'));
    const count = (element) =>
      element.children.reduce((sum, it) => sum + count(it), 'line' in element ? 1 : 0);
    expect(symbols.length).to.be.above(200);
    expect(count(parseXml(asXml(symbols)))).to.equal(symbols.length);
  });
});
