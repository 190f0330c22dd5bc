// Checks the names that `tagwright coverage --entry` finds against what a package really exports.
// Usage: node bench/compare-exports.js
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { COMMAND, unpack } from './workspace.js';

const require = createRequire(import.meta.url);

/** For each package, its entry files in source form, with the built file that users load. */
const ENTRIES = {
  'three@0.180.0': {
    'src/Three.js': 'build/three.module.js',
    'src/Three.WebGPU.js': 'build/three.webgpu.js',
    'src/Three.TSL.js': 'build/three.tsl.js',
  },
  'rxjs@7.8.2': {
    'src/index.ts': 'dist/cjs/index.js',
    'src/operators/index.ts': 'dist/cjs/operators/index.js',
    'src/ajax/index.ts': 'dist/cjs/ajax/index.js',
    'src/fetch/index.ts': 'dist/cjs/fetch/index.js',
    'src/testing/index.ts': 'dist/cjs/testing/index.js',
    'src/webSocket/index.ts': 'dist/cjs/webSocket/index.js',
    'dist/cjs/index.js': 'dist/cjs/index.js',
  },
};

const rows = {};
for (const [spec, entries] of Object.entries(ENTRIES)) {
  const cwd = unpack(spec);
  for (const [entry, built] of Object.entries(entries)) {
    const start = Date.now();
    const args = [COMMAND, 'coverage', '--format', 'json', '--entry', entry];
    const report = JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: Infinity }));
    const seconds = Number(((Date.now() - start) / 1000).toFixed(1));

    const values = await valuesOf(join(cwd, built));
    const real = new Set([...values, ...(entry.endsWith('.ts') ? typesOf(join(cwd, entry)) : [])]);
    const found = report.exports.map(({ name }) => name).filter((name) => !name.includes('.'));
    const missed = [...real].filter((name) => !found.includes(name));
    const surplus = found.filter((name) => !real.has(name));
    if (missed.length + surplus.length > 0) {
      console.log(spec, entry, { missed, surplus });
      process.exitCode = 1;
    }
    rows[`${spec} ${entry}`] = {
      values: values.length,
      'types only': real.size - values.length,
      missed: missed.length,
      surplus: surplus.length,
      counted: report.total,
      percent: report.percent,
      seconds,
    };
  }
}
console.table(rows);

async function valuesOf(path) {
  const isModule = /^export /m.test(fs.readFileSync(path, 'utf8'));
  return Object.keys(isModule ? await import(pathToFileURL(path)) : require(path));
}

/** Interfaces and type aliases are gone at run time, so the compiler is asked for them. */
function typesOf(path) {
  const program = ts.createProgram([path], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .filter((symbol) => !(target(symbol).flags & ts.SymbolFlags.Value))
    .map(({ name }) => name);
}
