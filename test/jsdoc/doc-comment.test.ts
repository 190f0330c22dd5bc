import esprima from 'esprima';
import { createDocCommentByCommentNode } from '../../lib/jsdoc.ts';
import { block, docOf } from './read.ts';

const place = ({ line, column }) => `${line}:${column}`;

describe('lib/jsdoc/doc-comment', () => {
  const doc = docOf(block('Rings.\n@param a\n@since 1\n@arg b\n@virtual'));

  it('is valid with a description or a tag', () => {
    const texts = ['/** a */', '/** @a */', '/**/', '/***/', '/**\n *\n */', '/* @a */'];
    expect(texts.filter((text) => docOf(text).valid)).to.deep.equal(['/** a */', '/** @a */']);
  });

  it('is abstract with @abstract or @virtual', () => {
    expect([doc.abstract, docOf('/** @abstract */').abstract]).to.deep.equal([true, true]);
    expect(docOf('/** Not abstract. */').abstract).to.be.false;
  });

  it('iterates over all tags, or over those with some ids, counting only these', () => {
    const seen = [];
    const note = (tag, index) => seen.push(`${index} ${tag.id}`);
    doc.iterate(note).iterateByType(['arg', 'param'], note).iterateByType('since', note);
    expect(seen.join()).to.equal('0 param,1 since,2 arg,3 virtual,0 param,1 arg,0 since');
  });

  it('matches whole ids', () => {
    expect(doc.getTags('argument')).to.be.empty;
    expect([doc.has('x', 'arg'), doc.has('par')]).to.deep.equal([true, false]);
  });

  describe('createDocCommentByCommentNode', () => {
    const code = 'a;\n  /** @since 1\n   * @param {T} b */';
    const [node] = esprima.parseScript(code, { comment: true, loc: true, range: true }).comments;
    const { value, loc, range } = node;

    for (const [form, comment] of Object.entries({
      esprima: node,
      acorn: { type: 'Block', value, loc, start: range[0], end: range[1] },
      Babel: { type: 'CommentBlock', value, loc, start: range[0], end: range[1] },
      'a bare object': { value, loc },
    })) {
      it(`places the parts of a comment from ${form}`, () => {
        const { loc, tags } = createDocCommentByCommentNode(comment);
        const places = [loc.start, tags[0].loc, tags[1].loc, tags[1].name.loc, loc.end];
        expect(places.map(place)).to.deep.equal(['2:2', '2:6', '3:5', '3:16', '3:20']);
      });
    }

    it("gives offsets in the comment's file", () => {
      const { start, end } = createDocCommentByCommentNode(node).tags[1].name;
      expect(code.slice(start, end)).to.equal('b');
    });

    for (const type of ['Line', 'CommentLine']) {
      it(`finds nothing in a ${type}`, () => {
        const empty = { valid: false, description: '', tags: [] };
        expect(createDocCommentByCommentNode({ type, value: '* a @b' })).to.deep.similar(empty);
      });
    }

    it('gives the DocComment that a comment already has', () => {
      expect(createDocCommentByCommentNode({ ...node, jsdoc: doc })).to.equal(doc);
    });
  });

  describe('locations', () => {
    for (const end of ['\n', '\r\n', '\r', '\u2028']) {
      it(`counts lines that end in ${escape(end)}, and an emoji as two columns`, () => {
        const text = block('🔔\n@param {"🔔"|\nT} [a=1] x').replaceAll('\n', end);
        const { tags, loc } = docOf(text);
        const [{ type, name, defaultPart, descriptionPart }] = tags;
        const parts = [tags[0], type, name, defaultPart, descriptionPart];
        expect(parts.map((part) => place(part.loc)).join(' ')).to.equal('3:3 3:11 4:7 4:9 4:12');
        expect(place(loc.end)).to.equal('5:3');
        expect(place(docOf('/** @param {"🔔"} a */').tags[0].name.loc)).to.equal('1:18');
      });
    }

    it('shifts along a line', () => {
      expect(doc.tags[0].loc.shift(2)).to.include({ line: 3, column: 5, offset: 19 });
    });
  });
});
