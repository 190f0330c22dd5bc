/**
 * Tells the errors that come of where an example runs from those that are its own fault.
 * @module
 */
import globals from 'globals';
import { LoadError } from './modules.ts';

/** Of a browser's globals in small letters, most are words that an example may use for its own. */
const HOST_NAME =
  /^(?:window|document|self|navigator|\w+Storage|\w+AnimationFrame|Bun|Deno|__\w+__)$/;
/** Of iterators, sets and maps, and missing from the oldest Node that we support. */
const NEW_METHOD =
  /\.(?:toArray|take|drop|union|intersection|\w*[dD]ifference|is(?:Subset|Superset)Of|isDisjointFrom|getOrInsert\w*) is not a function/;

/** Whether a browser, a newer Node or a bundler would provide it. */
export function isPlatformName(name: string): boolean {
  return (
    HOST_NAME.test(name) ||
    (/^[A-Z]/.test(name) && (name in globals.browser || name in globals.builtin))
  );
}

export function blamesEnvironment(error: Error): boolean {
  const { message } = error;
  if (error instanceof LoadError || 'syscall' in error) return true;
  if (error instanceof ReferenceError)
    return /^[A-Z_]+ /.test(message) || isPlatformName(message.split(' ')[0]!);
  if (!(error instanceof TypeError)) return false;
  const [, owner] = /^([A-Z]\w*)\.\w+ is not a function/.exec(message) ?? [];
  const isOnBuiltIn =
    /(?:\.(?:values|keys|entries)\(\.*\)|\(intermediate value\))\.\w+ is not a function/.test(
      message,
    );
  return (owner !== undefined && owner in globalThis) || (isOnBuiltIn && NEW_METHOD.test(message));
}
