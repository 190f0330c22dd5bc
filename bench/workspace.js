// Fetches what the benchmarks run on and against, at pinned versions, into a folder that git ignores.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';

const WORK = process.env.TAGWRIGHT_BENCH_DIR ?? join(import.meta.dirname, '.work');

export const COMMAND = join(import.meta.dirname, '../bin/tagwright.js');

/** Each part of the corpus: a package, and its folder that holds the sources. */
const CORPUS = {
  closure: ['google-closure-library@20230802.0.0', 'closure/goog'],
  eslint: ['eslint@8.57.1', 'lib'],
  lodash: ['lodash@4.17.21', '.'],
  ol: ['ol@10.6.1', '.'],
  rxjs: ['rxjs@7.8.2', 'src'],
  three: ['three@0.180.0', 'src'],
  webpack: ['webpack@5.101.3', 'lib'],
};

/** Each peer is installed apart, as they need different versions of ESLint. */
const PEERS = {
  jscs: ['jscs@3.0.7'],
  jsdoc: ['jsdoc@4.0.5'],
  oxlint: ['oxlint@1.98.0'],
  eslint8: ['eslint@8.57.1'],
  eslint10: [
    'eslint@10.17.0',
    'eslint-plugin-jsdoc@62.9.0',
    '@typescript-eslint/parser@8.76.0',
    'typescript@6.0',
  ],
};

/** The folder of the corpus, with one folder in it for each package. */
export function corpus() {
  for (const [name, [spec, sources]] of Object.entries(CORPUS)) {
    once(join(WORK, 'corpus', name), (folder) => {
      const unpacked = unpack(spec);
      for (const file of sourceFiles(join(unpacked, sources))) {
        if (/^dist[\\/]|\.min\.js$|\.d\.ts$/.test(file)) continue;
        fs.cpSync(join(unpacked, sources, file), join(folder, file));
      }
    });
  }
  return join(WORK, 'corpus');
}

/** The folder of a whole package, as published. */
export function unpack(spec) {
  const folder = once(join(WORK, 'packages', spec), (cwd) => {
    const tarball = npm(['pack', '--silent', spec], cwd).trim().split('\n').at(-1);
    execFileSync('tar', ['xzf', tarball], { cwd });
  });
  return join(folder, 'package');
}

/** The folder whose `node_modules` holds a peer. */
export function peer(name) {
  return once(join(WORK, 'peers', name), (cwd) => {
    fs.writeFileSync(join(cwd, 'package.json'), '{}');
    npm(['install', '--silent', '--legacy-peer-deps', '--ignore-scripts', ...PEERS[name]], cwd);
  });
}

/** The `.js` and `.ts` files below a folder, relative to it and sorted. */
export function sourceFiles(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file) && fs.statSync(join(folder, file)).isFile())
    .sort();
}

/** Fills a folder unless it is there. An interrupted fetch leaves nothing that looks complete. */
function once(folder, fill) {
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(dirname(folder), { recursive: true });
    const draft = fs.mkdtempSync(join(WORK, 'draft-'));
    fill(draft);
    fs.renameSync(draft, folder);
  }
  return folder;
}

function npm(args, cwd) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8' });
}
