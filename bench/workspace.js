// Fetches what the benchmarks run on and against, at pinned versions, into a folder that git ignores.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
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

/** Packages that keep their own layout and their package.json, with the folder of their sources. */
const PROJECTS = {
  'date-fns': ['date-fns@2.30.0', 'esm'],
  deck: ['@deck.gl/core@9.1.14', 'src'],
  fabric: ['fabric@6.7.1', 'src'],
  kysely: ['kysely@0.28.5', 'dist/esm'],
  luxon: ['luxon@3.7.1', 'src'],
  mobx: ['mobx@6.13.7', 'src'],
  navigation: ['@react-navigation/core@7.12.4', 'src'],
  openai: ['openai@5.12.2', 'src'],
  ramda: ['ramda@0.31.3', 'es'],
  'react-aria': ['@react-aria/interactions@3.25.4', 'src'],
  'redux-toolkit': ['@reduxjs/toolkit@2.8.2', 'src'],
  'types-d3-scale': ['@types/d3-scale@4.0.9', '.'],
  'types-lodash': ['@types/lodash@4.17.20', 'common'],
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

/** The folder of the packages that are checked as projects, with one folder in it for each. */
export function projects() {
  for (const [name, [spec, sources]] of Object.entries(PROJECTS)) {
    once(join(WORK, 'projects', name), (folder) => {
      const unpacked = unpack(spec);
      const files = sourceFiles(join(unpacked, sources))
        .map((file) => join(sources, file))
        .filter((file) => !/^_|^ts\d\.|\.min\.js$|node_modules/.test(file));
      for (const file of ['package.json', ...files]) {
        fs.cpSync(join(unpacked, file), join(folder, file));
      }
    });
  }
  return join(WORK, 'projects');
}

/** A result that takes long to work out, and that depends only on its key. */
export async function stored(key, compute) {
  const path = join(WORK, 'results', `${createHash('sha1').update(key).digest('hex')}.json`);
  if (!fs.existsSync(path)) {
    const result = JSON.stringify(await compute());
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, result);
  }
  return JSON.parse(fs.readFileSync(path, 'utf8'));
}

/** The folder of a whole package, as published. */
export function unpack(spec) {
  const folder = once(join(WORK, 'packages', spec), (cwd) => {
    const tarball = npm(['pack', '--silent', spec], cwd).trim().split('\n').at(-1);
    execFileSync('tar', ['xzf', tarball], { cwd });
  });
  // Most tarballs call their folder `package`, but those of @types do not.
  return join(
    folder,
    fs.readdirSync(folder).find((name) => !name.endsWith('.tgz')),
  );
}

/** The folder whose `node_modules` holds a peer. */
export function peer(name) {
  return once(join(WORK, 'peers', name), (cwd) => {
    fs.writeFileSync(join(cwd, 'package.json'), '{}');
    npm(['install', '--silent', '--legacy-peer-deps', '--ignore-scripts', ...PEERS[name]], cwd);
  });
}

/** The JavaScript and TypeScript files below a folder, relative to it and sorted. */
export function sourceFiles(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.[jt]sx?$/.test(file) && fs.statSync(join(folder, file)).isFile())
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
