// Times `--watch` under `recommended` on a copy of the corpus, from the save of an edit to its report.
//
//   node bench/watch.js [EDITS]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { COMMAND, corpus, sourceFiles } from './workspace.js';

const EDITS = Number(process.argv[2] ?? 40);
/** Comments all over their packages point into these. */
const MUCH_READ = ['webpack/Compilation.js', 'ol/Map.js', 'three/math/Vector3.js'];
const FAULT = '\n/** @param {number} volum */\nfunction ringForBenchmark(volume) {}\n';

const scratch = fs.mkdtempSync(join(os.tmpdir(), 'tagwright-bench-'));
const project = join(scratch, 'corpus');
fs.cpSync(corpus(), project, { recursive: true, dereference: true });

// The process that checks tells its CPU time as each report goes out, and when it falls idle.
const PROBE = join(scratch, 'probe.cjs');
fs.writeFileSync(
  PROBE,
  `const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
   const write = process.stdout.write.bind(process.stdout);
   process.stdout.write = (text) => write(\`report \${cpu()} \${text.includes('\`volum\`')}\\n\`);
   process.stderr.write = (text) => write(text.includes('watching') ? \`idle \${cpu()}\\n\` : '');`,
);
const child = spawn(
  process.execPath,
  ['--require', PROBE, COMMAND, '--watch', '--preset', 'recommended', '--reporter', 'console'],
  { cwd: project, stdio: ['ignore', 'pipe', 'inherit'] },
);
const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

async function next(kind) {
  for (;;) {
    const [word, cpu, hasFault] = (await lines.next()).value.split(' ');
    if (word === kind) return { time: performance.now(), cpu: +cpu, hasFault: hasFault === 'true' };
  }
}

let idle = await next('idle');

async function save(file, text) {
  await setTimeout(100);
  const start = performance.now();
  fs.writeFileSync(join(project, file), text);
  const { time, cpu, hasFault } = await next('report');
  if (hasFault !== text.endsWith(FAULT)) throw new Error(`The report on ${file} is out of date`);
  const result = { ms: time - start, cpu: cpu - idle.cpu };
  idle = await next('idle');
  return result;
}

async function measure(title, files) {
  const results = [];
  for (const file of files) {
    const text = fs.readFileSync(join(project, file), 'utf8');
    results.push(await save(file, text + FAULT), await save(file, text));
  }
  const spread = (key) => {
    const sorted = results.map((it) => Math.round(it[key])).sort((a, b) => a - b);
    const at = (share) => sorted[Math.floor(share * (sorted.length - 1))];
    return `median ${at(0.5)} ms, 90th percentile ${at(0.9)} ms, worst ${at(1)} ms`;
  };
  console.log(
    `${title}, ${results.length} saves\n  time: ${spread('ms')}\n  CPU:  ${spread('cpu')}`,
  );
}

try {
  const files = sourceFiles(project);
  const step = Math.ceil(files.length / EDITS);
  await measure(
    'Files from all over the corpus',
    files.filter((_, at) => at % step === 0),
  );
  await measure('Files that many others have read', MUCH_READ);
} finally {
  child.kill();
  await once(child, 'exit');
  fs.rmSync(scratch, { recursive: true });
}
