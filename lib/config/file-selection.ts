/**
 * Which files a config is for.
 * @module
 */
import { basename } from 'node:path';
import { createEslintIgnore, createEslintMatcher } from './eslintrc-files.ts';
import { createIgnoreMatcher, createMatcher, type PathTest } from './globs.ts';
import { lastValueOf, type Layer } from './layer.ts';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];
/** What `"extract": true` stands for. */
export const MARKUP = '*.{htm,html,xhtml,vue,svelte,astro}';

export interface FileSelection {
  readonly isExcluded: PathTest;
  /** Whether it is a file whose script blocks are checked. */
  readonly extracts: PathTest;
  /** As in jscs, an extension may also be a whole file name, or `*`. */
  readonly hasExtension: PathTest;
}

/**
 * @param layers Those of one config.
 * @param folder That config's folder.
 * @param ignorePatterns More files to skip, from the working folder.
 */
export function fileSelectionOf(
  layers: readonly Layer[],
  folder: string,
  ignorePatterns: readonly string[],
): FileSelection {
  const excluded = createMatcher(
    layers.flatMap((it) => it.config.excludeFiles ?? []),
    folder,
  );
  const eslintrc = layers.find((it) => it.eslintrc)?.eslintrc;
  const ignoring = layers
    .filter((it) => it.ignorePatterns?.length)
    .map((it) => ({ patterns: it.ignorePatterns!, tests: filtersOf(it, folder) }));
  const ignored = eslintrc
    ? createEslintIgnore(eslintrc, ignoring, ignorePatterns)
    : createIgnoreMatcher(ignorePatterns, process.cwd());

  const extract = lastValueOf('extract', layers);
  const extracts = createMatcher(extract === true ? MARKUP : extract || [], folder, true);
  const extensions = [lastValueOf('fileExtensions', layers) ?? EXTENSIONS]
    .flat()
    .map((it) => it.toLowerCase());
  const suffixes = extensions.map((it) => (it === '*' ? '' : it.startsWith('.') ? it : `.${it}`));

  return {
    isExcluded: (path) => excluded(path) || ignored(path),
    extracts,
    hasExtension(path) {
      const name = basename(path).toLowerCase();
      return (
        suffixes.some((it) => name.endsWith(it)) || extensions.includes(name) || extracts(path)
      );
    },
  };
}

/** The tests that a file must pass for a layer to apply: one for each override that it is in. */
export function filtersOf({ only = [] }: Layer, folder: string): PathTest[] {
  return only.map(({ files, excludedFiles = [], eslintrc }) => {
    const [included, excluded] = [files, excludedFiles].map((globs) =>
      eslintrc ? createEslintMatcher(globs, eslintrc) : createMatcher(globs, folder, true),
    );
    return (path) => included!(path) && !excluded!(path);
  });
}
