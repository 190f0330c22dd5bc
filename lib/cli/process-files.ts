import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import type { Settings } from '../engine/check.ts';
import { FixWriter } from '../project/fix-writer.ts';
import { Observer } from '../project/observations.ts';
import { processFile, type Mode, type Outcome, type Task } from '../project/process-file.ts';
import { threadCount } from '../project/thread-count.ts';
import { Workspace } from '../project/workspace.ts';
import { parserNotices } from '../source/parse.ts';
import type { CheckValues } from './check-flags.ts';
import { parseInteger, usageError } from './flags.ts';
import { Progress } from './progress.ts';
import { tuneFor } from './tune.ts';

const CACHE_LOCATION = '.tagwrightcache';

/** What a worker thread makes its task from. */
export interface Recipe {
  readonly values: CheckValues;
  readonly mode: Mode;
  /** Whether outcomes are kept, and so need their observations. */
  readonly observes: boolean;
}

export function taskFrom(
  { values, mode, observes }: Recipe,
  configuration: Configuration,
): Task & { host: Workspace } {
  const host = new Workspace(configuration);
  const observer = observes ? new Observer(host) : undefined;
  return { configuration, host, observer, mode, unsafe: values['fix-unsafe'] };
}

export function modeOf(values: CheckValues, fixByDefault: boolean): Mode {
  if (values['fix-dry-run']) return 'diff';
  return values.fix || values['fix-unsafe'] || fixByDefault ? 'fix' : 'check';
}

/** How the files of a run are processed. */
export interface Processing {
  readonly task: Task & { host: Workspace };
  /**
   * Gives the files' outcomes in their order, whether from the cache, this thread or another. A file
   * with settings of its own is checked on this thread, and the cache never hears of it.
   */
  readonly processFiles: (
    files: readonly string[],
    options?: { mode?: Mode; ownSettings?: ReadonlyMap<string, Settings> },
  ) => Promise<Outcome[]>;
  /** All that have come up so far. */
  readonly notices: () => string[];
}

/** @throws {Failure} If a flag about the cache or the threads is wrong. */
export async function prepareProcessing(
  values: CheckValues,
  configuration: Configuration,
): Promise<Processing> {
  const jobs = values.jobs === undefined ? undefined : parseInteger('jobs', values.jobs, 1);
  const location = cacheLocation(values);
  const observes = location !== undefined || values.watch === true;
  const usual: Recipe = { values, mode: modeOf(values, configuration.fix), observes };
  const usualTask = taskFrom(usual, configuration);
  const cache =
    location === undefined
      ? undefined
      : new (await import('../project/cache.ts')).Cache(
          location,
          configuration,
          usualTask.observer!,
        );
  const notices: string[] = [];

  const processFiles: Processing['processFiles'] = async (found, options = {}) => {
    const { mode = usual.mode, ownSettings } = options;
    const task = { ...usualTask, mode };
    const files = cache ? found.filter((file) => !cache.isKeptIn(file)) : found;
    const outcomes = new Map<string, Outcome | undefined>();
    const writer = new FixWriter(task, (outcome) => outcomes.set(outcome.filename, outcome));
    for (const file of files) {
      const settings = ownSettings?.get(file);
      if (settings) writer.add(processFile(file, { ...task, settings, defersWrites: true }));
      else outcomes.set(file, cache?.find(file, task));
    }
    await writer.flush();
    const unknown = files.filter((file) => !outcomes.get(file));
    tuneFor(unknown.length);
    const progress = new Progress(unknown.length);
    const deliver = (outcome: Outcome): void => {
      outcomes.set(outcome.filename, outcome);
      cache?.add(outcome);
      progress.advance();
    };

    const threads = threadCount(unknown, jobs);
    // The pool also writes fixes, in a way that Ctrl-C cannot cut short.
    if (threads > 1 || mode === 'fix') {
      const { processOnThreads } = await import('../project/threads.ts');
      const script = new URL('worker.js', import.meta.url);
      const pool = { size: threads - 1, script, recipe: { ...usual, mode } };
      notices.push(...(await processOnThreads(unknown, task, pool, deliver)));
    } else {
      for (const file of unknown) deliver(processFile(file, task));
    }

    try {
      cache?.save();
    } catch (error) {
      notices.push(`cannot write the cache to ${cache!.path}: ${causeOf(error)}`);
    }
    return files.map((file) => outcomes.get(file)!);
  };
  return {
    task: usualTask,
    processFiles,
    notices: () => [...new Set([...notices, ...usualTask.host.notices, ...parserNotices()])],
  };
}

function cacheLocation({ cache, 'cache-location': location }: CheckValues): string | undefined {
  if (location === '') throw usageError('`--cache-location` needs a value');
  return location ?? (cache ? CACHE_LOCATION : undefined);
}
