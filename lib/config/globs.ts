import { createRequire } from 'node:module';
import { isAbsolute, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';
import type * as Minimatch from 'minimatch';

const require = createRequire(import.meta.url);

export type PathTest = (path: string) => boolean;

export function compileGlob(glob: string, matchBase = false): Minimatch.Minimatch {
  const { Minimatch: Glob } = require('minimatch') as typeof Minimatch;
  return new Glob(glob, { dot: true, matchBase, nocomment: true, flipNegate: true });
}

export function expandBraces(glob: string): string[] {
  return (require('minimatch') as typeof Minimatch).braceExpand(glob);
}

/** The way from a folder to a path, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** Whether a path leads through a `node_modules` folder. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** Whether a path is a folder itself, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  // The commonest case needs no `relative`, which is slow.
  if (folder !== '' && path.startsWith(folder + sep) && !path.includes('..')) return true;
  const local = pathFrom(folder, path);
  return !/^\.\.(?:\/|$)/.test(local) && !isAbsolute(local);
}

/**
 * Tests paths against globs that are relative to a folder. A glob that names a folder takes all
 * below it, and one that starts with `!` takes back what earlier ones matched.
 * @param globs As the config has them.
 * @param folder The config's folder.
 * @param matchBase Lets a glob with no slash, such as `*.test.js`, match at any depth.
 */
export function createMatcher(
  globs: string | readonly string[],
  folder: string,
  matchBase = false,
): PathTest {
  const patterns = [globs].flat().flatMap((written) => {
    const negation = written.startsWith('!') && !written.startsWith('!(') ? '!' : '';
    return readingsOf(written.slice(negation.length), folder).flatMap((glob) => {
      const local = glob.replace(/^\.\/|\/$/g, '');
      return [
        compileGlob(negation + local, matchBase && !glob.includes('/')),
        compileGlob(`${negation}${local}/**`),
      ];
    });
  });
  return (path) => {
    if (patterns.length === 0) return false;
    const local = pathFrom(folder, path);
    return patterns.findLast((pattern) => pattern.match(local))?.negate === false;
  };
}

/**
 * What a glob may mean, from a folder. A backslash escapes, or is Windows's separator. A slash at
 * the start is the root of the disk, or as in `.gitignore`, the folder.
 */
function readingsOf(written: string, folder: string): string[] {
  return [...new Set([written, written.replaceAll('\\', '/')])].flatMap((glob) => {
    if (!isAbsolute(glob)) return [glob];
    const fromDisk = `./${pathFrom(folder, glob)}`;
    return isWithin(folder, glob) ? [fromDisk] : [fromDisk, `.${glob}`];
  });
}

/** Tests paths against patterns in the syntax of `.gitignore`. What lies outside their folder never matches. */
export function createIgnoreMatcher(
  patterns: readonly string[],
  folder: string,
  ignorecase = false,
): PathTest {
  if (patterns.length === 0) return () => false;
  const compiled = (require('ignore') as (options: object) => Ignore)({ ignorecase }).add(patterns);
  return (path) => {
    const local = pathFrom(folder, path);
    return !/^(?:\.\.(?:\/|$)|$)/.test(local) && !isAbsolute(local) && compiled.ignores(local);
  };
}
