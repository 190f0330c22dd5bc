import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { isFile } from '../config/find.ts';
import { pathFrom } from '../config/globs.ts';
import { decode } from '../source/encoding.ts';

const require = createRequire(import.meta.url);

/** The `.gitignore` files that apply in a folder, the outermost first. */
export type Gitignores = readonly { folder: string; patterns: Ignore }[];

export function withGitignoreIn(folder: string, outer: Gitignores): Gitignores {
  const path = join(folder, '.gitignore');
  if (!isFile(path)) return outer;
  const ignore = require('ignore') as (options: object) => Ignore;
  const { text } = decode(readFileSync(path));
  return [...outer, { folder, patterns: ignore({ ignorecase: false }).add(text) }];
}

/**
 * Those above a folder, up to the root of its repository, or with none, up to the working folder.
 * A folder that is itself ignored was asked for by name, so none of them applies to it.
 */
export function gitignoresAbove(start: string): Gitignores {
  const above: string[] = [];
  let folder = resolve(start);
  while (!existsSync(join(folder, '.git')) && dirname(folder) !== folder) {
    above.unshift((folder = dirname(folder)));
  }
  const inRepository = existsSync(join(folder, '.git'));
  const applying = inRepository ? above : above.filter((it) => !pathFrom('.', it).startsWith('..'));
  const gitignores = applying.reduce<Gitignores>((outer, it) => withGitignoreIn(it, outer), []);
  return isIgnored(start, true, gitignores) ? [] : gitignores;
}

export function isIgnored(path: string, isFolder: boolean, gitignores: Gitignores): boolean {
  for (const { folder, patterns } of gitignores.toReversed()) {
    const { ignored, unignored } = patterns.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}
