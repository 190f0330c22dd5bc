import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import type { FixFields } from '../engine/fix.ts';
import { editsOf } from '../engine/fixer.ts';
import type { Problem, Severity } from '../engine/problem.ts';
import { CacheFile } from './cache-file.ts';
import { digestOf } from './digest.ts';
import { fingerprintOf, nestedFingerprints } from './fingerprint.ts';
import type { Observation, Observer } from './observations.ts';
import type { Outcome, Task } from './process-file.ts';
import { readSource } from './read-source.ts';
import type { Workspace } from './workspace.ts';

type StoredProblem = [
  rule: string,
  severity: Severity,
  message: string,
  line: number,
  column: number,
  endLine: number,
  endColumn: number,
  rest?: FixFields & Pick<Problem, 'check' | 'related'>,
];

/** The problems of a file with that digest. While its stamp is the same, so is its content. */
type Entry<Basis = Observation> = [
  filename: string,
  stamp: string | null,
  digest: string,
  problems: StoredProblem[],
  observations: Basis[],
  nestedConfig: string,
];

/** Many files rest on the same observations, so each is stored once. */
interface Content {
  readonly observations: Observation[];
  readonly entries: Entry<number>[];
  readonly snapshot: { stamp: string; observations: number[] };
}

/** The problems that earlier runs found, for files that have not changed since. */
export class Cache {
  readonly #file: CacheFile;
  readonly #entries: Map<string, Entry>;
  /** Of the files of this run, each taken before the file is read. */
  readonly #stamps = new Map<string, string | null>();
  readonly #nestedConfigOf: (filename: string) => string;
  readonly #observer: Observer;
  #stored: Content['snapshot'] | undefined;
  #changed = false;

  constructor(location: string, configuration: Configuration, observer: Observer) {
    this.#observer = observer;
    this.#file = new CacheFile(location, fingerprintOf(configuration));
    this.#nestedConfigOf = nestedFingerprints(configuration);
    const {
      observations = [],
      entries = [],
      snapshot,
    } = (this.#file.read() ?? {}) as Partial<Content>;
    this.#stored = snapshot;
    if (snapshot)
      observer.restore({
        ...snapshot,
        observations: snapshot.observations.map((at) => observations[at]!),
      });
    this.#entries = new Map(
      entries.map(([name, stamp, digest, problems, indexes, nested]) => [
        name,
        [name, stamp, digest, problems, indexes.map((at) => observations[at]!), nested],
      ]),
    );
  }

  get path(): string {
    return this.#file.path;
  }

  /** With `*` for `fileExtensions`, the cache's own file is found among those to check. */
  isKeptIn(filename: string): boolean {
    return filename.endsWith(basename(this.path)) && resolve(filename) === resolve(this.path);
  }

  /** What processing the file would give, if that is known. */
  find(filename: string, task: Task & { host: Workspace }): Outcome | undefined {
    const status = task.host.view.statusOf(resolve(filename));
    if (!status?.isFile) return undefined;
    const { stamp } = status;
    this.#stamps.set(filename, stamp);
    const entry = this.#entries.get(filename);
    if (!entry) return undefined;

    const [, knownStamp, digest, stored, observations, nested] = entry;
    if (nested !== this.#nestedConfigOf(filename)) return undefined;
    if (stamp === null || stamp !== knownStamp) {
      // A checkout gives files new stamps, and leaves most of them as they were.
      if (!hasDigest(filename, digest)) return undefined;
      this.#entries.set(filename, [filename, stamp, digest, stored, observations, nested]);
      this.#changed ||= stamp !== knownStamp;
    }
    if (!observations.every((it) => this.#observer.holds(it))) return undefined;
    const problems = stored.map((it) => unpack(it, filename));
    if (task.mode !== 'check' && problems.some((it) => editsOf(it, task))) return undefined;
    return { filename, problems, observations };
  }

  /** Takes the outcome of a file for which `find` had none. */
  add({ filename, digest, problems, observations = [] }: Outcome): void {
    if (digest === undefined) return;
    const stamp = this.#stamps.get(filename) ?? null;
    const nested = this.#nestedConfigOf(filename);
    this.#entries.set(filename, [
      filename,
      stamp,
      digest,
      problems.map(pack),
      [...observations],
      nested,
    ]);
    this.#changed = true;
  }

  /**
   * Keeps the entries of files that this run left out too, for as long as those exist.
   * @throws {Error} If the cache cannot be written.
   */
  save(): void {
    const snapshot = this.#observer.snapshot();
    const isStored =
      snapshot.stamp === this.#stored?.stamp &&
      snapshot.observations.length === this.#stored.observations.length;
    if (isStored && !this.#changed) return;
    const observations: Observation[] = [];
    const indexes = new Map<string, number>();
    const indexOf = (observation: Observation): number => {
      const key = observation.join();
      if (!indexes.has(key)) indexes.set(key, observations.push(observation) - 1);
      return indexes.get(key)!;
    };
    const entries = [...this.#entries.values()]
      .filter(([name]) => this.#stamps.has(name) || existsSync(name))
      .map(([name, stamp, digest, problems, own, nested]): Entry<number> => [
        name,
        stamp,
        digest,
        problems,
        own.map(indexOf),
        nested,
      ]);
    const stored = { ...snapshot, observations: snapshot.observations.map(indexOf) };
    this.#file.write({ observations, entries, snapshot: stored } satisfies Content);
    this.#stored = stored;
  }
}

function hasDigest(path: string, digest: string): boolean {
  try {
    return digestOf(readSource(path).bytes) === digest;
  } catch {
    return false;
  }
}

function pack(problem: Problem): StoredProblem {
  const { rule, severity, message, line, column, endLine, endColumn } = problem;
  const { check, related, fix, unsafeFix, fixTitle } = problem;
  const fields = [rule, severity, message, line, column, endLine, endColumn] as const;
  const rest = { check, related, fix, unsafeFix, fixTitle };
  return Object.values(rest).some(Boolean) ? [...fields, rest] : [...fields];
}

function unpack(stored: StoredProblem, filename: string): Problem {
  const [rule, severity, message, line, column, endLine, endColumn, rest] = stored;
  const loc = { line, column };
  return { filename, rule, severity, message, line, column, endLine, endColumn, loc, ...rest };
}
