import { exportsFrom } from '../../lib/metadata/exported-names.ts';
import { ModuleGraph } from '../../lib/symbols/module-graph.ts';
import { moduleOf } from '../../lib/symbols/project-modules.ts';

/** Lists what module 0 exports, and counts each step from one module to another. */
function walk(count, codeOf) {
  const modules = Array.from({ length: count }, (_, at) => moduleOf(codeOf(at), `${at}.js`, {}));
  let steps = 0;
  const graph = new ModuleGraph({
    load({ specifier }) {
      if (++steps > 100_000) throw new RangeError('too many steps');
      return modules[Number(specifier)];
    },
  });
  const names = exportsFrom(modules[0], graph).map(({ name }) => name);
  return { names, steps, graph, modules };
}

describe('metadata/growth', () => {
  it('lists modules that all export each other whole, each under its shortest name', () => {
    const all = Array.from({ length: 11 }, (_, at) => at);
    const { names, steps } = walk(11, (at) =>
      all.map((to) => (to === at ? 'export let a;' : `export * as m${to} from '${to}';`)).join(''),
    );
    expect(names).to.include.members(all.slice(1).map((at) => `m${at}.a`));
    // Ten listings of each module's eleven names, and one step for each statement.
    expect([names.length, steps]).to.eql([11 + 10 * 10 * 11, 110]);
  });

  it('lists a module under each of a few names', () => {
    const code = [
      "export * as a from '1'; export * as b from '1';",
      "export * as n from '2';",
      'export let x;',
    ];
    expect(walk(3, (at) => code[at]).names.join(' ')).to.equal('a a.n a.n.x b b.n b.n.x');
  });

  const LENGTH = 300;
  for (const [title, link, last = 'export let a;'] of [
    ['export *', (at) => `export * from '${at + 1}'; export let b${at};`],
    ['export * as', (at) => `export * as n from '${at + 1}';`],
    ['two export * as', (at) => `export * as l from '${at + 1}'; export * as r from '${at + 1}';`],
    [
      'names taken through stars',
      (at) => `export * from '${at + 1}'; export { a as b${at} } from '${at + 1}';`,
    ],
    [
      'renames',
      (at) => `export * from '${at + 1}'; export { b${at + 1} as b${at} } from '${at + 1}';`,
      `export let b${LENGTH};`,
    ],
    [
      'renames of what is out of sight',
      (at) => `export * from '${at + 1}'; export { b${at + 1} as b${at} } from '${at + 1}';`,
      `export { b${LENGTH} } from 'gone';`,
    ],
    [
      'spreads',
      (at) => `module.exports = { ...require('${at + 1}'), b${at}: require('${at + 1}').a };`,
      'exports.a = 1;',
    ],
  ]) {
    it(`takes at most two steps for each link in a chain of ${title}`, () => {
      const { names, steps } = walk(LENGTH + 1, (at) => (at < LENGTH ? link(at) : last));
      expect(names.length).to.be.within(LENGTH, 20 * LENGTH);
      expect(steps).to.be.at.most(2 * LENGTH + 1);
    });
  }

  it('gives a comment on a link to the names before it, and to none after', () => {
    const link = (at) => `export { b${at + 1} as b${at} } from '${at + 1}';`;
    const { graph, modules } = walk(4, (at) =>
      at === 3
        ? 'export let b3;'
        : `export * from '${at + 1}';\n${at === 1 ? '/** d */' : ''} ${link(at)}`,
    );
    const commented = [...graph.exportsOf(modules[0]).values()].map((it) => it.commented);
    expect(commented).to.eql([true, true, false, false]);
  });
});
