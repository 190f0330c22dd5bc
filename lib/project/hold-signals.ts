import { setImmediate } from 'node:timers/promises';

/** Windows cannot raise SIGHUP, and gives a process time to finish when its console closes. */
const SIGNALS: NodeJS.Signals[] =
  process.platform === 'win32' ? ['SIGINT', 'SIGTERM'] : ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Does work that must not be cut short. A signal to stop that comes meanwhile takes effect
 * afterwards, so the shell still sees a process that was ended by that signal.
 */
export async function withSignalsHeld(work: () => void): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    // Another listener has heard it too, and decides what it means.
    if (process.listenerCount(signal) === 1) held ??= signal;
  };
  for (const signal of SIGNALS) process.prependListener(signal, hold);
  try {
    work();
  } finally {
    // Listeners are called when the event loop polls, which it may not do before the first of these.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  }
}
