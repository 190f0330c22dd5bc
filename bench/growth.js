// Shows how time and memory grow with the size of one file and of one comment.
// Usage: npm run build && node bench/growth.js
import { execFileSync } from 'node:child_process';

/** The best of many runs counts, so that the compiler's warming up does not. */
const runsAt = (factor) => Math.max(5, 2000 / factor);
const FACTORS = [1, 10, 100, 1000];

const repeat = (count, unit) => Array.from({ length: count }, (_, index) => unit(index)).join('');

/** Every tenth has a problem. */
const documented = (index) => `/**
 * Adds two numbers.
 *
 * @param {number} left${index} The first.
 * @param {number} ${index % 10 === 0 ? 'rihgt' : 'right'} The second.
 * @return {number} Their sum.
 */
function add${index}(left${index}, right) {
  return left${index} + right;
}
`;

/** Each gives a text of about 8 KB times the factor, 8 KB being the mean of the corpus's files. */
const INPUTS = {
  file: (factor) => repeat(40 * factor, documented),
  'comment of prose': (factor) =>
    `/**\n${repeat(130 * factor, () => ' * A sentence with `code`, a {@link Target} and an @ in it.\n')} */\nfunction f() {}`,
  'comment of tags': (factor) =>
    `/**\n * @param {Object} options All.\n${repeat(140 * factor, (index) => ` * @param {Array<string>} options.key${index} One of them.\n`)} */\nfunction f(options) {}`,
  'comment of stale tags': (factor) =>
    `/**\n${repeat(180 * factor, (index) => ` * @param {string} gone${index} One of them.\n`)} */\nfunction f(kept) {\n  use(kept);\n}`,
};

/** Runs in a process of its own, so that the peak of memory is this input's. */
async function measure(name, factor) {
  const { Checker } = await import('../dist/index.js');
  const checker = new Checker();
  checker.configure({ preset: 'recommended' });
  for (let run = 0; run < 100; run++) checker.checkString(INPUTS[name](1), 'a.js');

  const text = INPUTS[name](factor);
  const before = process.resourceUsage().maxRSS;
  let memory;
  const times = Array.from({ length: runsAt(factor) }, () => {
    const start = process.hrtime.bigint();
    const problems = checker.checkString(text, 'a.js').getErrorList();
    const time = Number(process.hrtime.bigint() - start) / 1e6;
    const failure = problems.find(({ rule }) => rule.endsWith('-error'));
    if (failure) throw new Error(failure.message);
    memory ??= process.resourceUsage().maxRSS - before;
    return time;
  });
  return {
    'size (KB)': Math.round(text.length / 1000),
    'time (ms)': Number(Math.min(...times).toPrecision(3)),
    'added memory (MB)': Math.round(memory / 1024),
  };
}

const [name, factor] = process.argv.slice(2);
if (name) {
  console.log(JSON.stringify(await measure(name, Number(factor))));
} else {
  const rows = Object.keys(INPUTS).flatMap((input) =>
    FACTORS.map((times) => ({
      input,
      ...JSON.parse(execFileSync(process.execPath, [import.meta.filename, input, times])),
    })),
  );
  console.table(rows);
}
