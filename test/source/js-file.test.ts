import { ParseError } from '../../lib/source/parse-error.ts';
import { PARSERS } from '../../lib/source/parse.ts';
import { open } from './open.ts';

describe('lib/source/js-file', () => {
  for (const parser of PARSERS) {
    describe(`with ${parser}`, () => {
      const code = '// a\r\n/** b */ function f(c) {\r/* d */ g(<e>{/* f */}</e>);\n}';
      const file = open(code, 'src/a.js', parser);

      it('gives its name, text and lines', () => {
        expect([file.getFilename(), file.getSource()]).to.deep.equal(['src/a.js', code]);
        expect(file.getLines().map((line) => line[0])).to.deep.equal(['/', '/', '/', '}']);
        expect(file.getLines()[0]).to.equal('// a');
      });

      it('gives each comment once', () => {
        const comments = file.getComments().map(({ type, value }) => `${type}:${value}`);
        expect(comments).to.deep.equal(['Line: a', 'Block:* b ', 'Block: d ', 'Block: f ']);
        expect(file.getDocComments()).to.deep.similar([{ description: 'b' }]);
      });

      it('finds nodes by one type or several, linked to their parents', () => {
        const names = [];
        file.iterateNodesByType(['Identifier', 'JSXIdentifier'], ({ name }) => names.push(name));
        expect(names.join('')).to.equal('fcgee');
        expect(file.getNodesByType('FunctionDeclaration')[0].parent).to.equal(file.getTree());
      });

      it('iterates from a root, and skips the children of a node on false', () => {
        const seen = [];
        const [block] = file.getNodesByType('BlockStatement');
        file.iterate((node, parent) => {
          seen.push(`${parent.type}>${node.type}`);
          return node.type !== 'ExpressionStatement';
        }, block);
        expect(seen).to.deep.equal([
          'FunctionDeclaration>BlockStatement',
          'BlockStatement>ExpressionStatement',
        ]);
      });

      it('iterates over all nodes', () => {
        const seen = [];
        file.iterate((node) => seen.push(node));
        expect(seen).to.have.members(file.getNodes());
      });

      for (const [text, sourceType] of Object.entries({
        'import a from "a"': 'module',
        'a(); export {}': 'module',
        'with (a) { var await = 010; }': 'script',
        'if (a) return;': 'script',
        '#!/usr/bin/env node\n<a />': 'script',
      })) {
        it(`reads ${JSON.stringify(text)} as a ${sourceType}`, () => {
          expect(open(text, 'a.js', parser).getTree().sourceType).to.equal(sourceType);
        });
      }

      it('places a syntax error in a module at the error, and not at the import', () => {
        expect(() => open('import a from "a";\nlet b = ;', 'a.js', parser))
          .to.throw(ParseError)
          .with.property('offset', 27);
      });
    });
  }

  for (const [filename, code] of Object.entries({
    'a.js': 'await a?.b; import.meta.url',
    'a.ts': 'const a = <T>b',
    'a.cts': 'import a = require("a")',
    'a.tsx': 'const a: A = <T />',
    'a.d.ts': 'export const a: A',
    input: 'const a: A = 1',
  })) {
    it(`reads the language of ${filename}`, () => {
      expect(open(code, filename).getTree().body).to.not.be.empty;
    });
  }

  it('has the same nodes, fields and places with either parser', () => {
    const code = `import a, { b } from 'a'; export * from 'c'; export { b };
      /** 🔔 */ export default class A extends B { static async c({ d, e = 1 }, ...f) {
        for (const g of (f)) a.h({ d }, (i) => <j k={i} />);
      } }`;
    const [first, second] = PARSERS.map((parser) => {
      const file = open(code, 'a.js', parser);
      file.addLocations();
      const nodes = file.getNodes().slice(1);
      expect(new Set(nodes).size, 'distinct nodes').to.equal(nodes.length);
      return nodes
        .map((it) => JSON.stringify([it.type, it.loc, it.parent.type, Object.keys(it).sort()]))
        .sort();
    });
    expect(second).to.deep.equal(first);
  });
});
