import { notify, print } from './terminal.ts';

const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Shows each notice of watch mode once, and again after a terminal has been cleared. */
export class Screen {
  /** The notices about the files that were found last. */
  fileNotices: readonly string[] = [];
  readonly #pinned = new Set<string>();
  readonly #shown = new Set<string>();

  /** Shows a notice that holds until the config changes. */
  readonly pin = (notice: string): void => {
    this.#pinned.add(notice);
    this.#show(notice);
  };

  showNotices(): void {
    for (const notice of [...this.#pinned, ...this.fileNotices]) this.#show(notice);
  }

  clear(): void {
    if (!process.stdout.isTTY || process.env.TERM === 'dumb') return;
    print(CLEAR_SCREEN);
    this.#shown.clear();
  }

  #show(notice: string): void {
    if (!this.#shown.has(notice)) notify(notice);
    this.#shown.add(notice);
  }
}
