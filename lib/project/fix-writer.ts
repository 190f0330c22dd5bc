import { withSignalsHeld } from './hold-signals.ts';
import { processFile, type Outcome, type Task } from './process-file.ts';
import { replaceFile } from './replace-file.ts';

/** The milliseconds that a fixed file waits for others. */
const BATCH_TIME = 200;

/**
 * Writes fixed files in short batches, during which Ctrl-C waits. Between them it ends the process
 * at once, even in a rule that never returns, which a listener for the whole run would prevent.
 */
export class FixWriter {
  readonly #task: Task;
  readonly #deliver: (outcome: Outcome) => void;
  readonly #waiting: Outcome[] = [];
  #dueAt = Infinity;

  /**
   * @param task What was done with each file.
   * @param deliver Gets each outcome once its file is written.
   */
  constructor(task: Task, deliver: (outcome: Outcome) => void) {
    this.#task = task;
    this.#deliver = deliver;
  }

  get isDue(): boolean {
    return Date.now() >= this.#dueAt;
  }

  add(outcome: Outcome): void {
    if (!outcome.unwritten) return this.#deliver(outcome);
    this.#waiting.push(outcome);
    this.#dueAt = Math.min(this.#dueAt, Date.now() + BATCH_TIME);
  }

  async flush(): Promise<void> {
    const batch = this.#waiting.splice(0);
    this.#dueAt = Infinity;
    if (batch.length === 0) return;
    await withSignalsHeld(() => {
      for (const outcome of batch) this.#deliver(this.#write(outcome));
    });
  }

  #write({ unwritten, ...outcome }: Outcome): Outcome {
    try {
      replaceFile(outcome.filename, unwritten!.before, unwritten!.after);
      return outcome;
    } catch {
      // This fixes a file that has changed meanwhile, and reports one that cannot be written.
      return processFile(outcome.filename, this.#task);
    }
  }
}
