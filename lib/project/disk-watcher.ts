import { basename, dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch, type ChokidarOptions, type FSWatcher } from 'chokidar';
import { causeOf } from '../config/config-error.ts';
import { isInstalled } from '../config/globs.ts';
import { remember } from '../source/memo.ts';
import { gitignoresAbove, isIgnored, withGitignoreIn, type Gitignores } from './gitignore.ts';
import type { DiskEvent } from './live-outcomes.ts';
import type { Notify } from './settings-file.ts';

/** In milliseconds: the events of one save, or of one checkout, come closer together than this. */
const QUIET = 15;
/** In milliseconds: a file that is written all the time must not hold up the others. */
const MAX_WAIT = 500;
const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);

/** Watches folders as a search of them sees them, and single files, and gathers the events. */
export class DiskWatcher {
  readonly #notify: Notify;
  readonly #trees = new Map<string, FSWatcher>();
  readonly #singles = new Set<string>();
  /** For each folder that is watched, the patterns that apply in it. */
  readonly #gitignores = new Map<string, Gitignores | undefined>();
  #events = new Map<string, DiskEvent>();
  #received = 0;
  #wake = (): void => {};

  constructor(notify: Notify) {
    this.#notify = notify;
  }

  get hasEvents(): boolean {
    return this.#events.size > 0;
  }

  /** Watches all in these folders, but for what git ignores and installed packages. */
  async addFolders(folders: Iterable<string>): Promise<void> {
    for (const folder of [...new Set(folders)].sort((a, b) => a.length - b.length)) {
      if (this.#gitignoresIn(folder)) continue;
      for (const [known, patterns] of this.#gitignores)
        if (!patterns) this.#gitignores.delete(known);
      this.#gitignores.set(folder, withGitignoreIn(folder, gitignoresAbove(folder)));
      const ignored: ChokidarOptions['ignored'] = (path, stats) =>
        stats !== undefined && !this.#isInTree(resolve(path), stats.isDirectory());
      this.#trees.set(folder, await this.#start([folder], { ignored }));
    }
  }

  /** Watches paths that the folders do not cover. They need not exist. */
  async addPaths(paths: Iterable<string>): Promise<void> {
    const added = [...new Set(paths)].filter((it) => !this.#singles.has(it));
    for (const path of added) this.#singles.add(path);
    const uncovered = added.filter((it) => !isInstalled(it) && !this.#isInTree(it, false));
    if (uncovered.length > 0) await this.#start(uncovered, { depth: 0 });
  }

  /** Starts over with the same folders, as a `.gitignore` has changed. */
  async rescan(): Promise<void> {
    const trees = new Map(this.#trees);
    const singles = [...this.#singles];
    for (const store of [this.#trees, this.#singles, this.#gitignores]) store.clear();
    await this.addFolders(trees.keys());
    await this.addPaths(singles);
    for (const watcher of trees.values()) await watcher.close();
  }

  /** Waits for something to happen, and gives all that has since the last call, by absolute path. */
  async next(): Promise<ReadonlyMap<string, DiskEvent>> {
    if (!this.hasEvents) await new Promise<void>((wake) => (this.#wake = wake));
    for (let waited = 0, seen = -1; seen !== this.#received && waited < MAX_WAIT; waited += QUIET) {
      seen = this.#received;
      await setTimeout(QUIET);
    }
    const events = this.#events;
    this.#events = new Map();
    return events;
  }

  async #start(paths: string[], options: ChokidarOptions): Promise<FSWatcher> {
    const watcher = watch(paths, { ...options, ignoreInitial: true, ignorePermissionErrors: true })
      .on('all', (name, path) => {
        if (name === 'change') this.#take(resolve(path), 'edit');
        else this.#take(resolve(path), name.endsWith('Dir') ? 'folder' : 'file');
      })
      .on('error', (error) => {
        const cause = causeOf(error).replace(/, watch '.*/, '');
        this.#notify(`some changes may be missed: ${cause}; set CHOKIDAR_USEPOLLING=1 to poll`);
      });
    await new Promise<void>((ready) => watcher.once('ready', ready));
    return watcher;
  }

  #take(path: string, event: DiskEvent): void {
    if (event !== 'edit' || !this.#events.has(path)) this.#events.set(path, event);
    this.#received++;
    this.#wake();
  }

  #isInTree(path: string, isFolder: boolean): boolean {
    if (isFolder) return this.#gitignoresIn(path) !== undefined;
    const patterns = this.#gitignoresIn(dirname(path));
    return (
      patterns !== undefined &&
      (basename(path) === '.gitignore' || !isIgnored(path, false, patterns))
    );
  }

  /** Undefined for a folder that is not watched. */
  #gitignoresIn(folder: string): Gitignores | undefined {
    return remember(this.#gitignores, folder, () => {
      if (dirname(folder) === folder || SKIPPED_FOLDERS.has(basename(folder))) return undefined;
      const outer = this.#gitignoresIn(dirname(folder));
      return outer && !isIgnored(folder, true, outer) ? withGitignoreIn(folder, outer) : undefined;
    });
  }
}
