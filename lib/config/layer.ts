import { dirname, resolve } from 'node:path';
import { ConfigError } from './config-error.ts';
import type { Config, Override } from './config.ts';

/** What decides where the globs of an eslintrc start. */
export interface EslintrcPlace {
  readonly folder: string;
  readonly cwd: string;
  /** Whether ESLint would find it by its name. */
  readonly isFound: boolean;
}

/** The files of an override. */
export interface Filter extends Pick<Override, 'files' | 'excludedFiles'> {
  /** If it is in an eslintrc, whose globs mean what they do to ESLint. */
  readonly eslintrc?: EslintrcPlace;
}

/** A config, a preset under it, or an override in either. */
export interface Layer {
  readonly config: Config;
  /** What a message calls it: its file, or the preset's name. */
  readonly source: string;
  /** Whether it is a built-in preset, or a plugin's. */
  readonly isPreset?: boolean;
  /** Where in that file it stands, such as `overrides[0].`. */
  readonly prefix?: string;
  /** Where the modules that it names are looked for. */
  readonly folder: string;
  /** It applies to the files that match all of these. */
  readonly only?: readonly Filter[];
  /** If it is an eslintrc, or a part of one. */
  readonly eslintrc?: EslintrcPlace;
  /** Files to skip, in the syntax of `.gitignore`. */
  readonly ignorePatterns?: readonly string[];
}

/** Where a config's paths and globs start. */
export function folderOf({ configPath }: Config): string {
  return configPath ? dirname(resolve(configPath)) : process.cwd();
}

export function lastValueOf<Key extends keyof Config>(
  key: Key,
  layers: readonly Layer[],
): Config[Key] | undefined {
  return layers.findLast(({ config }) => config[key] !== undefined)?.config[key];
}

/**
 * @param layer A config that another builds on.
 * @param outer Those that have led to it.
 */
export function checkCycle({ source }: Layer, outer: readonly Layer[]): void {
  if (outer.some((it) => it.source === source)) {
    throw new ConfigError(outer.at(-1)!.source, `\`${source}\` extends itself`);
  }
}
