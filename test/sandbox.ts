import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const COMMAND = resolve('bin/tagwright.js');

const root = realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** A project in a temporary folder. A file's content is text, bytes, or a value to save as JSON. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(root, 'project-'));
  const path = (name) => join(folder, name);

  function write(name, content) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
  }

  /** Runs the built command there. */
  function run(args = [], { env = {}, ...options } = {}) {
    return spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      encoding: 'utf8',
      input: '',
      maxBuffer: Infinity,
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
      ...options,
    });
  }

  /** Runs it, and gives each problem as `file:line rule`. */
  function problems(args = ['.'], options = {}) {
    const { stdout, stderr } = run(['--reporter', 'json', ...args], options);
    if (stdout === '') throw new Error(stderr);
    return Object.entries(JSON.parse(stdout)).flatMap(([file, list]) =>
      list.map(({ line, rule }) => `${file}:${line} ${rule}`),
    );
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return { folder, path, write, run, problems, read: (name) => readFileSync(path(name), 'utf8') };
}
