import { execFileSync, spawnSync } from 'node:child_process';
import { sandbox } from '../sandbox.ts';

let packed;

/** The path of this checkout's tarball, which is built and packed on first use. */
export function tarball() {
  if (!packed) {
    const store = sandbox();
    const output = npm(['pack', '--silent', '--pack-destination', store.folder], '.');
    packed = store.path(output.trim().split('\n').at(-1));
  }
  return packed;
}

/**
 * A sandbox with these files, outside the checkout, in which npm has installed packages. Its
 * `exec` runs a program there, and finds the commands of those packages.
 * @param files As for `sandbox`.
 * @param args What follows `npm install`.
 */
export function installed(files = {}, args = [tarball()]) {
  const { folder, path, read, write } = sandbox({ 'package.json': { private: true }, ...files });
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], folder);
  const env = { ...process.env, PATH: `${path('node_modules/.bin')}:${process.env.PATH}` };
  const exec = (command, ...rest) =>
    spawnSync(command, rest, { cwd: folder, encoding: 'utf8', env });
  return { folder, path, read, write, exec };
}

function npm(args, cwd) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}
