import fs from 'node:fs';
import net from 'node:net';
import { Configuration } from '../../lib/config/configuration.ts';
import { ExampleFile } from '../../lib/doctest/example-file.ts';
import { ExampleRunner } from '../../lib/doctest/runner.ts';
import { sandbox } from '../sandbox.ts';

const ADD = 'export const add = (a, b) => a + b;';
const comment = (...examples) =>
  `/**\n${examples
    .map((it) => `@example\n${it}\n`)
    .join('')
    .replace(/^(?=.|\n)/gm, ' * ')} */\n`;

describe('doctest', () => {
  const project = sandbox({
    'package.json': { name: 'bells', main: 'dist/index.js' },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'setup.ts': 'export const ten: number = 10;',
    'src/index.ts': "export { Tone, Shape } from './tone.js'; export * from './tower';",
    'src/tone.ts': 'export enum Tone { Low, High } export interface Shape {}',
    'src/tower/index.ts': 'export const height = (): number => 30;',
    'src/data.json': { bells: 8 },
    'src/late.mjs': 'export const late = await Promise.resolve(4);',
    'node_modules/dep/index.js': 'globalThis.polyfilled = 1; module.exports = () => 5;',
    'node_modules/react/jsx-runtime.js': 'exports.jsx = (type, props) => ({ type, props });',
  });
  const configuration = new Configuration({
    examples: { setup: project.path('setup.ts'), timeout: 1000 },
  });
  const runner = new ExampleRunner(configuration.examples);
  after(() => runner.stop());
  let files = 0;

  /** In a word each: `true`, `false`, `throws`, or the reason for skipping. */
  async function verdictsOn(examples, code = ADD, extension = 'js') {
    const name = `src/case-${files++}.${extension}`;
    const doc = comment(...[examples].flat());
    project.write(name, code.includes('DOC') ? code.replace('DOC', () => doc) : doc + code);
    const words = [];
    for (const plan of new ExampleFile(project.path(name), configuration).plans) {
      const { verdicts, skipped } = await runner.judge(plan);
      const judged = verdicts.flatMap(({ status }, index) => {
        const { kind, start } = plan.script.claims[index];
        if (kind === 'completion') return status === 'false' ? { start, word: 'throws' } : [];
        return status === 'skipped' ? [] : { start, word: status };
      });
      const all = [...judged, ...skipped.map(({ start, reason }) => ({ start, word: reason }))];
      words.push(...all.sort((a, b) => a.start - b.start).map(({ word }) => word));
    }
    return words.join(' ');
  }

  function table(rows) {
    for (const [expected, examples, ...rest] of rows) {
      it(`${expected || 'passes'}: ${JSON.stringify([examples, ...rest]).slice(1, -1)}`, async () => {
        expect(await verdictsOn(examples, ...rest)).to.equal(expected);
      });
    }
  }

  /** Each row has `§` where a true text stands, and then a false one. */
  function twins(rows) {
    table(
      rows.map(([example, ...texts]) => [
        'true false',
        texts.map((it) => example.replace('§', () => it)),
      ]),
    );
  }

  describe('forms of a result', () => {
    twins(
      [
        ...[
          '// => §',
          '//=> §',
          '//~> §',
          '// -> §',
          '// → §',
          '// §',
          '/* => § *\\/',
          '\n// => §',
          '\n=> §',
        ],
        ...[
          '// returns §',
          '// Returns: §',
          '// Output: §',
          '// => § (the sum)',
          '// should be §.',
        ],
      ].map((form) => [`add(1, 2); ${form}`, '3', '4']),
    );
    twins([
      ['const sum = add(1, 2); // sum will be §, as expected', '3', '4'],
      ['const list = [1];\nlist.push(2);\n// list is now §', '[1, 2]', '[1]'],
      ['const list = [1];\nlist.push(2); // §', '[1, 2]', '[1]'],
      ['const { a } = { a: add(1, 2) };\nadd(a, 1) // => §', '4', '5'],
      ['// returns §\nadd(1, 2);', '3', '4'],
      ['[add(1, 2), 4];\n// => [\n//   §,\n//   4,\n// ]', '3', '5'],
      ['if (ten) {\n  add(1, 2); // => §\n}', '3', '4'],
      ['console.log(add(1, 2)); // §', '3', '4'],
      ["console.log('Hello,', 'Bob!'); // §", 'Hello, Bob!', 'Hello, Ann!'],
      ["console.log('Ding'); // Output: §", 'Ding', 'Silence'],
      ["console.log('a', 1); // Output: 'a' §", '1', '2'],
      ['[1, 2].forEach((it) => console.log(it));\n// => Logs `1` then `§`.', '2', '3'],
      ['setTimeout(() => {\n  console.log(add(1, 2)); // §\n}, 1);', '3', '4'],
      ['Promise.resolve(3).then(console.log); // => §', '3', '4'],
      ['await Promise.resolve(3); // => §', '3', '4'],
      ['Promise.resolve(3); // => §', '3', '4'],
      ['assert.deepEqual([add(1, 2)], [§]);', '3', '4'],
      ['console.assert(add(1, 2) === §);', '3', '4'],
      ['§; // throws', 'null.a', 'add(1, 2)'],
      ['new Array(-1); // => §', 'RangeError: Invalid array length', 'TypeError'],
      ["Promise.reject(new Error('No bell')); // rejects with Error: §", 'No bell', 'No rope'],
    ]);
    table([
      ['true true', '// returns 3\nadd(1, 2);\n// returns 4\nadd(2, 2);'],
      ['false', '// Returns a sum.\nadd(1, 2);\n// => 4'],
      ['true false', 'for (const it of [1, 2]) console.log(it);\n// 1\n// 3'],
      ['true true', 'console.log(1);\nconsole.log(2);\n// => 1\n// => 2'],
      ['', 'const delay = 5000; // 5\nadd(1, 2); // 2 numbers'],
    ]);
  });

  describe('values', () => {
    twins(
      [
        ['({ a: 1, b: "x" })', `{ 'b': 'x', "a": 1 }`, '{ a: 1 }'],
        ['2 / 3', '0.67', '0.68'],
        ['0.1 + 0.2', '0.3', '0'],
        ['[1, 2, 3, 4]', '[1, ..., 4]', '[2, ...]'],
        ['({ a: 1, b: 2 })', '{ a: 1, ... }', '{ a: 2, ... }'],
        ['"abcdef"', "'abc...'", "'abd...'"],
        ['"3"', "'3'", '3'],
        ['0 / 0', 'NaN', '0'],
        ['-0', '0', '1'],
        ['add(0, 0)', '0', '-0'],
        ['2n ** 3n', '8n', '9n'],
        ['new Map([["a", 1]])', "Map(1) { 'a' => 1 }", "Map(1) { 'a' => 2 }"],
        ['new Set([1, 2])', 'Set { 2, 1 }', 'Set { 1 }'],
        ['new Set([1])', 'new Set([1])', 'new Set([2])'],
        ['new Uint8Array(1)', 'Uint8Array(1) [ 0 ]', '[1]'],
        ['new (class Point { x = 1 })()', 'Point { x: 1 }', 'Point { x: 2 }'],
        ['new URL("a:b")', "'a:b'", "'a:c'"],
        ['new Date(2014, 8, 1)', 'Mon Sep 01 2014 00:00:00', 'Tue Sep 02 2014 00:00:00'],
        ['[new Date(0)]', '[1970-01-01T00:00:00.000Z]', '[1970-01-01T00:00:01.000Z]'],
        ['const a = {}; [a]', '[a]', '[a, a]'],
      ].map(([code, ...texts]) => [`${code}; // => §`, ...texts]),
    );
  });

  describe('what cannot be judged', () => {
    table([
      ['prose', 'add(1, 2); // => the sum of both'],
      ['prose', 'add(1, 2); // => 4 or 5'],
      ['prose', 'add(1, 2); // => number'],
      ['fragment true', 'add(price, 1); // => 4\nadd(1, 2); // => 3'],
      ['fragment', 'let a = 1;\ntry { a = price; } catch {}\nadd(a, 1); // => 4'],
      ['true fragment', 'add(1, 2); // => 3\nadd(1, ...); // => 4'],
      ['fragment fragment', 'add(1, 2) // => 3\n[add(1, 1)] // => [2]'],
      ['true fragment', 'add(1, 2); // => 3\n\n// after 1 second\nadd(1, 2); // => 4'],
      ['true', '// After 5 ms\nawait add(1, 2); // => 3'],
      ['fragment', 'add({\n  // ...\n}, 1); // => 4'],
      [
        'prose',
        'console.log(1);\nsetTimeout(() => console.log(3));\nconsole.log(2);\n// Logs:\n// 1\n// 2\n// 3',
      ],
      ['ignored', '```js ignore\nadd(1, 2); // => 4\n```'],
      ['clock', 'new Date().getFullYear(); // => 2017'],
      ['clock', 'Date.now() < 5; // => true'],
      ['chance', 'Math.random() < 2; // => false'],
      ['chance', 'crypto.randomUUID(); // => "a"'],
      ['zone', 'new Date(0).getHours(); // => 19'],
      ['locale', "(1000.5).toLocaleString(); // => '1.000,5'"],
      ['history', 'next(); // => 104', 'let id = 0; DOC export const next = () => ++id;'],
      ['environment', "import pad from 'not-installed';\npad(1); // => 2"],
      ['environment', 'document.title; // => 1'],
      ['environment', "require('fs').readFileSync('no-such-file');"],
      ['prose', '// This is an error:\nnew Array(-1);'],
      ['throws unreached true', 'add.twice(1); // => 2\nadd(1, 2); // => 3'],
    ]);
  });

  describe('scope and modules', () => {
    table([
      ['true', 'twice(ten); // => 20', 'function twice(a) { return 2 * a; }'],
      ['true', 'one(); // => 1', 'export default function one() { return 1; }'],
      ['true', 'one(); // => 1', 'module.exports = function one() { return 1; };', 'cjs'],
      ['true', 'one() + two; // => 3', 'exports.one = () => 1; exports.two = 2;'],
      ['true', 'new Bell().ring(); // => 1', 'class Bell { DOC ring() { return 1; } }'],
      [
        'true',
        'new Bell().ring(); // => 1',
        'function Bell() {}\nDOC Bell.prototype.ring = () => 1;',
      ],
      ['true', "import { Tone, height, type Shape } from 'bells';\nheight() + Tone.High; // => 31"],
      ['true', "const { height } = require('bells/tower');\nheight(); // => 30"],
      ['throws', "import { width } from 'bells';\nwidth();"],
      [
        'true',
        'const a: number = f<number>(); // => 38',
        "import { height } from '@/tower'; import data from './data.json'; DOC export const f = <T>() => height() + data.bells;",
        'ts',
      ],
      ['true', '(<A />).type().type; // => "b"', 'export const A = () => <b />;', 'tsx'],
      [
        'true',
        'f(); // => 5',
        "import { late } from './late.mjs'; const one = await 1; DOC export const f = () => late + one;",
      ],
      [
        'true true',
        [
          "require('dep')() + polyfilled; // => 6",
          "import dep from 'dep';\ndep() + polyfilled; // => 6",
        ],
      ],
      ['true true', 'const result = add(1, 1); // => 2\nconst result = add(1, 2); // => 3'],
      [
        'true',
        ['const list = [add(0, 1)];', 'list.push(2);', 'add(list.length, 0); // => 2']
          .map((it) => `~~~js\n${it}\n~~~`)
          .join('\n'),
      ],
      ['fragment', ['const list = [add(0, 1)];', 'add(list.length, 0); // => 1']],
      ['throws', 'add(1, 2);', "import './missing.js'; DOC export const add = 1;"],
    ]);

    it('keeps what one example does from the next', async () => {
      await verdictsOn(
        'leaked = add(1, 1); globalThis.also = 1; Array.prototype.last = 1; process.env.BELL = 1;',
      );
      const checks = ['leaked', 'also', '[].last', 'process.env.BELL'].map(
        (it) => `add(${it}, 0); // => NaN`,
      );
      expect(await verdictsOn(checks)).to.equal('fragment fragment true true');
      const changes = ['list.push(1); // => 1', 'list.push(2); // => 1'];
      expect(await verdictsOn(changes, 'export const list = [];')).to.equal('true true');
    });
  });

  describe('guards', () => {
    const next = 'add(1, 2); // => 3';
    table([
      ['throws true', ['while (add(1, 1));', next]],
      ['throws true', ['await new Promise(() => {});', next]],
      ['refused true', ['process.exit(1);', next]],
      ['throws true', ["Promise.reject(new Error('No'));", next]],
      ['true', ["setInterval(() => { throw new Error('Late'); }, 20_000);", next]],
      ['slow true', ['await new Promise((done) => setTimeout(done, 60_000));', next]],
      ['true', ['Object.freeze(Math);', 'Object.isFrozen(Math); // => false']],
      ['refused', "require('child_process').execFileSync(process.execPath, ['-v']);"],
    ]);

    it('refuses to write', async () => {
      const path = JSON.stringify(project.path('written'));
      const examples = [
        `import { writeFileSync } from 'node:fs';\nwriteFileSync(${path}, '');`,
        `await require('fs/promises').open(${path}, 'w');`,
        `try { require('fs').mkdirSync(${path}); } catch {}`,
      ];
      expect(await verdictsOn(examples)).to.equal('refused refused refused');
      expect(fs.existsSync(project.path('written'))).to.be.false;
    });

    it('refuses the network', async () => {
      let connections = 0;
      const server = net.createServer((socket) => (connections++, socket.destroy()));
      await new Promise((done) => server.listen(0, '127.0.0.1', done));
      const { port } = server.address();
      const verdicts = await verdictsOn([
        `await fetch('http://127.0.0.1:${port}');`,
        `require('http').get('http://127.0.0.1:${port}');`,
        `require('net').connect(${port}, '127.0.0.1');`,
      ]);
      server.close();
      expect([verdicts, connections]).to.eql(['refused refused refused', 0]);
    });
  });
});
