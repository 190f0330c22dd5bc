import { extname } from 'node:path';

/** Why a path that the user gave has led to no file. */
export type SkipCause = 'excluded' | 'ignored' | 'empty';

const EXPLANATIONS: Record<SkipCause, string> = {
  excluded: 'excluded by the config or a flag; see `excludeFiles` and `--ignore-pattern`',
  ignored: 'ignored by git; to check an ignored file or directory, pass its own path',
  empty: 'no file has an extension that is checked; see `fileExtensions`',
};
const MAX_NAMED = 3;

/** One notice for each cause, as a commit hook may name hundreds of files. */
export function fruitlessPathNotices(causes: ReadonlyMap<string, SkipCause>): string[] {
  return Object.entries(EXPLANATIONS).flatMap(([cause, explanation]) => {
    const paths = [...causes.keys()].filter((path) => causes.get(path) === cause);
    if (paths.length === 0) return [];
    const named = paths.slice(0, MAX_NAMED).map((path) => `\`${path}\``);
    const rest = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : '';
    return [`nothing was checked for ${named.join(', ')}${rest}: ${explanation}`];
  });
}

/** Counts the components that were left out for want of `extract`. */
export function componentNotice(paths: readonly string[]): string {
  const extensions = paths.map((path) => extname(path).toLowerCase());
  const counts = [...new Set(extensions)]
    .sort()
    .map((extension) => `${extensions.filter((it) => it === extension).length} ${extension}`);
  const last = counts.pop()!;
  const list = counts.length > 0 ? `${counts.join(', ')} and ${last}` : last;
  return (
    `${list} ${paths.length === 1 ? 'file was' : 'files were'} not checked; add ` +
    '`"extract": true` to the config to check script blocks, or `"extract": false` to hide this notice'
  );
}
