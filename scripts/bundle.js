// Joins the compiler's modules in `build/` into chunks in `dist/`, as Node takes longer to load
// four hundred modules than to check a file. The chunks are CommonJS, so that each can be loaded
// when it is first used. The entry points are ES modules that share them, so no class exists twice.
import fs from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { rollup } from '@rollup/wasm-node';
import { chunksFor } from './chunks.js';

/** Those that have an ES module in `dist/`, by its path there. */
const MODULES = {
  index: 'index',
  jsdoc: 'jsdoc',
  rule: 'rule',
  eslint: 'eslint',
  testing: 'testing',
  'testing/register': 'testing/register',
  worker: 'cli/worker',
};
/** Those that `bin/tagwright.js` loads. */
const COMMAND = { main: 'cli/main', 'compile-cache': 'cli/compile-cache' };

const COMMON = {
  // For the helper that the compiler writes beside a computed `import()`.
  context: 'globalThis',
  // FunctionInfo and the modules behind its queries call each other, but not while they load.
  onwarn: (warning, warn) => warning.code.startsWith('CIRCULAR_') || warn(warning),
  external: (specifier, importer) =>
    importer && !specifier.startsWith('.') && !isAbsolute(specifier),
};

/**
 * Rollup reads another chunk's exports as `chunk.name`. So a proxy can stand for the chunk: its
 * first use loads the chunk, which then replaces it. No chunk is needed for its side effects.
 */
const loadOnFirstUse = {
  name: 'load-on-first-use',
  banner: 'module.exports = (function (exports, require, chunkUrl) {',
  footer: '});',
  resolveImportMeta: (property) => (property === 'url' ? 'chunkUrl' : null),
  renderChunk: (code) =>
    code.replace(/^(?:var ([\w$]+) = )?(require\('\..*'\));$/gm, (_, name, load) =>
      name ? `var ${name} = new Proxy({}, { get: (_, key) => (${name} = ${load})[key] });` : '',
    ),
};

const chunkNameOf = (path) => path.replace('/', '-');
const pathOf = (id) => relative('build', id).replaceAll(sep, '/').replace(/\.js$/, '');

/** The ES module in front of an entry point's chunk. */
function facadeOf(path, { name, exports }) {
  const root = path.includes('/') ? '..' : '.';
  const url = root === '.' ? 'import.meta.url' : "new URL('../index.js', import.meta.url).href";
  const bindings = exports.map((it, index) => [JSON.stringify(it), `export${index}`]);
  return [
    "import { createRequire } from 'node:module';",
    `import chunks from '${root}/chunks.cjs';`,
    // Node 20 cannot `require` an ES module that is being imported, as chai may be by a test.
    ...(path.startsWith('testing') ? ["import 'chai';"] : []),
    `const url = ${url};`,
    `const entry = chunks.loadEntry('${name}', { url, require: createRequire(url) });`,
    ...bindings.map(([key, local]) => `const ${local} = entry[${key}];`),
    `export { ${bindings.map(([key, local]) => `${local} as ${key}`).join(', ')} };\n`,
  ].join('\n');
}

function loaderOf(chunks) {
  const files = chunks.map(
    ({ fileName }) => `  './${fileName}': () => require('./${fileName}'),\n`,
  );
  return fs
    .readFileSync('scripts/chunk-loader.cjs', 'utf8')
    .replace('const FILES = {};', () => `const FILES = {\n${files.join('')}};`);
}

for (const file of fs.readdirSync('dist')) {
  if (/\.c?js$|^\.cache$/.test(file)) fs.rmSync(`dist/${file}`, { recursive: true });
}

const entries = Object.entries({ ...MODULES, ...COMMAND });
const bundle = await rollup({
  ...COMMON,
  input: Object.fromEntries(entries.map(([path, it]) => [chunkNameOf(path), `build/${it}.js`])),
  treeshake: { moduleSideEffects: false },
  plugins: [loadOnFirstUse],
});
const { output } = await bundle.write({
  dir: 'dist',
  format: 'cjs',
  exports: 'named',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
  manualChunks: chunksFor(
    pathOf,
    entries.map(([, source]) => source),
  ),
  onlyExplicitManualChunks: true,
  hoistTransitiveImports: false,
  // The default export of a built-in module is the module itself.
  interop: (id) => (id.startsWith('node:') ? 'default' : 'auto'),
});
fs.writeFileSync('dist/chunks.cjs', loaderOf(output));
for (const path of Object.keys(MODULES)) {
  const chunk = output.find(({ name, isEntry }) => isEntry && name === chunkNameOf(path));
  fs.writeFileSync(`dist/${path}.js`, facadeOf(path, chunk));
}

// It runs in a process of its own, and so shares nothing.
const child = await rollup({ ...COMMON, input: 'build/doctest/child/main.js' });
await child.write({ file: 'dist/example-child.js' });
