/**
 * What the child process runs: one example for each request, each as if it were the first.
 * @module
 */
import type { Message, Request } from '../protocol.ts';
import { startCompiler } from './compile.ts';
import { watchInfluences } from './conditions.ts';
import { execute } from './execute.ts';
import { Globals } from './globals.ts';
import { installGuards } from './guards.ts';
import { captureOutput } from './output.ts';
import { Timers } from './timers.ts';
import { startWatchdog } from './watchdog.ts';

const send: (message: Message) => void = process.send!.bind(process);
// A module that finds this takes the process for one of its own workers.
delete process.send;
Error.stackTraceLimit = 100;

// These two start threads, which the guards would refuse.
startWatchdog();
startCompiler();
installGuards();
watchInfluences();
captureOutput();
const globals = new Globals();
const timers = new Timers();

process.on('message', (request: Request) => void answer(request));

async function answer(request: Request): Promise<void> {
  const run = await execute(request, { send, globals, timers });
  timers.clear();
  send({ type: 'done', run, isSpent: !globals.restore() || timers.pending > 0 });
}
