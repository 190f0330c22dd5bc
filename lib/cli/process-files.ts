import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import type { Settings } from '../engine/check.ts';
import type { Cache } from '../project/cache.ts';
import { Observer } from '../project/observations.ts';
import { processFile, type Mode, type Outcome, type Task } from '../project/process-file.ts';
import { threadCount } from '../project/thread-count.ts';
import { Workspace } from '../project/workspace.ts';
import type { CheckValues } from './check-flags.ts';
import { parseInteger, usageError } from './flags.ts';
import { Progress } from './progress.ts';
import { tuneFor } from './tune.ts';

const CACHE_LOCATION = '.tagwrightcache';

/** What a worker thread makes its task from. */
export interface Recipe {
  readonly values: CheckValues;
  readonly mode: Mode;
  readonly forCache: boolean;
}

export function taskFrom(
  { values, mode, forCache }: Recipe,
  configuration: Configuration,
): Task & { host: Workspace } {
  const host = new Workspace(configuration);
  const observer = forCache ? new Observer(host) : undefined;
  return { configuration, host, observer, mode, unsafe: values['fix-unsafe'] };
}

/**
 * Gives the files' outcomes in their order, whether from the cache, this thread or another. A file
 * with settings of its own is checked on this thread, and the cache never hears of it.
 */
type ProcessFiles = (
  files: readonly string[],
  mode: Mode,
  ownSettings?: ReadonlyMap<string, Settings>,
) => Promise<{ outcomes: Outcome[]; notices: string[] }>;

/** @throws {Failure} If a flag about the cache or the threads is wrong. */
export async function prepareProcessing(
  values: CheckValues,
  configuration: Configuration,
): Promise<ProcessFiles> {
  const jobs = values.jobs === undefined ? undefined : parseInteger('jobs', values.jobs, 1);
  const cache = await openCache(values, configuration);

  return async (found, mode, ownSettings) => {
    const recipe: Recipe = { values, mode, forCache: cache !== undefined };
    const task = taskFrom(recipe, configuration);
    const files = cache ? found.filter((file) => !cache.isKeptIn(file)) : found;
    const outcomes = new Map(
      files.map((file) => {
        const settings = ownSettings?.get(file);
        return [
          file,
          settings ? processFile(file, { ...task, settings }) : cache?.find(file, task),
        ];
      }),
    );
    const unknown = files.filter((file) => !outcomes.get(file));
    tuneFor(unknown.length);
    const progress = new Progress(unknown.length);
    const deliver = (outcome: Outcome): void => {
      outcomes.set(outcome.filename, outcome);
      cache?.add(outcome);
      progress.advance();
    };

    const threads = threadCount(unknown, jobs);
    const notices: string[] = [];
    if (threads > 1) {
      const { processOnThreads } = await import('../project/threads.ts');
      const pool = { size: threads - 1, script: new URL('worker.js', import.meta.url), recipe };
      notices.push(...(await processOnThreads(unknown, task, pool, deliver)));
    } else {
      for (const file of unknown) deliver(processFile(file, task));
    }

    notices.push(...task.host.notices);
    try {
      cache?.save();
    } catch (error) {
      notices.push(`cannot write the cache to ${cache!.path}: ${causeOf(error)}`);
    }
    return { outcomes: files.map((file) => outcomes.get(file)!), notices };
  };
}

async function openCache(
  { cache, 'cache-location': location }: CheckValues,
  configuration: Configuration,
): Promise<Cache | undefined> {
  if (!cache && location === undefined) return undefined;
  if (location === '') throw usageError('`--cache-location` needs a value');
  const { Cache } = await import('../project/cache.ts');
  return new Cache(location ?? CACHE_LOCATION, configuration);
}
