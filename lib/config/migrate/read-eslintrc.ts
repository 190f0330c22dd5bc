import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRecord } from '../../engine/schema.ts';
import { DOT_FILES, eslintignoreIn } from '../eslintrc-files.ts';
import { eslintrcLayers } from '../eslintrc.ts';
import { isFile } from '../find.ts';
import { createMatcher } from '../globs.ts';
import type { Layer } from '../layer.ts';
import { readObject } from '../read.ts';
import type { Block, Losses, SourceConfig } from './source-config.ts';
import { filterOf, fromIgnorePatterns, placeOf, rebase, rebaseFilter } from './source-globs.ts';

/** In the order in which ESLint looks for them. */
const ESLINTRC_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((it) => `.eslintrc${it}`);

/** A config file, and the folder that its globs start from. */
interface Eslintrc {
  readonly source: string;
  readonly root: string;
  readonly config: Record<string, unknown>;
}

/**
 * Reads an `.eslintrc`, along with those in the folders above and below it, as ESLint does.
 * @param main The one that was named or found.
 * @param target The folder of our config.
 * @param losses Gets what cannot be carried over.
 */
export function readEslintrc(main: Eslintrc, target: string, losses: Losses): SourceConfig {
  const blocks: Block[] = [];
  const excludeFiles: string[] = [];

  function add({ source, root, config }: Eslintrc, isNested: boolean): void {
    const place = placeOf(root, target);
    const folder = isNested ? [rebaseFilter({ files: ['**'] }, place)] : [];
    if (isNested && config.root) blocks.push({ filters: folder, isRoot: true });
    if (config.noInlineConfig) losses.set('noInlineConfig', 'directives always apply');

    const file: Layer = { config, source, folder: dirname(source) };
    const layers = eslintrcLayers(file, (name, cause) => losses.set(`extends: ${name}`, cause));
    const ignore = (patterns: readonly string[]): void =>
      void excludeFiles.push(...rebase(fromIgnorePatterns(patterns), place));
    // Dot files and `.eslintignore` are for a whole run of ESLint.
    if (root === main.root) ignore([DOT_FILES]);
    for (const layer of layers) {
      const { rules, settings, globals } = layer.config as Block & {
        settings?: { jsdoc?: unknown };
      };
      const filters = (layer.only ?? []).map(({ files, excludedFiles = [] }) =>
        rebaseFilter(filterOf(files, excludedFiles, true), place),
      );
      blocks.push({ filters: [...folder, ...filters], rules, settings: settings?.jsdoc, globals });
      ignore(layer.ignorePatterns ?? []);
    }
    if (root === main.root) ignore(eslintignoreIn(root));
  }

  function addBelow(folder: string): void {
    const isExcluded = createMatcher(excludeFiles, target);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory() || entry.name === 'node_modules' || isExcluded(path)) continue;
      const nested = eslintrcIn(path);
      if (nested) add(nested, true);
      addBelow(path);
    }
  }

  // ESLint gives a config that it finds by its name a place among others, and one of another name none.
  const isFound = eslintrcIn(main.root)?.source === main.source;
  for (const above of isFound ? configsAbove(main) : []) add(above, false);
  add(main, false);
  if (isFound) addBelow(main.root);
  return { blocks, excludeFiles };
}

/** The one that ESLint would take in a folder. */
export function eslintrcIn(root: string): Eslintrc | undefined {
  for (const source of [...ESLINTRC_NAMES, 'package.json'].map((name) => join(root, name))) {
    const config = isFile(source) && readEslintrcFile(source);
    if (config) return { source, root, config };
  }
  return undefined;
}

function configsAbove({ root, config }: Eslintrc): Eslintrc[] {
  if (config.root) return [];
  for (let folder = root; dirname(folder) !== folder;) {
    const above = eslintrcIn((folder = dirname(folder)));
    if (above) return [...configsAbove(above), above];
  }
  return [];
}

/** Undefined for a package.json with no `eslintConfig`. */
function readEslintrcFile(path: string): Record<string, unknown> | undefined {
  if (basename(path) !== 'package.json') return readObject(path);
  const { eslintConfig } = readObject(path);
  return isRecord(eslintConfig) ? eslintConfig : undefined;
}
