import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { namesIn, textOf } from './disk.ts';
import { resolveModule } from './modules.ts';
import { readConfigFile, readNamedConfig } from './read.ts';

const EXTENSIONS = ['js', 'mjs', 'cjs', 'json', 'jsonc', 'ts', 'mts', 'cts'];
const JSCS_NAMES = ['package.json', '.jscsrc', '.jscs.json', '.jscs.yaml'];

export const OWN_NAMES = EXTENSIONS.map((it) => `tagwright.config.${it}`);
/** In the order in which they are looked for. */
export const CONFIG_NAMES = [...OWN_NAMES, ...JSCS_NAMES];

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false; // A part of the path is a file, or may not be entered.
  }
}

/**
 * Reads the config at a path or in a package, or else looks for one from a folder upward.
 * @returns The config, with its `configPath`; undefined if none was named and none is found.
 * @throws {ConfigError} If the one named is missing, or the one found cannot be read.
 */
export function loadConfig(path?: string, cwd = process.cwd()): Config | undefined {
  if (path !== undefined) {
    const file = isFile(resolve(cwd, path))
      ? resolve(cwd, path)
      : resolveModule([path], resolve(cwd));
    const config = file === undefined ? undefined : readAt(file, true);
    if (config) return config;
    throw new ConfigError(
      path,
      file ? 'it has no `jscsConfig`' : 'there is no such config file',
      true,
    );
  }
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    for (const name of CONFIG_NAMES) {
      const config = isFile(join(folder, name)) && readAt(join(folder, name));
      if (config) return config;
    }
    if (dirname(folder) === folder) return undefined;
  }
}

/** The config in a folder, found without running it. */
export function configFileIn(folder: string, names = namesIn(folder)): string | undefined {
  return CONFIG_NAMES.filter((name) => names.includes(name))
    .map((name) => join(folder, name))
    .find((path) => (path.endsWith('package.json') ? hasJscsConfig(path) : isFile(path)));
}

/** A package.json that is broken, as a test's fixture may be, has none. */
function hasJscsConfig(path: string): boolean {
  try {
    return textOf(path).includes('"jscsConfig"') && readConfigFile(path) !== undefined;
  } catch {
    return false;
  }
}

function readAt(configPath: string, named = false): Config | undefined {
  const content = named ? readNamedConfig(configPath) : readConfigFile(configPath);
  return content && { ...content, configPath };
}
