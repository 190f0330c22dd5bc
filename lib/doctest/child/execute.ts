import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { setImmediate, setTimeout } from 'node:timers/promises';
import {
  skip,
  type Message,
  type Request,
  type Run,
  type Script,
  type Skip,
  type Verdict,
} from '../protocol.ts';
import { compileExample, type CompiledExample } from './compile.ts';
import { foreignLocales, influences, setConditions } from './conditions.ts';
import type { Globals } from './globals.ts';
import { refusals } from './guards.ts';
import { locate, Modules } from './modules.ts';
import { prints } from './output.ts';
import { Probe } from './probe.ts';
import { Scope } from './scope.ts';
import type { Timers } from './timers.ts';

interface Host {
  readonly send: (message: Message) => void;
  readonly globals: Globals;
  readonly timers: Timers;
}

/** In milliseconds: how often to look whether callbacks have reached the last claims. */
const POLL_INTERVAL = 5;

/** Gets the errors that nothing catches. */
let onStrayError: (error: unknown) => void = () => {};
process.on('uncaughtException', (error) => onStrayError(error));
process.on('unhandledRejection', (error) => onStrayError(error));

/** Loads what an example needs, runs it once, and judges its claims. */
export async function execute(request: Request, host: Host): Promise<Run> {
  const { script, setup } = request;
  const skipAll = (why: Skip): Run => ({
    type: 'ran',
    verdicts: script.claims.map(() => why),
    influences: [],
  });
  let example: CompiledExample;
  try {
    example = compileExample(script.code);
  } catch {
    return skipAll(skip('fragment', 'it is not a complete program'));
  }

  setConditions(request.conditions);
  influences.clear();
  refusals.length = 0;
  let isSetup = setup !== undefined;
  let modules: Modules;
  let scope: Scope;
  try {
    const path = fs.realpathSync.native(script.path);
    modules = new Modules(path, script.documented.names, host.globals);
    const stray = new Promise<never>((_, reject) => (onStrayError = reject));
    const load = async (file: string): Promise<{ exports: unknown }> => {
      host.send({ type: 'loading', path: file, isSetup });
      return Promise.race([modules.load(file), stray]);
    };
    const provided = setup === undefined ? undefined : await load(locateSetup(setup));
    isSetup = false;
    const { exports } = await load(path);
    for (const file of importsOf(script)) await load(file);
    scope = new Scope(script, modules, exports, provided?.exports);
  } catch (error) {
    if (refusals[0] && !isSetup) return skipAll(skip('refused', `${refusals[0]} while loading`));
    return {
      type: 'unloadable',
      isSetup,
      cause: error instanceof Error ? error.message : String(error),
    };
  }

  const whileLoading = [...influences];
  const runOnce = async (): Promise<Verdict[]> => {
    influences.clear();
    foreignLocales.clear();
    refusals.length = prints.length = scope.missing.length = 0;
    const probe = new Probe(script, {
      modules,
      scope,
      example,
      onStep: (step) => host.send({ type: 'step', step }),
    });
    onStrayError = (error) => probe.fail(error);
    await runToEnd(() => example.start(probe, scope.object), probe, request.timeout, host);
    return probe.verdicts();
  };
  if (request.conditions.isRepeat) await runOnce();
  return { type: 'ran', verdicts: await runOnce(), influences: [...whileLoading, ...influences] };
}

function locateSetup(setup: string): string {
  const path = locate(setup, setup);
  if (!path) throw new Error('there is no such file');
  return path;
}

/** Compiling these takes time that the example's timeout is not meant for. */
function importsOf({ specifiers, path }: Script): string[] {
  return specifiers.flatMap((it) => (isBuiltin(it) ? [] : (locate(it, path) ?? [])));
}

async function runToEnd(
  start: () => Promise<void>,
  probe: Probe,
  timeout: number,
  host: Host,
): Promise<void> {
  const deadline = process.uptime() + timeout / 1000;
  let isRunning = true;
  host.send({ type: 'step', step: 0 });
  void start()
    .catch((error: unknown) => probe.failBeforeSteps(error))
    .finally(() => (isRunning = false));

  // The first pause is also the one in which Node finds the rejections that nothing handles.
  await setImmediate();
  while (!probe.hasEnded && (isRunning || (probe.expectsMore && host.timers.pending > 0))) {
    if (process.uptime() > deadline) {
      if (host.timers.pending > 0) return probe.abandon(skip('slow'));
      return probe.refute(`This code does not finish in ${timeout} ms`);
    }
    await setTimeout(POLL_INTERVAL);
  }
}
