import { dirname, isAbsolute, resolve } from 'node:path';
import type { Config } from '../config.ts';
import { Configuration } from '../configuration.ts';
import { isFile } from '../find.ts';
import { isForJscsAlone } from '../foreign-keys.ts';
import { pathFrom } from '../globs.ts';
import { PRESETS } from '../presets.ts';
import { placeOf, rebase } from './source-globs.ts';

/**
 * A `.jscsrc` is a config of ours already, but for its style rules.
 * @param written What the file holds.
 * @param source The file.
 * @param target The folder of our config.
 * @returns The config, and the keys that were dropped.
 * @throws {ConfigError} If it is invalid.
 */
export function readJscsrc(
  written: Config,
  source: string,
  target: string,
): { config: Config; dropped: string[] } {
  const { registry } = new Configuration({ ...written, configPath: source });
  const dropped = Object.keys(written).filter((key) => isForJscsAlone(key) && !registry.find(key));
  const kept = Object.entries(written).filter(([key]) => !dropped.includes(key));
  const config: Config = Object.fromEntries(kept);
  const { preset, excludeFiles, additionalRules, plugins, errorFilter } = config;

  const folder = dirname(source);
  const moved = <Item>(item: Item, isPath = false): Item | string =>
    typeof item === 'string' &&
    folder !== target &&
    !isAbsolute(item) &&
    (isPath || item.startsWith('.') || isFile(resolve(folder, item)))
      ? `./${pathFrom(target, resolve(folder, item))}`.replace(/^\.\/(?=\.\.\/)/, '')
      : item;
  const isIdle =
    typeof preset === 'string' && Object.keys(PRESETS[preset] ?? { preset }).length === 0;
  return {
    config: {
      ...config,
      preset: isIdle ? undefined : moved(preset),
      excludeFiles: excludeFiles && rebase(excludeFiles, placeOf(folder, target)),
      additionalRules: additionalRules?.map((it) => moved(it, true)),
      plugins: plugins?.map((it) => moved(it)),
      errorFilter: moved(errorFilter),
    },
    dropped: isIdle ? [`preset ${preset}`, ...dropped] : dropped,
  };
}
