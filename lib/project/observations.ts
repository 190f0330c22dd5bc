/**
 * What a file's check has learnt of other files. A cached result holds as long as each of those
 * questions gets the same answer.
 * @module
 */
import { dirname, join } from 'node:path';
import type { IndexHost, Query } from '../symbols/host.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { digestOf } from './digest.ts';
import { readText } from './read-source.ts';
import type { Workspace } from './workspace.ts';

/** A question to the host as JSON, and a digest of its answer. */
export type Observation = readonly [question: string, answer: string];

type Question =
  | readonly ['read', path: string]
  | readonly ['resolve', request: Omit<ModuleRequest, 'line'>, importer: string]
  | readonly ['exists', relative: string, from: string]
  | readonly ['root', folder: string]
  | readonly ['search', root: string, query: Query];

/** Asks a workspace each question once, to record the answers or to test recorded ones. */
export class Observer {
  readonly #workspace: Workspace;
  readonly #answers = new Map<string, string>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** A host that notes each question, and the way to get what it has noted. */
  record(): { host: IndexHost; observations: () => Observation[] } {
    const workspace = this.#workspace;
    const asked = new Set<string>();
    const note = (question: Question): void => void asked.add(JSON.stringify(question));
    const host: IndexHost = {
      moduleAt(path) {
        note(['read', path]);
        return workspace.moduleAt(path);
      },
      digestAt(path) {
        note(['read', path]);
        return workspace.digestAt(path);
      },
      resolve({ specifier, condition }, importer) {
        note(['resolve', { specifier, condition }, importer]);
        return workspace.resolve({ specifier, condition }, importer);
      },
      exists(relative, from) {
        note(['exists', relative, from]);
        return workspace.exists(relative, from);
      },
      search(from, query) {
        note(['root', dirname(from)]);
        note(['search', workspace.view.rootOf(from), query]);
        return workspace.search(from, query);
      },
    };
    return { host, observations: () => [...asked].map((it) => [it, this.#answerTo(it)]) };
  }

  holds([question, answer]: Observation): boolean {
    return this.#answerTo(question) === answer;
  }

  #answerTo(json: string): string {
    if (!this.#answers.has(json))
      this.#answers.set(json, digestOf(String(this.#ask(JSON.parse(json) as Question))));
    return this.#answers.get(json)!;
  }

  #ask(question: Question): unknown {
    const workspace = this.#workspace;
    switch (question[0]) {
      case 'read':
        return readText(question[1]);
      case 'resolve':
        return workspace.resolve(question[1], question[2]);
      case 'exists':
        return workspace.exists(question[1], question[2]);
      case 'root':
        return workspace.view.rootOf(join(question[1], 'file'));
      case 'search':
        return workspace.search(join(question[1], 'file'), question[2]);
    }
  }
}
