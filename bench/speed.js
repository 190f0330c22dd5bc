// Times whole processes in alternating pairs, so that a drift in the machine's speed hits both sides.
//
//   npm run bench [-- PART...]    where a part is any word of a row's title, such as oxlint
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { CONTESTANTS, MIGRATED } from './contestants.js';
import { COMMAND, corpus } from './workspace.js';

const SMALL_FILE = 'lodash/chunk.js';
/** Its comments name classes that it does not import, so the whole corpus is searched for them. */
const LINKING_FILE = 'three/math/Plane.js';

// A copy outside the checkout, where no tool finds a config or a .gitignore above it.
const scratch = fs.mkdtempSync(join(os.tmpdir(), 'tagwright-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
const copyCorpus = (to) =>
  fs.cpSync(corpus(), join(scratch, to), { recursive: true, dereference: true });
copyCorpus('once');

const PROBE = join(scratch, 'probe.cjs');
fs.writeFileSync(
  PROBE,
  "process.on('exit', () => require('node:fs').writeSync(3, `${process.resourceUsage().maxRSS} `));",
);

function contestant(name, ...more) {
  const { args, count } = CONTESTANTS[name](scratch);
  return { name, args: [...args, ...more], count };
}
const ours = (...more) => contestant('tagwright', ...more);

const recommended = (...more) => ({
  ...ours(),
  args: [COMMAND, '-p', 'recommended', '-r', 'unix', ...more],
});
const oxlint = () => contestant('oxlint', 'once');
const node = () => ({ name: 'node', args: ['-e', '0'], count: () => 0 });

function tenfold() {
  if (!fs.existsSync(join(scratch, 'tenfold'))) {
    for (let copy = 0; copy < 10; copy++) copyCorpus(`tenfold/${copy}`);
  }
  return 'tenfold';
}

/** Makes a run take a folder for its project, and not all of the scratch folder. */
const inFolder = (folder, side) => ({ ...side, cwd: join(scratch, folder) });

/** Each gives how many rounds to run, the run to measure, and the run to measure it against. */
const PAIRS = {
  'nine rules, against oxlint': () => [21, ours('once'), oxlint()],
  'recommended, against oxlint': () => [9, inFolder('once', recommended('.')), oxlint()],
  'cache with nothing changed, against oxlint': () => [
    41,
    inFolder('once', recommended('--cache', '.')),
    oxlint(),
  ],
  'cache with one file changed, against oxlint': () => [
    11,
    {
      ...inFolder('once', recommended('--cache', '.')),
      before: () => fs.appendFileSync(join(scratch, 'once', SMALL_FILE), '\n'),
    },
    oxlint(),
  ],
  'small file, against node -e 0': () => [41, ours(`once/${SMALL_FILE}`), node()],
  'small file with recommended, against node -e 0': () => [
    41,
    recommended(`once/${SMALL_FILE}`),
    node(),
  ],
  'small file that needs a search of the corpus, against node -e 0': () => [
    11,
    inFolder('once', recommended(LINKING_FILE)),
    node(),
  ],
  'tenfold corpus with nine rules, against the corpus': () => [3, ours(tenfold()), ours('once')],
  'tenfold corpus as one project, against the corpus': () => [
    1,
    inFolder(tenfold(), recommended('.')),
    inFolder('once', recommended('.')),
  ],
  "the plugin's flat/recommended, against its migration": () => [
    3,
    ...Object.entries(MIGRATED).map(([name, prepare]) => {
      const { args, count } = prepare();
      return inFolder('once', { name, args: [...args, '.'], count });
    }),
  ],
  ...Object.fromEntries(
    Object.keys(CONTESTANTS)
      .slice(2)
      .map((name) => [`${name}, against us`, () => [3, contestant(name, 'once'), ours('once')]]),
  ),
};

const parts = process.argv.slice(2);
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const [title, prepare] of Object.entries(PAIRS)) {
  if (parts.length > 0 && !parts.some((part) => title.includes(part))) continue;
  const [rounds, ...sides] = prepare();
  // Where it is cheap, two runs first warm the file system's cache, and ours.
  if (rounds > 3) for (const side of [...sides, ...sides]) run(side);
  const results = Array.from({ length: rounds }, () => sides.map(run));

  const ratios = results.map(([a, b]) => a.seconds / b.seconds);
  const [low, high] = [Math.min(...ratios), Math.max(...ratios)].map((it) => it.toFixed(2));
  console.log(`\n${title}: ${median(ratios).toFixed(2)} × (${low} to ${high} in ${rounds} pairs)`);
  for (const [at, { name }] of sides.entries()) {
    const of = (key) => median(results.map((pair) => pair[at][key]));
    console.log(
      `  ${name.padEnd(32)}${of('seconds').toFixed(3).padStart(8)} s${of('megabytes').toFixed(0).padStart(6)} MB${String(of('problems')).padStart(8)} problems`,
    );
  }
}

function run({ name, args, count, cwd = scratch, before }) {
  before?.();
  // A file, since some tools exit before a pipe has drained.
  const report = join(scratch, 'report');
  const stdout = fs.openSync(report, 'w');
  const options = {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', stdout, 'pipe', 'pipe'],
    maxBuffer: Infinity,
  };
  const start = performance.now();
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--require', PROBE, ...args],
    options,
  );
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(stdout);
  const problems = count(fs.readFileSync(report, 'utf8'));
  if (status !== 0 && problems === 0) throw new Error(`${name} failed: ${stderr}`);
  return { seconds, problems, megabytes: (parseInt(output[3]) * 1024) / 1e6 };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
