import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { resolveModule } from './modules.ts';
import { readConfigFile } from './read.ts';

export const OWN_NAMES = ['js', 'mjs', 'cjs', 'json'].map((it) => `tagwright.config.${it}`);
const NAMES = [...OWN_NAMES, 'package.json', '.jscsrc', '.jscs.json', '.jscs.yaml'];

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
    for (const name of NAMES) {
      const config = isFile(join(folder, name)) && readAt(join(folder, name));
      if (config) return config;
    }
    if (dirname(folder) === folder) return undefined;
  }
}

function readAt(configPath: string, named = false): Config | undefined {
  const content = readConfigFile(configPath, named);
  return content && { ...content, configPath };
}
