import { existsSync, type Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import type { FixFields } from '../engine/fix.ts';
import { editsOf } from '../engine/fixer.ts';
import type { Problem, Severity } from '../engine/problem.ts';
import { CacheFile } from './cache-file.ts';
import { digestOf } from './digest.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Outcome, Task } from './process-file.ts';
import { readSource } from './read-source.ts';
import { statOf } from './stat.ts';

type StoredProblem = [
  rule: string,
  severity: Severity,
  message: string,
  line: number,
  column: number,
  endLine: number,
  endColumn: number,
  fix?: FixFields,
];

/** The problems of a file with that digest. While its stamp is the same, so is its content. */
type Entry = [filename: string, stamp: string | null, digest: string, problems: StoredProblem[]];

/** In milliseconds. The coarsest file system, FAT, gives edits this far apart the same time. */
const CLOCK_TICK = 2000;

/** The problems that earlier runs found, for files that have not changed since. */
export class Cache {
  readonly #file: CacheFile;
  readonly #entries: Map<string, Entry>;
  /** Of the files of this run, each taken before the file is read. */
  readonly #stamps = new Map<string, string | null>();
  #changed = false;

  constructor(location: string, configuration: Configuration) {
    this.#file = new CacheFile(location, fingerprintOf(configuration));
    const entries = (this.#file.read() ?? []) as Entry[];
    this.#entries = new Map(entries.map((entry) => [entry[0], entry]));
  }

  get path(): string {
    return this.#file.path;
  }

  /** With `*` for `fileExtensions`, the cache's own file is found among those to check. */
  isKeptIn(filename: string): boolean {
    return filename.endsWith(basename(this.path)) && resolve(filename) === resolve(this.path);
  }

  /** What processing the file would give, if that is known. */
  find(filename: string, task: Task): Outcome | undefined {
    const stats = statOf(filename);
    if (!stats?.isFile()) return undefined;
    const stamp = stampOf(stats);
    this.#stamps.set(filename, stamp);
    const entry = this.#entries.get(filename);
    if (!entry) return undefined;

    const [, knownStamp, digest, stored] = entry;
    if (stamp === null || stamp !== knownStamp) {
      // A checkout gives files new stamps, and leaves most of them as they were.
      if (!hasDigest(filename, digest)) return undefined;
      this.#entries.set(filename, [filename, stamp, digest, stored]);
      this.#changed ||= stamp !== knownStamp;
    }
    const problems = stored.map((it) => unpack(it, filename));
    if (task.mode !== 'check' && problems.some((it) => editsOf(it, task))) return undefined;
    return { filename, problems };
  }

  /** Takes the outcome of a file for which `find` had none. */
  add({ filename, digest, problems }: Outcome): void {
    if (digest === undefined) return;
    const stamp = this.#stamps.get(filename) ?? null;
    this.#entries.set(filename, [filename, stamp, digest, problems.map(pack)]);
    this.#changed = true;
  }

  /**
   * Keeps the entries of files that this run left out too, for as long as those exist.
   * @throws {Error} If the cache cannot be written.
   */
  save(): void {
    if (!this.#changed) return;
    const entries = [...this.#entries.values()];
    this.#file.write(entries.filter(([name]) => this.#stamps.has(name) || existsSync(name)));
  }
}

/**
 * A program can put a file's time of modification back, but not its time of change.
 * @returns Null for a file so fresh that another edit might leave its times as they are.
 */
function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string | null {
  if (Math.max(mtimeMs, ctimeMs) > Date.now() - CLOCK_TICK) return null;
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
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
  const { fix, unsafeFix, fixTitle } = problem;
  const fields = [rule, severity, message, line, column, endLine, endColumn] as const;
  return fix || unsafeFix ? [...fields, { fix, unsafeFix, fixTitle }] : [...fields];
}

function unpack(stored: StoredProblem, filename: string): Problem {
  const [rule, severity, message, line, column, endLine, endColumn, fix] = stored;
  const loc = { line, column };
  return { filename, rule, severity, message, line, column, endLine, endColumn, loc, ...fix };
}
