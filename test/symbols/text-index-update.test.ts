import fc from 'fast-check';
import { digestText } from '../../lib/symbols/text-digest.ts';
import { TextIndex } from '../../lib/symbols/text-index.ts';

const NAMES = ['Bell', 'Bells', 'Belt', 'Tower', 'Towel'];
const PATHS = ['a', 'b', 'c', 'd'];
const QUERIES = [
  ...['declares', 'similar', 'uses', 'mentions'].flatMap((kind) => NAMES.map((it) => [kind, it])),
  ['declares', 'Bel*'],
  ['mentions', 'Bell Tower'],
];

describe('lib/symbols/text-index', () => {
  it('answers after an update as a new index does, and tells which answers may have changed', () => {
    const lines = NAMES.flatMap((name) => [`class ${name} {}`, `ring(${name});`]);
    const edit = fc.tuple(fc.constantFrom(...PATHS), fc.option(fc.subarray(lines)));
    const property = fc.property(fc.array(fc.array(edit, { maxLength: 3 })), (rounds) => {
      const files = new Map();
      const index = new TextIndex(new Map());
      for (const edits of rounds) {
        const before = QUERIES.map((query) => index.search(...query).join());
        for (const [path, kept] of edits) files.set(path, kept && digestText(kept.join('\n')));
        const digests = new Map(
          PATHS.filter((it) => files.get(it)).map((it) => [it, files.get(it)]),
        );
        const touches = index.update(digests);
        const fresh = new TextIndex(digests);
        for (const [at, query] of QUERIES.entries()) {
          const answer = fresh.search(...query).join();
          expect(index.search(...query).join()).to.equal(answer);
          if (answer !== before[at]) expect(touches(query)).to.be.true;
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
