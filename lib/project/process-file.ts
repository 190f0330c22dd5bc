import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import { checkText, type Settings } from '../engine/check.ts';
import { fixText, type FixOptions } from '../engine/fixer.ts';
import { INTERNAL_ERROR, PARSE_ERROR, type Problem } from '../engine/problem.ts';
import { oxcFailedToLoad } from '../jsdoc/oxc.ts';
import { decode, encode } from '../source/encoding.ts';
import type { IndexHost } from '../symbols/host.ts';
import { hunksOf } from './diff.ts';
import { digestOf } from './digest.ts';
import type { Observation, Observer } from './observations.ts';
import { readSource, type Source } from './read-source.ts';
import { replaceFile } from './replace-file.ts';

/** `diff` works out the fixes, and leaves the file and its problems as they are. */
export type Mode = 'check' | 'fix' | 'diff';

/** What became of one file. It is plain data, fit to be stored or sent between threads. */
export interface Outcome {
  readonly filename: string;
  /** Sorted by place. */
  readonly problems: Problem[];
  /** The text that the problems are in, if it cannot be read again from the file. */
  readonly text?: string;
  /** Whether fixes have changed it. */
  readonly isFixed?: boolean;
  /** The fixes that were not made, as the hunks of a patch in the file's own encoding. */
  readonly diff?: Uint8Array;
  /** Of the bytes that the problems are in, if a later check of those would find the same. */
  readonly digest?: string;
  /** With a digest: what the problems rest on in other files. */
  readonly observations?: readonly Observation[];
  /** Under `defersWrites`: the change that must be made on disk for the rest to be true. */
  readonly unwritten?: { readonly before: Uint8Array; readonly after: Uint8Array };
}

/** What to do with each file of a run. */
export interface Task extends FixOptions {
  readonly configuration: Configuration;
  readonly mode: Mode;
  readonly host: IndexHost;
  /** With it, outcomes get what the cache needs. */
  readonly observer?: Observer;
  /** In place of those that the configuration has for the file. */
  readonly settings?: Settings;
  /** Leaves it to the caller to write a fixed file. */
  readonly defersWrites?: boolean;
}

/** What differs from file to file. */
interface Job {
  readonly filename: string;
  /** In place of the task's. */
  readonly host?: IndexHost;
  /** Stores the fixed bytes, or throws the reason why not. */
  readonly save: (fixed: Buffer) => void;
}

const FIX_ERROR = 'fix-error';
/** These may come of a want of memory, of rights or of a parser, and be gone in the next run. */
const TRANSIENT = new Set([PARSE_ERROR, INTERNAL_ERROR, FIX_ERROR]);

/** All the work on one file. If it cannot be read or written, that is a problem, not an exception. */
export function processFile(path: string, task: Task): Outcome {
  let source: Source;
  try {
    // A plain check is done with the bytes before any rule runs.
    source = readSource(path, task.mode === 'check' && !task.observer);
  } catch (error) {
    return unreadableFile(path, causeOf(error));
  }
  return processSource(path, source, task);
}

/** The same, once the file has been read. */
export function processSource(path: string, { bytes, isRegular }: Source, task: Task): Outcome {
  let current = bytes;
  let deferred: Pick<Outcome, 'unwritten'> | undefined;
  const save = (fixed: Buffer): void => {
    if (task.defersWrites && isRegular) deferred = { unwritten: { before: bytes, after: fixed } };
    else replaceFile(path, bytes, fixed);
    current = fixed;
  };
  const { host, observations } = task.observer?.record() ?? {};
  const outcome = processBytes(bytes, { filename: path, host, save }, task);
  if (!isRegular) return outcome;
  const { problems, isFixed, diff } = outcome;
  const result = { filename: path, problems, isFixed, diff, ...deferred };
  if (!observations || !isRepeatable(problems)) return result;
  return { ...result, digest: digestOf(current), observations: observations() };
}

function isRepeatable(problems: readonly Problem[]): boolean {
  return !oxcFailedToLoad() && !problems.some(({ rule }) => TRANSIENT.has(rule));
}

/** The same, for bytes from anywhere. */
export function processBytes(bytes: Buffer, job: Job, task: Task): Outcome {
  const { filename, host = task.host } = job;
  const settings = { host, ...(task.settings ?? task.configuration.settingsFor(filename)) };
  try {
    return checkOrFix(bytes, settings, job, task);
  } catch (error) {
    const message = `Cannot check the file: ${causeOf(error)}`;
    return { filename, problems: [fileProblem(filename, INTERNAL_ERROR, message)], text: '' };
  }
}

function checkOrFix(
  bytes: Buffer,
  settings: Settings,
  { filename, save }: Job,
  task: Task,
): Outcome {
  const { mode } = task;
  const { text, encoding } = decode(bytes);
  const check = (): Problem[] => checkText(text, filename, settings).getErrorList();
  if (mode === 'check') return { filename, problems: check(), text };

  const { output, errors } = fixText(text, filename, settings, task);
  if (output === text) return { filename, problems: errors.getErrorList(), text };
  const refuse = (cause: string): Outcome => ({
    filename,
    problems: [fileProblem(filename, FIX_ERROR, `Nothing was fixed: ${cause}`), ...check()],
    text,
  });

  if (!encode(text, encoding)?.equals(bytes)) {
    return refuse('the file has bytes that are not valid in its encoding, and they would be lost');
  }
  const fixed = encode(output, encoding);
  if (!fixed) return refuse(`the fixed text cannot be saved as ${encoding}`);
  if (mode === 'diff') {
    return { filename, problems: check(), text, diff: hunksOf(bytes, fixed) };
  }
  try {
    save(fixed);
  } catch (error) {
    return refuse(`cannot write the file: ${causeOf(error)}`);
  }
  return { filename, problems: errors.getErrorList(), text: output, isFixed: true };
}

export function unreadableFile(filename: string, cause: string): Outcome {
  const problem = fileProblem(filename, PARSE_ERROR, `Cannot read the file: ${cause}`);
  return { filename, problems: [problem], text: '' };
}

function fileProblem(filename: string, rule: string, message: string): Problem {
  const loc = { line: 1, column: 0 };
  return { filename, rule, severity: 'error', message, ...loc, endLine: 1, endColumn: 0, loc };
}
