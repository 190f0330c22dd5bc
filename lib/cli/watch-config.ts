import { resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { isFile } from '../config/find.ts';
import { isWithin } from '../config/globs.ts';
import {
  configFilesOf,
  differsAsConfig,
  mayBeNestedConfig,
  ruleFoldersOf,
} from '../project/config-files.ts';
import { isCode } from '../project/disk-view.ts';
import { DiskWatcher } from '../project/disk-watcher.ts';
import type { DiskEvent } from '../project/live-outcomes.ts';
import { readText } from '../project/read-source.ts';
import { statOf } from '../project/stat.ts';
import type { CheckValues } from './check-flags.ts';
import { notify } from './terminal.ts';

const MAY_BE_CONFIG = /(?:\.[cm]?[jt]s|\.json|\.ya?ml|rc)$/;

/** The text of the files that a process has loaded for good: config, rules, reporter and baseline. */
export class ConfigSnapshot {
  readonly #configuration: Configuration;
  readonly #texts: Map<string, string | undefined>;
  readonly #ruleFolders: string[];

  constructor(configuration: Configuration, values: CheckValues) {
    this.#configuration = configuration;
    this.#texts = new Map(filesOf(configuration, values).map((path) => [path, readText(path)]));
    this.#ruleFolders = ruleFoldersOf(configuration);
  }

  get paths(): string[] {
    return [...this.#texts.keys(), ...this.#ruleFolders];
  }

  /** @param events Where to look. Without them, at every file. */
  isOutdated(events?: ReadonlyMap<string, DiskEvent>): boolean {
    return [...(events ?? this.#texts).keys()].some((path) =>
      this.#texts.has(path) || mayBeNestedConfig(path, this.#configuration)
        ? differsAsConfig(path, this.#texts.get(path))
        : events?.get(path) === 'file' && this.#mayBeRule(path),
    );
  }

  #mayBeRule(path: string): boolean {
    return isCode(path) && isFile(path) && this.#ruleFolders.some((it) => isWithin(it, path));
  }
}

/**
 * Waits for a change that may have repaired a config. A broken one does not tell all its files.
 * @param error Why it cannot be used.
 * @param values The flags.
 * @param onReady Is called once no change can be missed.
 */
export async function waitForRepair(
  error: Error,
  values: CheckValues,
  onReady: () => void,
): Promise<void> {
  const blamed = resolve(error.message.split(': ', 1)[0]!);
  const files = [...filesOf(undefined, values), ...(isFile(blamed) ? [blamed] : [])];
  const watcher = new DiskWatcher(notify);
  await watcher.addFolders([process.cwd()]);
  await watcher.addPaths(files);
  if (files.some(hasChangedSinceStart)) return;
  onReady();
  for (;;) {
    const paths = [...(await watcher.next()).keys()];
    if (paths.some((path) => files.includes(path) || MAY_BE_CONFIG.test(path))) return;
  }
}

function filesOf(configuration: Configuration | undefined, values: CheckValues): string[] {
  const files = configFilesOf(configuration, values.config);
  return values.baseline === undefined ? files : [...files, resolve(values.baseline)];
}

/** A time in the future is that of a server whose clock is ahead. */
function hasChangedSinceStart(path: string): boolean {
  const time = statOf(path)?.ctimeMs ?? 0;
  return time > performance.timeOrigin && time <= Date.now();
}
