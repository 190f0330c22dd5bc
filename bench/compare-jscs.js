// Compares our problems with those of jscs 3.0.7, for each value of each option of `jsDoc`.
//
//   node bench/compare-jscs.js               the table of agreement
//   node bench/compare-jscs.js OPTION [N]    also N of that option's differences from each side
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Checker } from '../dist/index.js';
import { jscsVerdicts } from './jscs-verdicts.js';
import { corpus, sourceFiles } from './workspace.js';

const PACKAGES = ['lodash', 'closure'];
const EXCEPTIONS = ['arrow', 'exports', 'expressions', 'paramless-procedures'];
const SETTINGS = Object.entries({
  checkAnnotations: [true, 'closurecompiler', 'jsdoc3', 'jsduck5'],
  checkParamExistence: [true],
  checkParamNames: [true],
  checkRedundantAccess: [true, 'enforceLeadingUnderscore', 'enforceTrailingUnderscore'],
  checkRedundantParams: [true],
  checkRedundantReturns: [true],
  checkReturnTypes: [true],
  checkTypes: [true, 'strictNativeCase', 'capitalizedNativeCase'],
  disallowNewlineAfterDescription: [true],
  enforceExistence: [true, 'exceptExports', ...EXCEPTIONS.map((it) => ({ allExcept: [it] }))],
  leadingUnderscoreAccess: [true, 'private', 'protected'],
  requireDescriptionCompleteSentence: [true],
  requireHyphenBeforeDescription: [true],
  requireNewlineAfterDescription: [true],
  requireParamDescription: [true],
  requireParamTypes: [true],
  requireReturnDescription: [true],
  requireReturnTypes: [true],
}).flatMap(([option, values]) => values.map((value) => [option, value]));

const [only, samples = 10] = process.argv.slice(2);
const files = PACKAGES.flatMap((name) =>
  sourceFiles(join(corpus(), name)).map((file) => {
    const text = fs.readFileSync(join(corpus(), name, file), 'utf8');
    return { path: join(name, file), text, theirs: cachedVerdicts(text) };
  }),
);

console.log('| Option | Value | Files | Same verdict | Same count | jscs | Ours | Shared |');
console.log('| --- | --- | --: | --: | --: | --: | --: | --: |');
for (const [index, [option, value]] of SETTINGS.entries()) {
  if (only === undefined || only === option) compare(index, option, value);
}

/** jscs takes minutes over these files, so what it says of each is kept beside the corpus. */
function cachedVerdicts(text) {
  const key = createHash('sha1').update(JSON.stringify(SETTINGS)).update(text).digest('hex');
  const path = join(dirname(corpus()), 'jscs-verdicts', `${key}.json`);
  if (!fs.existsSync(path)) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(`${path}.draft`, JSON.stringify(jscsVerdicts(text, SETTINGS)));
    fs.renameSync(`${path}.draft`, path);
  }
  return JSON.parse(fs.readFileSync(path, 'utf8'));
}

function compare(index, option, value) {
  const checker = new Checker();
  checker.configure({ jsDoc: { [option]: value } });
  const results = files
    .filter(({ theirs }) => theirs[index])
    .map(({ path, text, theirs }) => {
      const problems = checker.checkString(text, path).getErrorList();
      const ours = problems.map(({ line, message }) => [line, message]);
      return { path, text, ours, theirs: theirs[index] };
    });
  const share = (test) => `${((100 * results.filter(test).length) / results.length).toFixed(1)}%`;
  const total = (side) => results.reduce((sum, result) => sum + result[side].length, 0);
  const onlyTheirs = results.flatMap((it) => unmatched(it, it.theirs, it.ours));
  const onlyOurs = results.flatMap((it) => unmatched(it, it.ours, it.theirs));

  const cells = [
    option,
    `\`${JSON.stringify(value.allExcept ?? value)}\``,
    results.length,
    share(({ ours, theirs }) => ours.length > 0 === theirs.length > 0),
    share(({ ours, theirs }) => ours.length === theirs.length),
    total('theirs'),
    total('ours'),
    total('ours') - onlyOurs.length,
  ];
  console.log(`| ${cells.join(' | ')} |`);
  if (only === undefined) return;
  show('jscs', onlyTheirs);
  show('ours', onlyOurs);
}

/**
 * The problems that the other side lacks. The two tools point at different tokens, so problems
 * are paired by the doc comment that they are in or after.
 */
function unmatched({ path, text }, problems, others) {
  if (problems.length === 0) return [];
  let start = 0;
  const starts = text.split('\n').map((it, at) => (it.includes('/**') ? (start = at) : start));
  const spare = Array.from(starts, () => 0);
  for (const [line] of others) spare[starts[line - 1]]++;
  return problems
    .filter(([line]) => spare[starts[line - 1]]-- <= 0)
    .map(([line, message]) => `${path}:${line} ${message}`);
}

function show(side, differences) {
  const step = Math.ceil(differences.length / Number(samples));
  for (const [at, text] of differences.entries()) {
    if (at % step === 0) console.log(`  only ${side}: ${text}`);
  }
}
