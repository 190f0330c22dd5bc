// Runs `--fix-unsafe` twice on a copy of the corpus, with `recommended` and the fixable rules for tag
// style and alignment. No text outside doc comments may change, and the second run may change nothing.
//
//   node bench/fix-corpus.js
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { COMMAND, corpus, sourceFiles } from './workspace.js';

const ALWAYS = { checkAlignment: true, requireHyphenBeforeDescription: true };
/** Some rules and values contradict each other, so there is a config for each side. */
const CONFIGS = [
  {
    preset: 'recommended',
    jsDoc: {
      ...ALWAYS,
      checkOptionalStyle: 'brackets',
      checkTypes: 'strictNativeCase',
      preferTags: true,
      requireNewlineAfterDescription: true,
    },
  },
  {
    preset: 'recommended',
    jsDoc: {
      ...ALWAYS,
      checkOptionalStyle: 'equals',
      checkParamNames: true,
      checkTypes: 'capitalizedNativeCase',
      disallowNewlineAfterDescription: true,
    },
    rules: {
      'valid-jsdoc': ['error', { prefer: { returns: 'return' }, preferType: { int: 'Number' } }],
    },
  },
];

const paths = sourceFiles(corpus());
const readAll = (folder) => paths.map((path) => fs.readFileSync(join(folder, path), 'utf8'));
const before = readAll(corpus());

for (const config of CONFIGS) {
  const copy = fs.mkdtempSync(join(tmpdir(), 'tagwright-'));
  fs.cpSync(corpus(), copy, { recursive: true, dereference: true });
  fs.writeFileSync(join(copy, 'tagwright.config.json'), JSON.stringify(config));
  const [first, second] = [fix(copy), fix(copy)];
  fs.rmSync(copy, { recursive: true });

  const changed = paths.filter((_, at) => first[at] !== before[at]);
  const harmed = paths.filter((path, at) => codeOf(first[at], path) !== codeOf(before[at], path));
  const unsettled = paths.filter((_, at) => second[at] !== first[at]);
  console.log(
    `${changed.length} of ${paths.length} files fixed, ${harmed.length} changed outside doc comments, ` +
      `${unsettled.length} changed by a second run`,
  );
  for (const path of [...harmed, ...unsettled]) console.log(`  ${path}`);
  if (harmed.length + unsettled.length > 0) process.exitCode = 1;
}

function fix(cwd) {
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity };
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [COMMAND, '--fix-unsafe', '-r', 'unix', '.'],
    options,
  );
  const failure = /.* (?:internal|parse)-error: .*/.exec(stdout);
  if (failure || (status !== 0 && status !== 2)) throw new Error(failure?.[0] ?? stderr);
  return readAll(cwd);
}

/** The text with each doc comment emptied. */
function codeOf(text, path) {
  const docs = parseSync(path, text).comments.filter(({ start }) => text.startsWith('/**', start));
  return [...docs, { start: text.length }]
    .map(({ start }, at) => text.slice(docs[at - 1]?.end ?? 0, start))
    .join('/***/');
}
