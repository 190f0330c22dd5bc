// Runs the examples of five libraries, then changes their shown results at random and counts how
// many of the changes are found. Usage: node bench/examples.js [--list] [library...]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { minimatch } from 'minimatch';
import { COMMAND, unpack } from './workspace.js';

/** For each: the package, the files with its examples, and its setup module. */
const LIBRARIES = {
  ramda: ['ramda@0.31.3', 'es/**/*.js', "export * as R from './es/index.js';"],
  luxon: ['luxon@3.7.1', 'src/**/*.js', "export * from './src/luxon.js';"],
  'date-fns': ['date-fns@4.1.0', '*.js', ''],
  'es-toolkit': ['es-toolkit@1.54.0', 'dist/**/*.mjs', ''],
  lodash: ['lodash@4.17.21', 'lodash.js', "export { default as _ } from './lodash.js';"],
};
/** It does not use the command's reader, so a result which that overlooks counts as a miss. */
const RESULT =
  /^(\s*\*.*?\/\/ ?(?:[=~]> |[Rr]eturns:? |Output: |\w+ will be:? |(?=true$|false$|-?[\d.]+$|[[{'].*['}\]]$)))(.+)$/;
const LITERAL =
  /\b(?:true|false)\b|(?<![\w.])\d+(?![\w'"]*['"]?: )|(?<=['"])[a-z](?![\w-]*['"]:)/gi;

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean' } },
  allowPositionals: true,
});

let seed = 1;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

/** The lines, as `file:line`, that have a report, and those that have a skipped claim. */
function run(cwd, files) {
  const started = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [COMMAND, '--config', 'examples.json', '--run-examples', '--list-skipped', '-r', 'unix', files],
    { cwd, encoding: 'utf8', maxBuffer: Infinity },
  );
  const summary = /(\d+) claims checked, (\d+) skipped/.exec(stderr);
  if (!summary) throw new Error(stderr);
  const places = (text) => [...text.matchAll(/([^\s:]+:\d+):\d+: /g)].map(([, place]) => place);
  return {
    seconds: (performance.now() - started) / 1000,
    judged: Number(summary[1]),
    skipped: Number(summary[2]),
    reports: stdout.split('\n').filter(Boolean),
    reported: new Set(places(stdout)),
    unjudged: new Set(places(stderr)),
  };
}

/** Changes one boolean, number or letter. Undefined if there is none. */
function changed(result) {
  const literals = [
    ...result.replace(/ (?:\(|since |as |because ).*|, [a-z]+ .*/, '').matchAll(LITERAL),
  ];
  if (literals.length === 0) return undefined;
  const { 0: old, index } = literals[random(literals.length)];
  const other = /\d/.test(old)
    ? String(Number(old) + (Number(old) > 9 ? -1 : 1)).padStart(old.length, '0')
    : ({ true: 'false', false: 'true', q: 'z' }[old] ?? 'q');
  return result.slice(0, index) + other + result.slice(index + old.length);
}

/** Changes every result that was judged to be true, and gives the new lines by their places. */
function changeResults(folder, { reported, unjudged }, pattern) {
  const changes = new Map();
  for (const file of fs.readdirSync(folder, { recursive: true }).sort()) {
    if (!minimatch(file, pattern)) continue;
    const lines = fs.readFileSync(join(folder, file), 'utf8').split('\n');
    let isInExample = false;
    for (const [index, line] of lines.entries()) {
      if (/^\s*\* @|\*\//.test(line)) isInExample = line.includes('@example');
      const place = `${file}:${index + 1}`;
      const [, head, result] = (isInExample && RESULT.exec(line)) || [];
      const other = result && !reported.has(place) && !unjudged.has(place) && changed(result);
      if (other) changes.set(place, (lines[index] = head + other));
    }
    fs.writeFileSync(join(folder, file), lines.join('\n'));
  }
  return changes;
}

const rows = {};
for (const name of positionals.length > 0 ? positionals : Object.keys(LIBRARIES)) {
  const [spec, files, setup] = LIBRARIES[name];
  const folder = fs.mkdtempSync(join(tmpdir(), 'tagwright-examples-'));
  fs.cpSync(unpack(spec), folder, { recursive: true });
  fs.writeFileSync(join(folder, 'setup.mjs'), setup);
  const config = { examples: { setup: 'setup.mjs' }, excludeFiles: ['cdn*'] };
  fs.writeFileSync(join(folder, 'examples.json'), JSON.stringify(config));

  const before = run(folder, files);
  const changes = changeResults(folder, before, files);
  const after = run(folder, files);
  fs.rmSync(folder, { recursive: true });
  const missed = [...changes].filter(([place]) => !after.reported.has(place));
  if (values.list) {
    for (const report of before.reports) console.log(report);
    for (const [place, line] of missed) console.log(`missed ${place}: ${line.trim()}`);
  }
  rows[name] = {
    judged: before.judged,
    skipped: before.skipped,
    reports: before.reports.length,
    changed: changes.size,
    found: changes.size - missed.length,
    seconds: Number(before.seconds.toFixed(1)),
  };
}
console.table(rows);
