import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { readText } from './read-source.ts';
import { statOf } from './stat.ts';

/** What a repository says about ignoring, apart from its `.gitignore` files. */
interface IgnoreSettings {
  readonly ignoreCase: boolean;
  /** Further files of patterns. A later one overrules an earlier one, and any may be missing. */
  readonly files: readonly string[];
}

/** Git's own limit. */
const MAX_INCLUDE_DEPTH = 10;
const ENTRY =
  /^[ \t]*(?:\[(.*?)\][ \t]*)?(?:([a-z][\w-]*)[ \t]*(?:=((?:"(?:\\[^]|[^"\\\n])*"|\\[^]|[^"\\#;\n])*))?)?/gim;

/** In a submodule and in a linked worktree, `.git` is a file. */
export function isRepositoryRoot(folder: string): boolean {
  return statOf(join(folder, '.git')) !== undefined;
}

/** Reads git's files, as git may not be installed, and starting it takes time. */
export function ignoreSettingsOf(root: string): IgnoreSettings {
  const link = /^gitdir: (.+)/.exec(readText(join(root, '.git')) ?? '')?.[1];
  const own = resolve(root, link ?? '.git');
  // Worktrees share the config and `info/exclude` of the main one.
  const common = resolve(own, readText(join(own, 'commondir'))?.trim() ?? '');
  const { XDG_CONFIG_HOME, GIT_CONFIG_GLOBAL } = process.env;
  const user = join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const global = GIT_CONFIG_GLOBAL ?? [join(user, 'config'), join(homedir(), '.gitconfig')];
  const configs = [global, join(common, 'config'), join(own, 'config.worktree')].flat();
  const config = new Map(configs.flatMap((path) => readConfig(path)));
  const excludes = config.get('core.excludesfile') ?? join(user, 'ignore');
  return {
    ignoreCase: /^(?:true|yes|on|-?[1-9]\d*)$/i.test(config.get('core.ignorecase') ?? ''),
    files: [resolvePath(root, excludes), join(common, 'info', 'exclude')],
  };
}

/** Gives the entries in their order, each with a lowercase key such as `core.ignorecase`. */
function readConfig(path: string, depth = 0): [key: string, value: string][] {
  const text = (depth > MAX_INCLUDE_DEPTH ? undefined : readText(path)) ?? '';
  const entries: [string, string][] = [];
  let section = '';
  for (const [, header, name, written = 'true'] of text.replaceAll('\r', '').matchAll(ENTRY)) {
    section = header ?? section;
    if (!name) continue;
    const key = `${section}.${name}`.toLowerCase();
    const value = written.trim().replace(/\\\n|"|\\(.)/g, '$1');
    if (key !== 'include.path') entries.push([key, value]);
    else entries.push(...readConfig(resolvePath(dirname(path), value), depth + 1));
  }
  return entries;
}

function resolvePath(folder: string, path: string): string {
  return path.startsWith('~/') ? join(homedir(), path.slice(2)) : resolve(folder, path);
}
