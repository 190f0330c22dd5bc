import { createHook } from 'node:async_hooks';

const { clearImmediate, clearTimeout } = globalThis;

/** The timers that have been set, by any API, so that none outlives its example. */
export class Timers {
  readonly #cancellers = new Map<object, () => void>();

  constructor() {
    createHook({
      init: (_id, type, _trigger, resource) => {
        const cancel = {
          Timeout: () => clearTimeout(resource as NodeJS.Timeout),
          Immediate: () => clearImmediate(resource as NodeJS.Immediate),
          FSEVENTWRAP: () => (resource as { close(): void }).close(),
        }[type];
        if (cancel) this.#cancellers.set(resource, cancel);
      },
    }).enable();
  }

  /** How many have yet to fire, with the reads of files that have yet to end. */
  get pending(): number {
    return process.getActiveResourcesInfo().filter((it) => /^(?:Timeout|FSReq)/.test(it)).length;
  }

  clear(): void {
    for (const cancel of this.#cancellers.values()) cancel();
    this.#cancellers.clear();
  }
}
