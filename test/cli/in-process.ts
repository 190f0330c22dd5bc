import { Readable, Writable } from 'node:stream';
import { main } from '../../lib/cli/main.ts';
import { sandbox } from '../sandbox.ts';

/**
 * A sandbox with `call` and `found`, which are `run` and `problems` without the cost of starting
 * a process.
 */
export function inProcess(files = {}) {
  const project = sandbox(files);

  async function call(args, { input = '', cwd = project.folder } = {}) {
    const output = { stdout: '', stderr: '' };
    const sink = (name) =>
      new Writable({
        write(chunk, _, done) {
          output[name] += chunk;
          done();
        },
      });
    const streams = {
      stdin: Readable.from([Buffer.from(input)]),
      stdout: sink('stdout'),
      stderr: sink('stderr'),
    };
    const real = Object.getOwnPropertyDescriptors(process);
    const home = process.cwd();
    for (const [name, value] of Object.entries(streams))
      Object.defineProperty(process, name, { value });
    process.chdir(cwd);
    try {
      return { status: await main(args), ...output };
    } finally {
      process.chdir(home);
      for (const name of Object.keys(streams)) Object.defineProperty(process, name, real[name]);
    }
  }

  async function found(args = ['.'], options = {}) {
    const { stdout, stderr } = await call(['--reporter', 'unix', ...args], options);
    if (/internal error/.test(stderr)) throw new Error(stderr);
    return [...stdout.matchAll(/^(.*?:\d+):\d+: (?:warning: )?([^:]+)/gm)].map(
      ([, place, rule]) => `${place} ${rule}`,
    );
  }

  return { ...project, call, found };
}
