/**
 * Node cannot unload a module, so a config or a rule that has changed needs a new process. This one
 * only starts the command again, as often as that asks for it.
 * @module
 */
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { CheckValues } from './check-flags.ts';
import { EXIT } from './exit.ts';
import { notify } from './terminal.ts';

/** Tells the inner process what it is: `first`, or `again`. */
const ROLE = 'TAGWRIGHT_WATCH_PROCESS';
/** The exit code with which it asks for a successor. */
const RESTART = 75;

/** Runs until it is interrupted, or cannot start. */
export async function watch(values: CheckValues, paths: readonly string[]): Promise<number> {
  const role = process.env[ROLE];
  if (role === undefined || !process.connected) return supervise();

  process.on('disconnect', () => process.exit(EXIT.clean));
  // Nobody reads the reports any more.
  process.stdout.on('error', () => process.exit(EXIT.clean));
  process.channel?.unref();
  const { watchUntilConfigChanges } = await import('./watch-session.ts');
  await watchUntilConfigChanges(values, paths, role === 'first');
  // A pipe may not have taken all of the last report yet.
  await new Promise((flushed) => process.stdout.write('', flushed));
  return process.exit(RESTART);
}

async function supervise(): Promise<number> {
  let child: ChildProcess | undefined;
  let isStopping = false;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      isStopping = true;
      child?.kill(signal);
    });
  }
  for (let role = 'first'; ; role = 'again') {
    const env = { ...process.env, [ROLE]: role };
    child = fork(process.argv[1]!, process.argv.slice(2), { env });
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (isStopping || signal === 'SIGINT') return EXIT.clean;
    if (code === null) notify(`the check was terminated by ${signal}`);
    if (code !== RESTART) return code ?? EXIT.internalError;
  }
}
