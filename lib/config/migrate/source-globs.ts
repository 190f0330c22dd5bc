/**
 * Other tools' globs in our own syntax, where a glob that names a folder takes all below it, and in
 * `files` a glob with no slash matches at any depth.
 * @module
 */
import { compileGlob, pathFrom } from '../globs.ts';
import type { FileFilter } from './source-config.ts';

type Globs = string | readonly string[];

/**
 * @param files A file must match one of these.
 * @param excluded And none of these.
 * @param matchBase Whether a glob with no slash matches at any depth, as it does in an `.eslintrc`.
 */
export function filterOf(files: Globs, excluded: Globs, matchBase: boolean): FileFilter {
  const convert = (globs: Globs): string[] =>
    [globs].flat().flatMap((glob) => mapGlob(glob, (it) => forFilesOnly(it, matchBase)));
  const all = convert(files);
  // ESLint takes a file that any one glob matches, and `!a` matches all but `a`.
  const [negated, ...more] = all.filter(isNegated);
  const others = all.filter((glob) => !isNegated(glob));
  const excludedFiles = convert(excluded);
  return {
    files: more.length > 0 ? ['**'] : negated ? ['**', negated, ...others] : others,
    ...(excludedFiles.length > 0 && { excludedFiles }),
  };
}

/** ESLint matches these globs against files alone: `src/*` does not reach into `src/deep`. */
function forFilesOnly(glob: string, matchBase: boolean): string[] {
  const anchored = matchBase || glob.includes('/') || glob === '**' ? glob : `./${glob}`;
  const name = glob.slice(glob.lastIndexOf('/') + 1);
  if (/\.|\*\*|\}$/.test(name) || /(?:^|\/)\*\*\/\*$/.test(glob)) return [anchored];
  return name.endsWith('*') ? [`${anchored}.*`] : [];
}

/** Patterns in the syntax of `.gitignore`, as globs for `excludeFiles`. */
export function fromIgnorePatterns(patterns: Globs): string[] {
  const globs = [patterns]
    .flat()
    .map((pattern) => pattern.trimEnd())
    .filter((pattern) => pattern !== '' && !pattern.startsWith('#'))
    .flatMap((pattern) =>
      mapGlob(pattern, (it) => {
        const literal = it.replace(/(?<!\\)[{(]/g, '\\$&');
        return [/\/./.test(it) ? literal.replace(/^\//, '') : `**/${literal}`];
      }),
    );
  return fromIgnores(globs);
}

/** ESLint's `ignores` as globs for `excludeFiles`, where a slash at the end does not rule out files. */
export function fromIgnores(globs: readonly string[]): string[] {
  return globs.flatMap((glob) => {
    if (!glob.endsWith('*/')) return glob;
    // To take back every folder only lets ESLint look inside them: their files stay ignored.
    return isNegated(glob) && /\*\*\/(?:\*\/)?$/.test(glob) ? [] : `${glob}*`;
  });
}

/**
 * Makes globs relative to the config that is being written.
 * @param globs As the source has them, in our syntax.
 * @param place Where the source is.
 * @param matchBase Whether a glob with no slash matches at any depth.
 */
export function rebase(globs: readonly string[], place: Place, matchBase = false): string[] {
  const { base, way } = place;
  if (base === '') return [...globs];
  const moved = (glob: string): string[] => {
    const whole = matchBase && !glob.includes('/') ? `**/${glob}` : glob.replace(/^\.\//, '');
    return base.startsWith('..') && !way.startsWith('..')
      ? below(whole, way)
      : [`${base}/${whole}`];
  };
  return globs.flatMap((glob) => mapGlob(glob, moved));
}

export function rebaseFilter({ files, excludedFiles }: FileFilter, place: Place): FileFilter {
  return {
    files: rebase(files, place, true),
    ...(excludedFiles && { excludedFiles: rebase(excludedFiles, place, true) }),
  };
}

/** Where a source config is, as seen from the one that is being written. */
export interface Place {
  /** The way to its folder, as in `packages/a` or `../..`. */
  readonly base: string;
  /** The way back. */
  readonly way: string;
}

export function placeOf(source: string, target: string): Place {
  return { base: pathFrom(target, source), way: pathFrom(source, target) };
}

/** What a glob asks of the files in a folder, if it can match any. */
function below(glob: string, folder: string): string[] {
  const parts = glob.replace(/\/$/, '').split('/');
  for (const name of folder.split('/')) {
    if (parts[0] === '**' || parts.length === 0) break;
    if (!compileGlob(parts.shift()!).match(name)) return [];
  }
  return [
    parts.length > 1 ? parts.join('/') : parts[0] && parts[0] !== '**' ? `./${parts[0]}` : '**',
  ];
}

function isNegated(glob: string): boolean {
  return /^!(?!\()/.test(glob);
}

function mapGlob(glob: string, change: (glob: string) => string[]): string[] {
  return isNegated(glob) ? change(glob.slice(1)).map((it) => `!${it}`) : change(glob);
}

/** Whether it is plain from their folders or their extensions that no file can pass both filters. */
export function areDisjoint(first: FileFilter, second: FileFilter): boolean {
  const [ours, theirs] = [first, second].map(({ files }) =>
    files.filter((glob) => !isNegated(glob)).flatMap((glob) => compileGlob(glob).globSet),
  );
  const start = (glob: string): string => /^(?:[\w.@-]+\/)*/.exec(glob.replace(/^\.\//, ''))![0];
  const end = (glob: string): string => /(?:\.[\w-]+)*$/.exec(glob)![0];
  return ours!.every((a) =>
    theirs!.every(
      (b) =>
        (!start(a).startsWith(start(b)) && !start(b).startsWith(start(a))) ||
        (!end(a).endsWith(end(b)) && !end(b).endsWith(end(a))),
    ),
  );
}
