import { fork, type ChildProcess } from 'node:child_process';
import { extname } from 'node:path';
import { pathFrom } from '../config/globs.ts';
import { skip, type Message, type Request, type Run } from './protocol.ts';

/** In megabytes. */
const HEAP_LIMIT = 512;
/** In milliseconds. A large project takes seconds to compile, which is no fault of an example. */
const LOAD_TIMEOUT = 15_000;
/** In milliseconds: how long past the timeout the process may take to say so itself. */
const GRACE = 500;

/** The process that runs examples, one at a time. It is replaced if an example ruins it. */
export class ExampleProcess {
  #child: ChildProcess | undefined;

  run(request: Request): Promise<Run> {
    const child = (this.#child ??= start());
    return new Promise((resolve, reject) => {
      let last: Exclude<Message, { type: 'done' }> = {
        type: 'loading',
        path: request.script.path,
        isSetup: false,
      };
      const limit = (time: number): NodeJS.Timeout =>
        setTimeout(() => finish(cutShort(request, last, 'does not finish in time'), true), time);
      let timer = limit(Math.max(LOAD_TIMEOUT, request.timeout));

      const finish = (run: Run, isSpent: boolean): void => {
        clearTimeout(timer);
        child.removeAllListeners('message').removeAllListeners('exit').off('error', reject);
        if (isSpent) this.stop();
        resolve(run);
      };
      child.on('message', (message: Message) => {
        if (message.type === 'done') return finish(message.run, message.isSpent);
        if (message.type === 'step' && last.type === 'loading') {
          clearTimeout(timer);
          timer = limit(request.timeout + GRACE);
        }
        last = message;
      });
      child.on('exit', () =>
        finish(cutShort(request, last, 'runs out of memory or crashes Node'), true),
      );
      child.on('error', reject);
      child.send(request);
    });
  }

  stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}

function start(): ChildProcess {
  const extension = extname(import.meta.url);
  // From its source, the script needs the flags that let this process read TypeScript.
  const isSource = extension === '.ts';
  return fork(new URL(isSource ? 'child/main.ts' : 'example-child.js', import.meta.url), {
    execArgv: [...(isSource ? process.execArgv : []), `--max-old-space-size=${HEAP_LIMIT}`],
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', NO_COLOR: '1', FORCE_COLOR: undefined },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
}

/** The run of a process that could not answer, from the last that it said. */
function cutShort(
  { script, timeout }: Request,
  last: Exclude<Message, { type: 'done' }>,
  fault: string,
): Run {
  if (last.type === 'loading')
    return {
      type: 'unloadable',
      isSetup: last.isSetup,
      cause: `${pathFrom('.', last.path)} ${fault}`,
    };
  const culprit = script.claims.findLast(
    ({ kind, step }) => kind === 'completion' && step <= last.step,
  );
  const message = `This code ${fault.replace('in time', `in ${timeout} ms`)}`;
  return {
    type: 'ran',
    verdicts: script.claims.map((it) =>
      it === culprit ? { status: 'false', message, isFinal: true } : skip('unreached'),
    ),
    influences: [],
  };
}
