import { resolve } from 'node:path';
import type { Config } from '../config/config.ts';
import { isFile, loadConfig } from '../config/find.ts';
import type { Values } from './flags.ts';

export const CONFIG_FLAGS = {
  config: {
    type: 'string',
    short: 'c',
    value: 'path',
    help: 'Use this config instead of searching for one',
  },
  preset: {
    type: 'string',
    short: 'p',
    value: 'name',
    help: 'Use this preset instead of the one in the config',
  },
  rulesdir: {
    type: 'string',
    multiple: true,
    value: 'directory',
    help: 'Load additional rules from this directory',
  },
} as const;

type ConfigValues = Values<typeof CONFIG_FLAGS>;

/** The config that the flags and the working folder lead to. */
export function configFrom(values: ConfigValues): Config {
  return withConfigFlags(findConfig(values), values);
}

/** The same, as it was written. */
export function findConfig({ config: path }: ConfigValues): Config {
  return loadConfig(path) ?? { preset: 'recommended' };
}

export function withConfigFlags(written: Config, { preset, rulesdir }: ConfigValues): Config {
  const config = { ...written };
  if (preset !== undefined) config.preset = fromWorkingFolder(preset);
  if (rulesdir) {
    config.additionalRules = [
      config.additionalRules ?? [],
      rulesdir.map((it) => resolve(it)),
    ].flat();
  }
  return config;
}

/** A path in a flag is relative to the working folder, and not to the config. */
export function fromWorkingFolder(name: string): string {
  return name.startsWith('.') || (name.includes('.') && isFile(name)) ? resolve(name) : name;
}
