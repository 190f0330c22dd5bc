import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { sandbox } from '../sandbox.ts';

let linked, packed;

/** A folder with the files of this checkout as they are now, committed or not, and nothing installed. */
export function freshClone() {
  const listed = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], {
    encoding: 'utf8',
  });
  const names = listed.split('\0').filter((name) => existsSync(name) && lstatSync(name).isFile());
  return sandbox(Object.fromEntries(names.map((name) => [name, readFileSync(name)]))).folder;
}

/** A project that has installed a fresh clone by its path, which builds the clone. */
export function linkedToClone() {
  if (!linked) {
    const clone = freshClone();
    linked = { clone, project: installed({}, ['--save-dev', clone]) };
  }
  return linked;
}

/** The path of this checkout's tarball. It is packed from that clone, which saves a build. */
export function tarball() {
  if (!packed) {
    const store = sandbox();
    const args = ['pack', '--silent', '--ignore-scripts', '--pack-destination', store.folder];
    packed = store.path(npm(args, linkedToClone().clone).trim().split('\n').at(-1));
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
