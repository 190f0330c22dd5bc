/**
 * What a file's check has learnt of other files. A cached result holds as long as each of those
 * questions gets the same answer.
 * @module
 */
import { dirname, join } from 'node:path';
import { remember } from '../source/memo.ts';
import { isTextQuery, type IndexHost, type Query } from '../symbols/host.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { digestOf } from './digest.ts';
import { directPathOf, scriptAt } from './direct-imports.ts';
import { readText } from './read-source.ts';
import type { Workspace } from './workspace.ts';

/** A question to the host as JSON, and its answer, or a digest of a long one. */
export type Observation = readonly [question: string, answer: string];

type Question =
  | readonly ['read', path: string]
  | readonly ['resolve', request: Omit<ModuleRequest, 'line'>, importer: string]
  | readonly ['script', path: string]
  | readonly ['exists', relative: string, from: string]
  | readonly ['root', folder: string]
  | readonly ['search', root: string, query: Query];

/** Most answers are one path, which is quicker to compare than to digest. */
const MAX_ANSWER = 200;

interface Asked {
  readonly question: Question;
  readonly answer: string;
  /** Of the file that was read. */
  readonly stamp: string | undefined;
}

/** The answers that only the text of files decides, and a digest of those files' stamps. */
export interface Snapshot {
  readonly stamp: string;
  readonly observations: readonly Observation[];
}

/** Asks a workspace each question once, to record the answers or to test recorded ones. */
export class Observer {
  readonly #workspace: Workspace;
  readonly #answers = new Map<string, Asked>();
  /** The snapshot whose answers it has taken over, until the disk is looked at again. */
  #restored: Snapshot | undefined;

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
      knownDigest: (path, text) => workspace.knownDigest(path, text),
      resolve({ specifier, condition }, importer) {
        const found = workspace.resolve({ specifier, condition }, importer);
        // Many scripts name one file, and a single question can stand for them all.
        const path = found && directPathOf(specifier, importer, found);
        note(path ? ['script', path] : ['resolve', { specifier, condition }, importer]);
        return found;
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

  holds(observation: Observation): boolean {
    return this.#answerTo(observation[0]) === observation[1];
  }

  /** What a later run can take over, if no file has changed until then. */
  snapshot(): Snapshot {
    const kept = [...this.#answers].filter(([, { question }]) => restsOnText(question));
    if (kept.length === this.#restored?.observations.length) return this.#restored;
    return {
      stamp: this.#stampFor(kept.map(([, { question }]) => question)),
      observations: kept.map(([json, { answer }]) => [json, answer]),
    };
  }

  /** Takes over an earlier run's answers, which spares reading the whole project to search it. */
  restore({ stamp, observations }: Snapshot): void {
    const questions = observations.map(([json]) => JSON.parse(json) as Question);
    if (this.#stampFor(questions) !== stamp) return;
    this.#restored = { stamp, observations };
    for (const [index, [json, answer]] of observations.entries()) {
      const question = questions[index]!;
      this.#answers.set(json, { question, answer, stamp: this.#stampOfRead(question) });
    }
  }

  /** Whether a file of this name, by coming or going, could change where a path has led. */
  hasLookedFor(name: string): boolean {
    return [...this.#answers.values()].some(
      ({ question }) =>
        ((question[0] === 'exists' || question[0] === 'script') && question[1].includes(name)) ||
        (question[0] === 'resolve' && question[1].specifier.includes(name)),
    );
  }

  /** The files that have been read. */
  get filesRead(): string[] {
    return [...this.#answers.values()].flatMap(({ question }) =>
      question[0] === 'read' ? question[1] : [],
    );
  }

  /**
   * Lets the workspace see a change, and asks again the questions that it can touch.
   * @param edited The files with new content. Without them, anything may have changed.
   * @returns The questions whose answers have changed.
   */
  update(edited?: readonly string[]): Set<string> {
    this.#restored = undefined;
    const touchesSearch = this.#workspace.update(edited);
    const { view } = this.#workspace;
    const isTouched = ({ question, stamp }: Asked): boolean => {
      if (question[0] === 'read') return view.stampOf(question[1]) !== stamp;
      return question[0] === 'search' ? touchesSearch(question[1], question[2]) : !edited;
    };
    const changed = new Set<string>();
    for (const [json, old] of [...this.#answers].filter(([, asked]) => isTouched(asked))) {
      this.#answers.delete(json);
      if (this.#answerTo(json) !== old.answer) changed.add(json);
    }
    return changed;
  }

  #stampOfRead(question: Question): string | undefined {
    return question[0] === 'read' ? this.#workspace.view.stampOf(question[1]) : undefined;
  }

  #stampFor(questions: readonly Question[]): string {
    const { view } = this.#workspace;
    const pathsOf = (kind: Question[0]): string[] => [
      ...new Set(questions.flatMap((it) => (it[0] === kind ? (it[1] as string) : []))),
    ];
    const paths = [
      ...pathsOf('read'),
      ...pathsOf('search').flatMap((root) => view.filesIn(root) ?? []),
    ];
    return digestOf(paths.map((path) => `${path} ${view.stampOf(path)}`).join('\n'));
  }

  #answerTo(json: string): string {
    return remember(this.#answers, json, () => {
      const question = JSON.parse(json) as Question;
      const stamp = this.#stampOfRead(question);
      return { question, stamp, answer: brief(String(this.#ask(question))) };
    }).answer;
  }

  #ask(question: Question): unknown {
    const workspace = this.#workspace;
    switch (question[0]) {
      case 'read':
        return readText(question[1]);
      case 'resolve':
        return workspace.resolve(question[1], question[2]);
      case 'script':
        return scriptAt(question[1], (it) => workspace.view.statusOf(it)?.isFile === true);
      case 'exists':
        return workspace.exists(question[1], question[2]);
      case 'root':
        return workspace.view.rootOf(join(question[1], 'file'));
      case 'search':
        return workspace.search(join(question[1], 'file'), question[2]);
    }
  }
}

function brief(answer: string): string {
  return answer.length > MAX_ANSWER ? `#${digestOf(answer)}` : `=${answer}`;
}

function restsOnText(question: Question): boolean {
  return question[0] === 'read' || (question[0] === 'search' && isTextQuery(question[2]));
}
