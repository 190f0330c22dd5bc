import { dirname, join, resolve, sep } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { remember } from '../source/memo.ts';
import type { IndexHost, Query } from '../symbols/host.ts';
import type { Module } from '../symbols/module-graph.ts';
import { moduleOf } from '../symbols/project-modules.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { digestText, type Digest } from '../symbols/text-digest.ts';
import { TextIndex } from '../symbols/text-index.ts';
import type { Changes } from './changes.ts';
import { isCode } from './disk-view.ts';
import { settingsChangeIn, type SettingsChange } from './settings-change.ts';
import type { Workspace } from './workspace.ts';

const EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|json)$/i;
const TYPINGS = /\.d\.[cm]?ts$/;

/**
 * The project as it was before some changes: the disk, with the old text of the changed files.
 * What cannot be told is out of sight, so a problem that rests on it counts as new.
 */
export class BaseHost implements IndexHost {
  readonly settingsChange: SettingsChange | undefined;
  readonly #changes: Changes;
  readonly #now: Workspace;
  readonly #configuration: Configuration;
  readonly #deleted: string[];
  /** The deleted files, by their paths without an extension. */
  readonly #stems: Map<string, string>;
  readonly #modules = new Map<string, Module | undefined>();
  readonly #digests = new Map<string, Digest>();
  readonly #texts = new Map<string, TextIndex | undefined>();

  constructor(changes: Changes, now: Workspace, configuration: Configuration) {
    this.settingsChange = settingsChangeIn(changes);
    this.#changes = changes;
    this.#now = now;
    this.#configuration = configuration;
    this.#deleted = [...changes.keys()].filter(
      (path) => !this.#isNew(path) && now.view.stampOf(path) === undefined,
    );
    this.#stems = new Map(this.#deleted.map((path) => [path.replace(EXTENSION, ''), path]));
  }

  moduleAt(path: string): Module | undefined {
    if (!this.#changes.has(path)) return this.#now.moduleAt(path);
    return remember(this.#modules, path, () => {
      const text = this.#changes.get(path);
      const settings = this.#configuration.settingsFor(path);
      return text === undefined ? undefined : moduleOf(text, path, settings);
    });
  }

  digestAt(path: string): Digest {
    if (!this.#changes.has(path)) return this.#now.digestAt(path);
    return remember(this.#digests, path, () => digestText(this.#changes.get(path) ?? ''));
  }

  resolve(request: Omit<ModuleRequest, 'line'>, importer: string): string | false | undefined {
    const isRelative = request.specifier.startsWith('.');
    if (!isRelative && this.settingsChange?.movesImports) return undefined;
    const found = this.#now.resolve(request, importer);
    const meant = isRelative ? resolve(dirname(importer), request.specifier) : found;
    if (!meant) return found;
    const deleted =
      this.#stems.get(meant.replace(EXTENSION, '')) ?? this.#stems.get(join(meant, 'index'));
    // Typings that are gone have not hidden the code beside them.
    const isBeside = deleted && found && TYPINGS.test(deleted) && !this.#isNew(found);
    if (deleted && !isBeside) return isCode(deleted) ? deleted : undefined;
    return found && this.#isNew(found) ? undefined : found;
  }

  exists(relative: string, from: string): boolean | undefined {
    const path = resolve(dirname(from), relative);
    if (this.#changes.has(path)) return !this.#isNew(path);
    return (
      this.#deleted.some((it) => it.startsWith(path + sep)) || this.#now.exists(relative, from)
    );
  }

  search(from: string, query: Query): readonly string[] | undefined {
    const [kind, text] = query;
    const { movesProjects, movesImports, lostDependencies = [] } = this.settingsChange ?? {};
    if (movesProjects) return undefined;
    const root = this.#now.view.rootOf(from);
    switch (kind) {
      case 'depends':
        return lostDependencies.some((it) => maySupply(it, text))
          ? undefined
          : this.#now.search(from, query);
      case 'package':
        return movesImports ? undefined : this.#now.search(from, query);
      case 'typings':
        return [
          ...(this.#now.search(from, query) ?? []),
          ...this.#deletedIn(root).filter((it) => TYPINGS.test(it)),
        ];
      default:
        return remember(this.#texts, root, () => this.#indexOf(root))?.search(kind, text);
    }
  }

  #indexOf(root: string): TextIndex | undefined {
    const kept = this.#now.view.filesIn(root)?.filter((path) => !this.#isNew(path));
    const paths = kept && [...kept, ...this.#deletedIn(root)];
    return paths && new TextIndex(new Map(paths.map((path) => [path, this.digestAt(path)])));
  }

  #deletedIn(root: string): string[] {
    return this.#deleted.filter(
      (path) => path.startsWith(join(root, sep)) && !this.#configuration.isExcluded(path),
    );
  }

  #isNew(path: string): boolean {
    return this.#changes.has(path) && this.#changes.get(path) === undefined;
  }
}

/** Typings may declare any global, and another package goes by its own name. */
function maySupply(dependency: string, name: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/\.?js$|[^a-z\d]/g, '');
  return dependency.startsWith('@types/') || letters(dependency).includes(letters(name));
}
