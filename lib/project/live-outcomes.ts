import { basename, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { addTo } from '../source/group-by.ts';
import { changedNames, type Version } from '../symbols/changed-names.ts';
import { isSettingsFile } from './changes.ts';
import { digestOf } from './digest.ts';
import { isCode } from './disk-view.ts';
import { filesMentioning } from './mentions.ts';
import type { Observer } from './observations.ts';
import { processFile, type Outcome, type Task } from './process-file.ts';
import { readSource } from './read-source.ts';
import { realPathOf } from './repository.ts';
import { statOf } from './stat.ts';
import type { Workspace } from './workspace.ts';

/** What has happened to a path: a file has new content, or a file or a folder has come or gone. */
export type DiskEvent = 'edit' | 'file' | 'folder';

/** So many files are checked sooner than it takes to choose among them. */
const FEW = 10;
/** An install changes packages that are not watched, and one of these. */
const LOCK_FILE = /^(?:package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

/** The outcomes of some files, kept current while the disk changes. */
export class LiveOutcomes {
  readonly #task: Task & { host: Workspace };
  readonly #observer: Observer;
  readonly #list: () => readonly string[];
  readonly #outcomes = new Map<string, Outcome>();
  /** Of each file as it was left, so that a fix of ours is not taken for an edit. */
  readonly #digests = new Map<string, string | undefined>();
  /** The files that have read an edited one, though their comments name nothing that it changed. */
  readonly #doubtful = new Set<string>();
  #files: readonly string[] = [];
  /** By absolute path, with symbolic links and without. */
  #names = new Map<string, string[]>();

  /**
   * @param task What to do with each file. It must have an observer.
   * @param outcomes Those of a first run.
   * @param list Finds the files again.
   */
  constructor(
    task: Task & { host: Workspace },
    outcomes: readonly Outcome[],
    list: () => readonly string[],
  ) {
    this.#task = task;
    this.#observer = task.observer!;
    this.#list = list;
    this.#setFiles(outcomes.map(({ filename }) => filename));
    for (const outcome of outcomes) {
      this.#keep(outcome);
      // Another thread may have made them, and the observer only updates what it has been asked.
      if (outcome.observations?.some((it) => !this.#observer.holds(it)))
        this.#doubtful.add(outcome.filename);
    }
  }

  get outcomes(): Outcome[] {
    return this.#files.map((file) => this.#outcomes.get(file)!);
  }

  /** The files that the outcomes rest on. */
  get paths(): string[] {
    return [...this.#names.keys(), ...this.#observer.filesRead];
  }

  get isSettled(): boolean {
    return this.#doubtful.size === 0;
  }

  /**
   * Checks again what some events are likely to affect, and leaves the rest to `settle`.
   * @returns Whether there is something new to report.
   */
  apply(events: ReadonlyMap<string, DiskEvent>): boolean {
    const paths = [...new Set([...events.keys()].flatMap((it) => [it, realPathOf(it)]))];
    const isEdit = ![...events].some(([path, event]) => this.#movesFiles(path, event));
    const before = paths.map((path) => this.#task.host.lastSeenAt(path));
    const changed = this.#observer.update(isEdit ? paths : undefined);
    const oldFiles = this.#files;
    if (!isEdit) this.#setFiles(this.#list());

    const edited = paths
      .flatMap((path) => this.#names.get(path) ?? [])
      .filter((file) => this.#digests.get(file) !== contentOf(file));
    const due = new Set([...edited, ...this.#files.filter((it) => !this.#outcomes.has(it))]);
    const isNews = due.size > 0 || oldFiles.length !== this.#files.length;
    const readers = [...this.#outcomes.values()]
      .filter(
        ({ observations }) =>
          // Without observations, there is no telling what a result rests on.
          observations?.some(([question]) => changed.has(question)) ?? (isNews || changed.size > 0),
      )
      .map(({ filename }) => filename)
      .filter((file) => !due.has(file));
    for (const file of readers) this.#doubtful.add(file);
    const likely = isEdit ? this.#likeliest(readers, paths, before) : readers;
    return [...due, ...likely].map((file) => this.#check(file)).includes(true) || isNews;
  }

  /**
   * Checks one of the files that `apply` has left.
   * @returns Whether its problems have changed.
   */
  settle(): boolean {
    const [file] = this.#doubtful;
    return file !== undefined && this.#check(file);
  }

  /** Whether an event can change which files there are, or where a path leads. */
  #movesFiles(path: string, event: DiskEvent): boolean {
    const name = basename(path);
    if (event === 'folder' || isSettingsFile(path) || name === '.gitignore') return true;
    if (LOCK_FILE.test(name)) return true;
    if (event === 'edit' && statOf(path)) return false;
    // Editors and our own writes leave a trail of temporary files.
    return (
      isCode(path) ||
      this.#names.has(path) ||
      this.#task.configuration.hasExtension(path) ||
      this.#observer.hasLookedFor(basename(name, '.json'))
    );
  }

  /** Those that have problems, which the edits may have solved, or that mention a changed name. */
  #likeliest(readers: string[], edited: string[], before: (Version | undefined)[]): string[] {
    if (readers.length <= FEW) return readers;
    const host: Workspace = this.#task.host;
    const names = edited.map((path, at) => {
      const old = before[at];
      const now = { digest: host.digestAt(path), module: host.moduleAt(path) };
      return old && changedNames({ ...old, module: old.module ?? now.module }, now, () => false);
    });
    if (names.includes(undefined)) return readers;
    const mentioning = new Set(filesMentioning(readers, (names as string[][]).flat()));
    return readers.filter(
      (it) => mentioning.has(it) || this.#outcomes.get(it)!.problems.length > 0,
    );
  }

  /** @returns Whether its problems have changed. */
  #check(file: string): boolean {
    const old = this.#outcomes.get(file);
    const outcome = processFile(file, this.#task);
    this.#keep(outcome);
    this.#doubtful.delete(file);
    return !isDeepStrictEqual(old?.problems, outcome.problems);
  }

  #keep(outcome: Outcome): void {
    const { filename, digest, observations } = outcome;
    this.#outcomes.set(filename, outcome);
    this.#digests.set(filename, observations ? digest : contentOf(filename));
  }

  #setFiles(files: readonly string[]): void {
    this.#files = files;
    this.#names = new Map();
    for (const file of files)
      for (const path of new Set([resolve(file), realPathOf(file)])) addTo(this.#names, path, file);
    const kept = new Set(files);
    for (const file of [...this.#outcomes.keys()].filter((it) => !kept.has(it))) {
      for (const store of [this.#outcomes, this.#digests, this.#doubtful]) store.delete(file);
    }
  }
}

/** A digest of a file's bytes, or an empty string if it cannot be read. */
function contentOf(path: string): string {
  try {
    return digestOf(readSource(path).bytes);
  } catch {
    return '';
  }
}
