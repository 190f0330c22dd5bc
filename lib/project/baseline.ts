import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf, ConfigError } from '../config/config-error.ts';
import { pathFrom } from '../config/globs.ts';
import { parseJson } from '../config/read.ts';
import { excerpt } from '../engine/code-frame.ts';
import { PARSE_ERROR, type Problem } from '../engine/problem.ts';
import { findFault, isRecord, type Schema } from '../engine/schema.ts';
import { decode } from '../source/encoding.ts';
import { matchEntries, type Entry } from './baseline-match.ts';
import type { Outcome } from './process-file.ts';
import { linesOf } from './results.ts';

const VERSION = 1;
const MAX_CODE = 120;
const WIDE = 400;
/** A message may point at another place, which moves too. */
const PLACE = /\b(line|column) \d+/g;

const string = { type: 'string' } as const;
const ENTRIES: Schema = {
  type: 'array',
  items: {
    type: 'object',
    properties: {
      rule: string,
      message: string,
      code: string,
      count: { type: 'integer', minimum: 1 },
    },
    required: ['rule', 'message', 'code', 'count'],
  },
};

/** The problems that a project had when it took up a rule, and that do not fail a run. */
export class Baseline {
  readonly #folder: string;
  /** By the file's path from the baseline's folder. */
  readonly #files: ReadonlyMap<string, readonly Entry[]>;

  /** @throws {ConfigError} If the file is missing, or is no baseline that we can read. */
  constructor(path: string) {
    this.#folder = dirname(resolve(path));
    if (!existsSync(path)) {
      throw new ConfigError(path, 'baseline not found; create it with `--write-baseline`', true);
    }
    try {
      this.#files = parseBaseline(decode(readFileSync(path)).text);
    } catch (error) {
      throw new ConfigError(path, `cannot read the baseline: ${causeOf(error)}`);
    }
  }

  /**
   * Takes the recorded problems out of a run's outcomes.
   * @param outcomes Those of the run.
   * @param idleRules The rules that it did not apply, whose problems may well be there still.
   * @returns Also how many recorded problems are gone, from files that were checked or deleted.
   */
  subtractFrom(
    outcomes: readonly Outcome[],
    idleRules: readonly string[] = [],
  ): { outcomes: Outcome[]; stale: number } {
    const unchecked = new Map(this.#files);
    let stale = 0;
    const remaining = outcomes.map((outcome) => {
      const name = pathFrom(this.#folder, outcome.filename);
      const recorded = (this.#files.get(name) ?? []).filter(
        ({ rule }) => !idleRules.includes(rule),
      );
      if (recorded.length === 0) return outcome;
      unchecked.delete(name);

      const found = outcome.problems.map((problem) => entryFor(problem, outcome));
      const matched = matchEntries(recorded, found);
      const problems = outcome.problems.filter((_, index) => !matched.has(found[index]!));
      // There is no telling what is gone from a file that does not parse.
      if (!problems.some(({ rule }) => rule === PARSE_ERROR))
        stale += total(recorded) - matched.size;
      return { ...outcome, problems };
    });
    for (const [name, entries] of unchecked) {
      if (!existsSync(resolve(this.#folder, name))) stale += total(entries);
    }
    return { outcomes: remaining, stale };
  }
}

/**
 * Records a run's problems, sorted and one entry to a line, so that branches merge cleanly.
 * @throws {ConfigError} If the file cannot be written, or holds something else.
 */
export function writeBaseline(path: string, outcomes: readonly Outcome[]): void {
  const files = outcomes
    .filter(({ problems }) => problems.length > 0)
    .map((outcome) => {
      const entries = tally(outcome.problems.map((problem) => entryFor(problem, outcome)));
      const lines = [...entries.values()].map((entry) => `\n      ${JSON.stringify(entry)}`);
      const name = JSON.stringify(pathFrom(dirname(path), outcome.filename));
      return `\n    ${name}: [${lines.sort().join(',')}\n    ]`;
    });
  const head = `{\n  "tool": "tagwright",\n  "version": ${VERSION},\n  "files": {`;
  try {
    // `--write-baseline *.js`, with the name forgotten, must not cost a source file.
    const old = existsSync(path) ? decode(readFileSync(path)).text : '';
    if (/[^\s{}]/.test(old) && !/"tool": ?"tagwright"/.test(old)) {
      throw new Error('the file exists and is not a baseline');
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${head}${files.sort().join(',')}\n  }\n}\n`);
  } catch (error) {
    throw new ConfigError(path, `cannot write the baseline: ${causeOf(error)}`);
  }
}

function parseBaseline(text: string): Map<string, Entry[]> {
  if (/^<{7} /m.test(text))
    throw new Error('it has a merge conflict; regenerate it with `--write-baseline`');
  const content = parseJson(text);
  if (!isRecord(content) || content.tool !== 'tagwright')
    throw new Error('it is not a tagwright baseline');
  if (content.version !== VERSION) {
    const found = JSON.stringify(content.version);
    throw new Error(
      `its version is ${found}, but this release of tagwright reads version ${VERSION}`,
    );
  }
  if (!isRecord(content.files)) throw new Error('`files` must be an object');
  for (const [name, entries] of Object.entries(content.files)) {
    const fault = findFault(entries, ENTRIES, name);
    if (fault) throw new Error(fault);
  }
  return new Map(Object.entries(content.files as Record<string, Entry[]>));
}

function entryFor({ rule, message, line, column }: Problem, outcome: Outcome): Entry {
  // Far into a minified line, the start of the line says nothing about the problem.
  const part = excerpt(linesOf(outcome), line, column < WIDE ? 0 : column, WIDE) ?? '';
  const code = part.replace(/\s+/g, ' ').trim().slice(0, MAX_CODE);
  return { rule, message: message.replace(PLACE, '$1 N'), code, count: 1 };
}

/** Joins the entries that look the same. */
function tally(entries: readonly Entry[]): Map<string, Entry> {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = JSON.stringify([entry.rule, entry.message, entry.code]);
    byKey.set(key, { ...entry, count: entry.count + (byKey.get(key)?.count ?? 0) });
  }
  return byKey;
}

function total(entries: readonly Entry[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}
