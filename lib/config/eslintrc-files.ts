/**
 * Which files ESLint 8 takes an eslintrc's globs and ignore patterns to mean.
 * @module
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFault } from '../engine/schema.ts';
import { decode } from '../source/encoding.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS } from './config.ts';
import { isFile } from './find.ts';
import { compileGlob, createIgnoreMatcher, isWithin, pathFrom, type PathTest } from './globs.ts';
import type { EslintrcPlace } from './layer.ts';
import { readObject } from './read.ts';

/** ESLint skips dot files unless a pattern takes them back. */
export const DOT_FILES = '.*';
const ALWAYS_FIRST = [DOT_FILES, '!.eslintrc.*', '/**/node_modules/*'];

/** Patterns, and the tests that a file must pass for them to apply. */
interface IgnoreList {
  readonly patterns: readonly string[];
  readonly tests: readonly PathTest[];
}

/** ESLint starts at the working folder for a config that it is given, and else at the config. */
function baseFor(path: string, { folder, cwd, isFound }: EslintrcPlace): string {
  if (folder === cwd) return folder;
  return isWithin(folder, path) && (isFound || !isWithin(cwd, path)) ? folder : cwd;
}

/** Unlike ours, these globs match only files, `!a` matches all but `a`, and `#a` is a comment. */
export function createEslintMatcher(
  globs: string | readonly string[],
  place: EslintrcPlace,
): PathTest {
  const patterns = [globs]
    .flat()
    .filter((glob) => !glob.startsWith('#'))
    .map((glob) => (/^\.[/\\]/.test(glob) ? compileGlob(glob.slice(2)) : compileGlob(glob, true)));
  return (path) => {
    const local = pathFrom(baseFor(path, place), path);
    return patterns.some((pattern) => pattern.match(local) !== pattern.negate);
  };
}

/**
 * @param place Where the eslintrc is.
 * @param lists The `ignorePatterns` in it and in what it extends.
 * @param added The patterns of `--ignore-pattern`, which come last.
 */
export function createEslintIgnore(
  place: EslintrcPlace,
  lists: readonly IgnoreList[],
  added: readonly string[],
): PathTest {
  const { folder, cwd } = place;
  const inCwd = [...eslintignoreIn(cwd), ...added];
  const inFolder = folder === cwd ? inCwd : eslintignoreIn(folder);
  const isIgnoredFromCwd = createIgnoreMatcher(inCwd, cwd, true);
  const matchers = new Map<string, PathTest>();

  return (path) => {
    const base = baseFor(path, place);
    const applying = lists.filter(({ tests }) => tests.every((test) => test(path)));
    const key = [base, ...applying.map((it) => lists.indexOf(it))].join();
    if (!matchers.has(key)) {
      const own = applying.flatMap(({ patterns }) => patterns);
      const patterns = [...ALWAYS_FIRST, ...own, ...(base === cwd ? inCwd : inFolder)];
      matchers.set(key, createIgnoreMatcher(patterns, base, true));
    }
    return matchers.get(key)!(path) || (base !== cwd && isIgnoredFromCwd(path));
  };
}

/** The patterns of a folder's `.eslintignore`, or else of `eslintIgnore` in its package.json. */
export function eslintignoreIn(folder: string): string[] {
  const [file, manifest] = [join(folder, '.eslintignore'), join(folder, 'package.json')];
  if (isFile(file)) return decode(readFileSync(file)).text.split(/\r\n?|\n/);
  const { eslintIgnore = [] } = isFile(manifest) ? readObject(manifest) : {};
  const fault = findFault(eslintIgnore, CONFIG_KEYS.excludeFiles, 'eslintIgnore');
  if (fault) throw new ConfigError(manifest, fault);
  return eslintIgnore as string[];
}
