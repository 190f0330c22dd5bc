/**
 * Keeps a well-meant example from doing what it only means to show. Code that wants to get round
 * these guards can.
 * @module
 */
import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import workerThreads from 'node:worker_threads';
import { intercept } from './intercept.ts';

const WRITES =
  /^(?:appendFile|[fl]?ch(?:mod|own)|copyFile|cp|createWriteStream|link|[fl]?utimes|mkdir|mkdtemp\w*|rename|rm|rmdir|symlink|f?truncate|unlink|writeFile)(?:Sync)?$/;
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;

/** What has been refused since this was last emptied. The code may have caught the error. */
export const refusals: string[] = [];

export function installGuards(): void {
  const network = 'it uses the network';
  refuse(network, globalThis, /^fetch$/);
  refuse(network, net.Socket.prototype, /^connect$/);
  refuse(network, net.Server.prototype, /^listen$/);
  refuse(network, dgram.Socket.prototype, /^(?:bind|connect|send)$/);
  for (const api of [dns, dns.promises]) {
    for (const owner of [api, api.Resolver.prototype])
      refuse(network, owner, /^(?:lookup|resolve|reverse)/);
  }

  for (const api of [fs, fs.promises]) {
    refuse('it writes to disk', api, WRITES);
    refuse('it writes to disk', api, /^open(?:Sync)?$/, ([, flags]) => opensToWrite(flags));
    // Node's `readFile` takes flags too, and some of those empty the file.
    refuse('it writes to disk', api, /^readFile(?:Sync)?$/, ([, options]) =>
      opensToWrite((options as { flag?: unknown } | null | undefined)?.flag),
    );
  }

  refuse('it starts a process', childProcess, /^(?:exec|fork|spawn)/);
  refuse('it starts a process', childProcess.ChildProcess.prototype, /^spawn$/);
  refuse('it starts a thread', workerThreads, /^Worker$/);
  refuse('it ends a process', process, /^(?:abort|disconnect|execve|exit|kill|reallyExit)$/);
  refuse('it changes the working directory', process, /^chdir$/);
  syncBuiltinESMExports();
}

function refuse(
  deed: string,
  owner: object,
  names: RegExp,
  applies?: (args: unknown[]) => boolean,
): void {
  const fail = (): never => {
    refusals.push(deed);
    throw new Error(`This call is blocked, because ${deed}`);
  };
  for (const name of Object.getOwnPropertyNames(owner).filter((it) => names.test(it))) {
    if (applies)
      intercept(owner, name, (args, proceed) => (applies(args) ? fail() : proceed(args)));
    // Not a proxy, as `util.promisify` would find the original through it.
    else
      Reflect.set(owner, name, function () {
        fail();
      });
  }
}

function opensToWrite(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}
