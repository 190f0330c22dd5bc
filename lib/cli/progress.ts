const DELAY = 1000;
const INTERVAL = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A count of files or examples on a terminal's standard error, for a run that lasts over a second. */
export class Progress {
  readonly #total: number;
  readonly #unit: string;
  readonly #enabled = process.stderr.isTTY && process.env.TERM !== 'dumb';
  #done = 0;
  /** In milliseconds since the process started. */
  #nextUpdate = DELAY;

  constructor(total: number, unit = 'files') {
    this.#unit = unit;
    this.#total = total;
  }

  /** Counts one as done. After the last, no trace is left. */
  advance(): void {
    if (!this.#enabled) return;
    if (++this.#done === this.#total) {
      if (this.#nextUpdate > DELAY) process.stderr.write(CLEAR_LINE);
    } else if (performance.now() >= this.#nextUpdate) {
      this.#nextUpdate = performance.now() + INTERVAL;
      process.stderr.write(`${CLEAR_LINE}Checked ${this.#done} of ${this.#total} ${this.#unit}`);
    }
  }
}
