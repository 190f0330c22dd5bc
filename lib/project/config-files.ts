import { basename, dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Configuration } from '../config/configuration.ts';
import { CONFIG_NAMES, isFile } from '../config/find.ts';
import { mayHoldNestedConfig } from '../config/nested-configs.ts';
import { filesOfUserCode } from '../config/user-code.ts';
import { readText } from './read-source.ts';
import { fieldsIn } from './settings-change.ts';
import { statOf } from './stat.ts';

const FROM_FIRST_GLOB = /[^/]*[*?[{(].*/;
const KEYS_IN_PACKAGE = ['jscsConfig', 'eslintConfig'];

/**
 * The files that a config is made of, with its users' rules, and the places where another config
 * would be found first.
 * @param configuration Undefined if it cannot be loaded.
 * @param named The config that the user has named, if any.
 */
export function configFilesOf(configuration: Configuration | undefined, named?: string): string[] {
  const sources = (configuration?.layers ?? []).map(({ source }) => resolve(source)).filter(isFile);
  const files = [...sources, ...filesOfUserCode()];
  if (named !== undefined) return [...files, resolve(named)];
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const places = CONFIG_NAMES.map((name) => join(folder, name));
    files.push(...places);
    if (dirname(folder) === folder || places.some((it) => sources.includes(it))) return files;
  }
}

/** Whether a file may be a nested config, which need not have been loaded yet. */
export function mayBeNestedConfig(path: string, { main }: Configuration): boolean {
  return (
    main.nestedConfigs === true &&
    CONFIG_NAMES.includes(basename(path)) &&
    mayHoldNestedConfig(dirname(path), main.folder)
  );
}

/** The folders in which a new file may be a new rule. */
export function ruleFoldersOf({ layers }: Configuration): string[] {
  return layers
    .flatMap(({ config, folder }) =>
      (config.additionalRules ?? []).flatMap((entry) =>
        typeof entry === 'string' ? resolve(folder, entry.replace(FROM_FIRST_GLOB, '')) : [],
      ),
    )
    .filter((path) => statOf(path)?.isDirectory());
}

/** Whether a file of the config says something else than it did. Most of a package.json is no config. */
export function differsAsConfig(path: string, oldText: string | undefined): boolean {
  const text = readText(path);
  if (basename(path) !== 'package.json') return text !== oldText;
  const [before, after] = [fieldsIn(oldText), fieldsIn(text)];
  return KEYS_IN_PACKAGE.some((key) => !isDeepStrictEqual(before[key], after[key]));
}
