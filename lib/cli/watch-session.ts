import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ConfigError } from '../config/config-error.ts';
import { setupNotices } from '../config/setup-notices.ts';
import { DiskWatcher } from '../project/disk-watcher.ts';
import { findFiles, NoInputError } from '../project/find-files.ts';
import { LiveOutcomes } from '../project/live-outcomes.ts';
import { statOf } from '../project/stat.ts';
import { prepareBaseline } from './baselines.ts';
import { configurationFor, type CheckValues } from './check-flags.ts';
import { Failure } from './exit.ts';
import { prepareProcessing } from './process-files.ts';
import { prepareReport } from './report.ts';
import { notify, print } from './terminal.ts';
import { ConfigSnapshot, waitForRepair } from './watch-config.ts';

const WAITING = 'watching for changes; press Ctrl+C to stop';
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/**
 * Reports on the files after each change, until the config or a rule changes.
 * @param values The flags.
 * @param paths What to check.
 * @param isFirst Whether the user has just typed the command, so that a mistake in it ends it.
 */
export async function watchUntilConfigChanges(
  values: CheckValues,
  paths: readonly string[],
  isFirst: boolean,
): Promise<void> {
  if (!isFirst) clearScreen();
  try {
    await watchFiles(values, paths, isFirst);
  } catch (error) {
    const isMistyped = error instanceof Failure || (error instanceof ConfigError && error.notFound);
    if (isMistyped ? isFirst : !(error instanceof ConfigError)) throw error;
    notify((error as Error).message);
    await waitForRepair(error as Error, values, () => notify(WAITING));
  }
}

async function watchFiles(
  values: CheckValues,
  paths: readonly string[],
  isFirst: boolean,
): Promise<void> {
  const told = new Set<string>();
  const tell = (notice: string): void => {
    if (!told.has(notice)) notify(notice);
    told.add(notice);
  };
  const configuration = configurationFor(values);
  configuration.notices.forEach(tell);
  const { task, processFiles, notices } = await prepareProcessing(values, configuration);
  const report = prepareReport(values, configuration);
  const sift = prepareBaseline(values);

  function list(named = paths): string[] {
    try {
      return findFiles(named, configuration, tell);
    } catch (error) {
      if (!(error instanceof NoInputError)) throw error;
      tell(error.message);
      // What has gone may come back, and the rest is still checked.
      return named.length === 1 ? [] : [...new Set(named.flatMap((path) => list([path])))];
    }
  }

  const found = isFirst ? findFiles(paths, configuration, tell) : list();
  setupNotices(found, configuration).forEach(tell);
  const config = new ConfigSnapshot(configuration, values);
  const folders = paths.map(folderOf);
  const roots = [...folders.map((it) => join(it, 'file')), ...found].map((path) =>
    task.host.view.rootOf(resolve(path)),
  );
  const watcher = new DiskWatcher(tell);
  await watcher.addFolders([...roots, ...folders]);
  await watcher.addPaths([...config.paths, ...[...new Set(roots)].flatMap(settingsAbove)]);
  if (config.isOutdated()) return;
  // Listed again, as a file that came before the watcher was ready has had no event.
  const live = new LiveOutcomes(task, await processFiles(list()), list);

  async function show(startedAt?: number): Promise<void> {
    if (startedAt !== undefined) clearScreen();
    notices().forEach(tell);
    if (live.outcomes.length === 0) notify('there are no files to check');
    // A report takes out of its lists what it does not show.
    const copies = sift(live.outcomes).map((it) => ({ ...it, problems: [...it.problems] }));
    await report(copies, process.stdout, startedAt);
  }

  await show();
  for (let [hasShown, isBehind, startedAt] = [true, false, 0]; ;) {
    // Each further file waits its turn behind the next edit.
    for (await setImmediate(); !live.isSettled && !watcher.hasEvents; await setImmediate())
      isBehind = live.settle() || isBehind;
    if (live.isSettled && (hasShown || isBehind)) {
      if (isBehind) await show(startedAt);
      await watcher.addPaths(live.paths);
      notify(WAITING);
      hasShown = isBehind = false;
    }

    const events = await watcher.next();
    startedAt = performance.now();
    if (config.isOutdated(events)) return;
    if ([...events.keys()].some((it) => basename(it) === '.gitignore')) await watcher.rescan();
    if (!live.apply(events)) continue;
    await show(startedAt);
    [hasShown, isBehind] = [true, false];
  }
}

/** The folder that a path is, or that a file or a glob is in. */
function folderOf(path: string): string {
  const folder = resolve(path);
  return statOf(folder)?.isDirectory() ? folder : folderOf(dirname(folder));
}

/** The files above a project that bear on it, up to the root of its repository. */
function settingsAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder || statOf(join(folder, '.git'))) return [];
  const names = ['.gitignore', 'package.json', 'tsconfig.json', 'jsconfig.json'];
  return [...names.map((name) => join(parent, name)).filter(statOf), ...settingsAbove(parent)];
}

function clearScreen(): void {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') print(CLEAR_SCREEN);
}
