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
import { notify } from './terminal.ts';
import { ConfigSnapshot, waitForRepair } from './watch-config.ts';
import { Screen } from './watch-screen.ts';

const WAITING = 'watching for changes; press Ctrl+C to stop';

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
  const screen = new Screen();
  if (!isFirst) screen.clear();
  try {
    await watchFiles(values, paths, isFirst, screen);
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
  screen: Screen,
): Promise<void> {
  const configuration = configurationFor(values);
  configuration.notices.forEach(screen.pin);
  const { task, processFiles, notices } = await prepareProcessing(values, configuration);
  const report = prepareReport(values, configuration, task.mode);
  const sift = prepareBaseline(values);

  function list(mayBeMissing = true): string[] {
    const notices: string[] = [];
    const find = mayBeMissing ? findRemainingFiles : findFiles;
    const files = find(paths, configuration, (it) => notices.push(it));
    screen.fileNotices = [...notices, ...setupNotices(files, configuration)];
    return files;
  }

  const found = list(!isFirst);
  const config = new ConfigSnapshot(configuration, values);
  const folders = paths.map(folderOf);
  const roots = [...folders.map((it) => join(it, 'file')), ...found].map((path) =>
    task.host.view.rootOf(resolve(path)),
  );
  const watcher = new DiskWatcher(screen.pin);
  await watcher.addFolders([...roots, ...folders]);
  await watcher.addPaths([...config.paths, ...[...new Set(roots)].flatMap(settingsAbove)]);
  if (config.isOutdated()) return;
  // Listed again, as a file that came before the watcher was ready has had no event.
  const live = new LiveOutcomes(task, await processFiles(list()), list);

  async function show(startedAt?: number): Promise<void> {
    if (startedAt !== undefined) screen.clear();
    notices().forEach(screen.pin);
    screen.showNotices();
    if (live.outcomes.length === 0) notify('there are no files to check');
    // A report takes out of its lists what it does not show, and must not count earlier fixes.
    const copies = sift(live.outcomes).map((it) => ({
      ...it,
      problems: [...it.problems],
      isFixed: false,
    }));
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

/** What has gone may come back, and the rest is still checked. */
const findRemainingFiles: typeof findFiles = (paths, configuration, tell) => {
  try {
    return findFiles(paths, configuration, tell);
  } catch (error) {
    if (!(error instanceof NoInputError)) throw error;
    tell?.(error.message);
    if (paths.length === 1) return [];
    return [...new Set(paths.flatMap((path) => findRemainingFiles([path], configuration, tell)))];
  }
};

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
