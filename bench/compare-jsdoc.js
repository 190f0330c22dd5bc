// Compares `tagwright export` with `jsdoc -X`: do they name the same classes and functions, and how fast?
// Usage: node bench/compare-jsdoc.js [--list] [part of the corpus]...
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMAND, corpus, peer } from './workspace.js';

const GOAL = 95;

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean' } },
  allowPositionals: true,
});
const jsdoc = join(peer('jsdoc'), 'node_modules/jsdoc/jsdoc.js');
const scratch = fs.mkdtempSync(join(tmpdir(), 'compare-jsdoc-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

// By default jsdoc skips files that start with an underscore, as half of lodash's do.
const config = join(scratch, 'jsdoc.json');
fs.writeFileSync(config, JSON.stringify({ source: { excludePattern: '' } }));

const rows = {};
for (const part of positionals.length > 0 ? positionals : ['three', 'lodash']) {
  const cwd = fs.realpathSync(join(corpus(), part));
  const theirs = timed([jsdoc, '--explain', '--recurse', '--configure', config, '.'], cwd);
  const ours = timed([COMMAND, 'export', '.'], cwd);

  const expected = theirs.output
    .filter(({ kind }) => kind === 'class' || kind === 'function')
    // What jsdoc copies from a base class is written nowhere, unless it stands for an override.
    .filter(({ undocumented, inherited, ignore }) => !undocumented && !inherited && !ignore)
    .map(({ meta, ...doclet }) => {
      const file = relative(cwd, join(meta.path, meta.filename)).replaceAll(sep, '/');
      return summarise({ ...doclet, file });
    });
  const found = new Set(ours.output.symbols.map(summarise));
  const different = expected.filter((summary) => !found.has(summary));
  const withoutParams = (summary) => summary.slice(0, summary.indexOf('('));
  const named = new Set([...found].map(withoutParams));
  const misnamed = different.filter((summary) => !named.has(withoutParams(summary)));
  const percent = (100 * (expected.length - different.length)) / expected.length;

  if (values.list) for (const summary of different) console.log(`${part}/${summary}`);
  if (!(percent >= GOAL)) process.exitCode = 1;
  rows[part] = {
    'jsdoc finds': expected.length,
    'the same here': expected.length - different.length,
    percent: Number(percent.toFixed(1)),
    'other name or kind': misnamed.length,
    'other parameters': different.length - misnamed.length,
    'jsdoc (s)': theirs.seconds,
    'tagwright (s)': ours.seconds,
  };
}
console.table(rows);

function summarise({ file, kind, longname, params = [] }) {
  return `${file}: ${kind} ${longname}(${params.map(({ name }) => name).join(', ')})`;
}

/** Output goes to a file, as jsdoc may exit before a pipe has drained. */
function timed(args, cwd) {
  const path = join(scratch, 'output.json');
  const output = fs.openSync(path, 'w');
  const start = Date.now();
  const { stderr } = spawnSync(process.execPath, args, {
    cwd,
    stdio: ['ignore', output, 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = Number(((Date.now() - start) / 1000).toFixed(1));
  fs.closeSync(output);
  const text = fs.readFileSync(path, 'utf8');
  if (text === '') throw new Error(`${args[0]} printed nothing: ${stderr}`);
  return { output: JSON.parse(text), seconds };
}
