/**
 * What a change has done to the comments of files that it has left alone.
 * @module
 */
import { basename, dirname } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { INTERNAL_ERROR, type Problem } from '../engine/problem.ts';
import { changedNames } from '../symbols/changed-names.ts';
import { BaseHost } from './base-host.ts';
import type { Changes } from './changes.ts';
import { isCode } from './disk-view.ts';
import { filesMentioning } from './mentions.ts';
import { processFile, type Outcome } from './process-file.ts';
import type { Workspace } from './workspace.ts';

/** Compares the project on disk with the project before some changes. */
export class SideEffects {
  readonly #changes: Changes;
  readonly #now: Workspace;
  readonly #before: BaseHost;
  readonly #configuration: Configuration;

  constructor(changes: Changes, now: Workspace, configuration: Configuration) {
    this.#changes = changes;
    this.#now = now;
    this.#before = new BaseHost(changes, now, configuration);
    this.#configuration = configuration;
  }

  /** Those of the unchanged files that are worth a check. */
  candidatesAmong(files: readonly string[]): readonly string[] {
    if (this.#before.settingsChange || files.length === 0) return files;
    const names = new Set<string>();
    for (const path of this.#changes.keys()) {
      const [inText, inPath] = [this.#namesInText(path), this.#namesInPath(path)];
      if (!inText || !inPath) return files;
      for (const name of [...inText, ...inPath]) names.add(name);
    }
    return filesMentioning(files, names);
  }

  /** Keeps the problems that an unchanged file did not have before. */
  newIn(outcome: Outcome): Outcome {
    if (outcome.problems.length === 0) return outcome;
    const task = { configuration: this.#configuration, host: this.#before, mode: 'check' } as const;
    const old = new Set(processFile(outcome.filename, task).problems.map(keyOf));
    // A rule that fails may have hidden a new problem.
    const isNew = (it: Problem): boolean => it.rule === INTERNAL_ERROR || !old.has(keyOf(it));
    return { ...outcome, problems: outcome.problems.filter(isNew) };
  }

  /** Undefined if any name may be hit. */
  #namesInText(path: string): string[] | undefined {
    if (!isCode(path) && !this.#configuration.extracts(path)) return [];
    const [before, after] = [this.#before, this.#now].map((host) =>
      host.exists(path, path)
        ? { digest: host.digestAt(path), module: host.moduleAt(path) }
        : undefined,
    );
    return changedNames(
      before,
      after,
      (word) => this.#now.search(path, ['uses', word])?.length === 2,
    );
  }

  /** A word that each link to a deleted file or folder has. Undefined if a link needs none. */
  #namesInPath(deleted: string): string[] | undefined {
    const names: string[] = [];
    for (let path = deleted; this.#now.view.stampOf(path) === undefined; path = dirname(path)) {
      const word = /[A-Za-z][A-Za-z\d]*/.exec(basename(path).replace(/(?<=.)\..*/, ''))?.[0];
      if (word === undefined || word === 'index') return undefined;
      names.push(word);
    }
    return names;
  }
}

/** The file's text is the same, and so are its places. A message may have another suggestion. */
function keyOf({ rule, line, column, endLine, endColumn }: Problem): string {
  return [rule, line, column, endLine, endColumn].join();
}
