import { dirname, join, resolve } from 'node:path';
import type { Config } from './config.ts';
import { configFileIn, loadConfig } from './find.ts';
import { isWithin } from './globs.ts';
import type { MergedConfig } from './merged-config.ts';

/** An installed package's config is for its authors, and must not be run here. */
const INSTALLED = /(?:^|[\\/])node_modules(?:[\\/]|$)/;

/**
 * Whether a config in a folder would be a nested one.
 * @param folder An absolute path.
 * @param main The main config's folder.
 */
export function mayHoldNestedConfig(folder: string, main: string): boolean {
  const inner = folder.startsWith(main) ? folder.slice(main.length) : folder;
  return !isWithin(folder, main) && !INSTALLED.test(inner) && dirname(folder) !== folder;
}

/** Finds the nearest config of each file, and loads each config once. */
export class NestedConfigs {
  readonly loaded: MergedConfig[] = [];
  readonly #main: MergedConfig;
  readonly #merge: (config: Config) => MergedConfig;
  readonly #byFolder = new Map<string, MergedConfig>();

  constructor(main: MergedConfig, merge: (config: Config) => MergedConfig) {
    this.#main = main;
    this.#merge = merge;
  }

  nearestTo(path: string): MergedConfig {
    return this.#configOf(dirname(resolve(path)));
  }

  #configOf(folder: string): MergedConfig {
    let config = this.#byFolder.get(folder);
    if (!config) this.#byFolder.set(folder, (config = this.#find(folder)));
    return config;
  }

  #find(folder: string): MergedConfig {
    if (!mayHoldNestedConfig(folder, this.#main.folder)) return this.#main;
    const outer = this.#configOf(dirname(folder));
    const path = configFileIn(folder);
    // A vendored folder stays excluded, whatever config came with it.
    if (!path || outer.files.isExcluded(join(folder, 'any-file'))) return outer;
    const config = this.#merge(loadConfig(path)!);
    this.loaded.push(config);
    return config;
  }
}
