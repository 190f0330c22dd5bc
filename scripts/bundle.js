// Joins the compiler's modules in `build/` into a few in `dist/`, as Node takes longer to load two
// hundred than to check a file. The entry points share them, so that no class exists twice.
import fs from 'node:fs';
import { isAbsolute } from 'node:path';
import { rollup } from '@rollup/wasm-node';

const bundle = await rollup({
  input: {
    index: 'build/index.js',
    jsdoc: 'build/jsdoc.js',
    rule: 'build/rule.js',
    eslint: 'build/eslint.js',
    testing: 'build/testing.js',
    'testing/register': 'build/testing/register.js',
    main: 'build/cli/main.js',
    worker: 'build/cli/worker.js',
    'example-child': 'build/doctest/child/main.js',
  },
  // For the helper that the compiler writes beside a computed `import()`.
  context: 'globalThis',
  // FunctionInfo and the modules behind its queries call each other, but not while they load.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
  external: (specifier, importer) =>
    importer && !specifier.startsWith('.') && !isAbsolute(specifier),
});
for (const file of fs.readdirSync('dist')) if (file.endsWith('.js')) fs.rmSync(`dist/${file}`);
await bundle.write({ dir: 'dist', minifyInternalExports: false, hoistTransitiveImports: false });
