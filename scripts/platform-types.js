// Writes data/platform-types.json: the global types that TypeScript's libs and Node's typings
// declare, each with its bases. Run it with `npm run generate` after an upgrade of either.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

export const DATA = new URL('../data/platform-types.json', import.meta.url);

const require = createRequire(import.meta.url);

/** Constructors that give an instance of a class with another name. */
const FACTORIES = {
  Audio: ['HTMLAudioElement'],
  Buffer: ['Uint8Array'],
  Image: ['HTMLImageElement'],
  Option: ['HTMLOptionElement'],
};

export function platformTypes() {
  const types = new Map(Object.entries(FACTORIES));
  function add(node) {
    if (node.kind === 'global') return node.body.body.forEach(add);
    if (node.id?.type !== 'Identifier' || node.type === 'TSDeclareFunction') return;
    const bases = (node.extends ?? []).flatMap(({ expression }) => expression.name ?? []);
    types.set(node.id.name, [...new Set([...(types.get(node.id.name) ?? []), ...bases])].sort());
  }

  for (const path of [
    ...filesOf('typescript', 'lib', /^lib\.(?!scripthost)/),
    ...filesOf('@types/node'),
  ]) {
    const { body } = parseSync(path, fs.readFileSync(path, 'utf8')).program;
    const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type));
    for (const node of body) {
      const inside = node.id?.type === 'Literal' ? (node.body?.body ?? []) : [node];
      inside.filter((it) => it.kind === 'global' || (it === node && !isModule)).forEach(add);
    }
  }
  const lines = [...types]
    .filter(([name]) => !name.startsWith('_'))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, bases]) => `"${name}":"${bases.join(' ')}"`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

function filesOf(name, below = '.', pattern = /./) {
  const folder = join(dirname(require.resolve(`${name}/package.json`)), below);
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.d.ts') && pattern.test(file))
    .map((file) => join(folder, file));
}
