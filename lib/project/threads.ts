/**
 * Shares files out among threads. Each takes the next file from a common counter, so that none is
 * idle while there is work. The main thread does whatever the others leave undone, and all the
 * writing.
 * @module
 */
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { causeOf } from '../config/config-error.ts';
import { decode } from '../source/encoding.ts';
import { findPossibleDepth } from '../source/depth-estimate.ts';
import { parserNotices } from '../source/parse.ts';
import { FixWriter } from './fix-writer.ts';
import { processFile, processSource, type Outcome, type Task } from './process-file.ts';
import { readSource } from './read-source.ts';
import { statOf } from './stat.ts';
import type { Workspace } from './workspace.ts';

/** Code nested no deeper than this fits on the main thread's stack with any parser. */
const SHALLOW = 300;

/** The workers to start. */
interface WorkerPool {
  readonly size: number;
  /** A module that calls `serve`. */
  readonly script: URL;
  /** Plain data from which it makes the same task, as rules cannot be sent to a thread. */
  readonly recipe: unknown;
}

interface Assignment {
  readonly files: readonly string[];
  /** The index of the file that it starts with. */
  readonly first: number;
  /** Shared. It holds the index of the first file that no thread has taken. */
  readonly counter: Int32Array;
  readonly recipe: unknown;
}

type Message = { index: number; outcome: Outcome } | { notices: string[] };

/**
 * @param files What to process.
 * @param task What to do with each.
 * @param pool Those who help the main thread, if any.
 * @param deliver Gets each file's outcome once, in no fixed order.
 * @returns The workers' notices.
 */
export async function processOnThreads(
  files: readonly string[],
  task: Task,
  { size, script, recipe }: WorkerPool,
  deliver: (outcome: Outcome) => void,
): Promise<string[]> {
  const counter = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  counter[0] = size + 1;
  const undone = new Set(files.keys());
  const notices: string[] = [];
  const writer = new FixWriter(task, deliver);
  const deferring = { ...task, defersWrites: true };

  function finish(index: number, outcome = processFile(files[index]!, deferring)): void {
    undone.delete(index);
    writer.add(outcome);
  }

  function start(assignment: Assignment): Promise<void> {
    return new Promise<void>((resolve) => {
      new Worker(script, { workerData: assignment, argv: process.argv.slice(2) })
        .on('message', (message: Message) => {
          if ('notices' in message) notices.push(...message.notices);
          else finish(message.index, message.outcome);
        })
        .on('error', (error) => notices.push(failureNotice(error)))
        .on('exit', () => resolve());
    }).catch((error: unknown) => void notices.push(failureNotice(error)));
  }

  const workers = Array.from({ length: size }, (_, index) =>
    start({ files, first: index + 1, counter, recipe }),
  );
  for (const index of turns({ files, first: 0, counter })) {
    finish(index);
    if (size > 0) await setImmediate(); // Lets the workers' messages in.
    if (writer.isDue) await writer.flush();
  }
  await Promise.all(workers);
  for (const index of undone) finish(index);
  await writer.flush();
  return notices;
}

/** The life of a worker. */
export function serve<Recipe>(taskFrom: (recipe: Recipe) => Task & { host: Workspace }): void {
  const assignment = workerData as Assignment;
  const task = { ...taskFrom(assignment.recipe as Recipe), defersWrites: true };
  const send = (message: Message): void => parentPort!.postMessage(message);
  for (const index of turns(assignment)) {
    const outcome = attempt(assignment.files[index]!, task);
    if (outcome) send({ index, outcome });
  }
  send({ notices: [...task.host.notices, ...parserNotices()] });
}

function* turns({ files, first, counter }: Omit<Assignment, 'recipe'>): Generator<number> {
  for (let index = first; index < files.length; index = Atomics.add(counter, 0, 1)) yield index;
}

/** Leaves a file to the main thread if its outcome could depend on where it is processed. */
function attempt(path: string, task: Task): Outcome | undefined {
  // A pipe gives its bytes only once.
  if (!statOf(path)?.isFile()) return undefined;
  let source;
  try {
    source = readSource(path);
  } catch {
    return undefined;
  }
  // A worker has more stack for JavaScript than the main thread, and less for the parser.
  if (findPossibleDepth(decode(source.bytes).text, SHALLOW) !== -1) return undefined;
  return processSource(path, source, task);
}

function failureNotice(error: unknown): string {
  return `a worker thread failed, so the main thread did its work: ${causeOf(error)}`;
}
