import { dirname, resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import type { Version } from '../symbols/changed-names.ts';
import { isTextQuery, type IndexHost, type Query, type TextQuery } from '../symbols/host.ts';
import type { Module } from '../symbols/module-graph.ts';
import { moduleOf } from '../symbols/project-modules.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { digestText, type Digest } from '../symbols/text-digest.ts';
import { TextIndex } from '../symbols/text-index.ts';
import { checksumOf } from './digest.ts';
import { DiskView } from './disk-view.ts';
import { readText } from './read-source.ts';

/** A project up to this size is looked through again in a few milliseconds. */
const SMALL_PROJECT = 300;
/** In milliseconds: how old the text of a larger one may be, while a tool goes through its files. */
const MAX_AGE = 1000;

interface Stamped<Value> {
  readonly stamp: string | undefined;
  readonly value: Value;
}

/** Tells whether a search of a project may have another answer than before. */
type SearchTest = (root: string, query: Query) => boolean;

/** The files on disk, as the index sees them. It keeps summaries and digests, and no tree. */
export class Workspace implements IndexHost {
  readonly notices = new Set<string>();
  readonly #configuration: Configuration;
  readonly #cwd: string | undefined;
  readonly #modules = new Map<string, Stamped<Module | undefined>>();
  readonly #digests = new Map<string, Stamped<{ digest: Digest; checksum: string }>>();
  readonly #texts = new Map<string, { index: TextIndex | undefined; size: number; time: number }>();
  /** The files that have been checked since the last full refresh. */
  readonly #checked = new Set<string>();
  #view: DiskView;

  constructor(configuration: Configuration, cwd?: string) {
    this.#configuration = configuration;
    this.#cwd = cwd;
    this.#view = this.#newView();
  }

  /** What has been seen of the disk since the last refresh. */
  get view(): DiskView {
    return this.#view;
  }

  /**
   * Lets a long-lived process see what has changed on disk.
   * @param path The file that is checked next, if it is one of many.
   */
  refresh(path?: string): void {
    this.#view = this.#newView();
    if (path === undefined || this.#checked.has(path)) this.#checked.clear();
    for (const [root, { size, time }] of this.#texts) {
      const isRecent =
        this.#checked.size > 0 && size > SMALL_PROJECT && Date.now() - time < MAX_AGE;
      if (!isRecent) this.#texts.delete(root);
    }
    if (path !== undefined) this.#checked.add(path);
  }

  /**
   * The same for a process that is told of each change. It keeps the text index of each project.
   * @param edited The files with new content. Without them, anything may have changed.
   */
  update(edited?: readonly string[]): SearchTest {
    if (edited) for (const path of edited) this.#view.forget(path);
    else this.#view = this.#newView();
    const tests = new Map([...this.#texts.keys()].map((root) => [root, this.#readProject(root)]));
    return (root, query) => (isTextQuery(query) ? (tests.get(root)?.(query) ?? true) : !edited);
  }

  /** What has been made of a file so far, which may be of an earlier text. It reads nothing. */
  lastSeenAt(path: string): Version | undefined {
    const digest = this.#digests.get(path)?.value.digest;
    return digest && { digest, module: this.#modules.get(path)?.value };
  }

  moduleAt(path: string): Module | undefined {
    return this.#current(this.#modules, path, (text) => {
      const settings = this.#configuration.settingsFor(path);
      return text === undefined ? undefined : moduleOf(text, path, settings);
    });
  }

  digestAt(path: string): Digest {
    return this.#current(this.#digests, path, (text = '') => ({
      digest: digestText(text),
      checksum: checksumOf(text),
    })).digest;
  }

  knownDigest(path: string, text: string): Digest | undefined {
    const known = this.#digests.get(path)?.value;
    return known && known.checksum === checksumOf(text) ? known.digest : undefined;
  }

  resolve(request: Omit<ModuleRequest, 'line'>, importer: string): string | false | undefined {
    return this.#view.resolve(request, importer);
  }

  exists(relative: string, from: string): boolean | undefined {
    const path = resolve(dirname(from), relative);
    return (
      this.#view.stampOf(path) !== undefined ||
      (this.#view.isInSight(path, from) ? false : undefined)
    );
  }

  search(from: string, [kind, text]: Query): readonly string[] | undefined {
    const root = this.#view.rootOf(from);
    if (kind === 'package') return this.#view.packageNamesOf(root);
    if (kind === 'typings') return this.#view.typingsOf(text, root);
    if (kind === 'depends') return this.#view.suppliersOf(text, root);
    if (!this.#texts.has(root)) this.#readProject(root);
    const { index } = this.#texts.get(root)!;
    return index?.search(kind, text);
  }

  #newView(): DiskView {
    const notify = (notice: string): void => void this.notices.add(notice);
    return new DiskView(this.#configuration, this.#cwd ?? process.cwd(), notify);
  }

  /** @returns Which searches that has touched, if there was an index to update. */
  #readProject(root: string): ((query: TextQuery) => boolean) | undefined {
    const paths = this.#view.filesIn(root);
    if (!paths) {
      this.notices.add(
        `${root} has too many files to search for names; add a package.json to the root of your project`,
      );
    }
    const digests = paths && new Map(paths.map((path) => [path, this.digestAt(path)]));
    const known = this.#texts.get(root)?.index;
    if (digests && known) return known.update(digests);
    this.#texts.set(root, {
      index: digests && new TextIndex(digests),
      size: paths?.length ?? Infinity,
      time: Date.now(),
    });
    return undefined;
  }

  /** What is made of a file's text, made again if the file has changed. */
  #current<Value>(
    store: Map<string, Stamped<Value>>,
    path: string,
    make: (text?: string) => Value,
  ): Value {
    const stamp = this.#view.stampOf(path);
    let known = store.get(path);
    if (!known || known.stamp !== stamp) {
      const text = readText(path, this.#view.statusOf(path)?.isFile);
      store.set(path, (known = { stamp, value: make(text) }));
    }
    return known.value;
  }
}
