import { createRequire } from 'node:module';
import { isAbsolute, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';
import type * as Minimatch from 'minimatch';

const require = createRequire(import.meta.url);

export function compileGlob(glob: string, matchBase = false): Minimatch.Minimatch {
  const { Minimatch: Glob } = require('minimatch') as typeof Minimatch;
  return new Glob(glob, { dot: true, matchBase, nocomment: true, flipNegate: true });
}

/** The way from a folder to a path, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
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
): (path: string) => boolean {
  const patterns = [globs].flat().flatMap((written) => {
    const negation = written.startsWith('!') && !written.startsWith('!(') ? '!' : '';
    const glob = written.slice(negation.length);
    const local = (isAbsolute(glob) ? pathFrom(folder, glob) : glob).replace(/^\.\/|\/$/g, '');
    return [
      compileGlob(negation + local, matchBase && !glob.includes('/')),
      compileGlob(`${negation}${local}/**`),
    ];
  });
  return (path) => {
    if (patterns.length === 0) return false;
    const local = pathFrom(folder, path);
    return patterns.findLast((pattern) => pattern.match(local))?.negate === false;
  };
}

/** Patterns in the syntax of `.gitignore`. */
function compileIgnorePatterns(patterns: string | readonly string[]): Ignore {
  return (require('ignore') as (options: object) => Ignore)({ ignorecase: false }).add(patterns);
}

/** Tests paths against such patterns. What lies outside their folder never matches. */
export function createIgnoreMatcher(
  patterns: readonly string[],
  folder: string,
): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const compiled = compileIgnorePatterns(patterns);
  return (path) => {
    const local = pathFrom(folder, path);
    return !/^(?:\.\.(?:\/|$)|$)/.test(local) && !isAbsolute(local) && compiled.ignores(local);
  };
}
