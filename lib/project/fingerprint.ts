import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import type { Configuration } from '../config/configuration.ts';
import { filesOfUserCode } from '../config/user-code.ts';
import { digestOf } from './digest.ts';
import { version } from './version.ts';

/** Unlike JSON, this shows regular expressions, sets and maps, and gets through cycles. */
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, getters: true };

/** A digest of all that a file's problems depend on, but for its own name and content. */
export function fingerprintOf({ layers }: Configuration): string {
  // These two keys bear only on what is done with the problems.
  const configs = layers.map((it) => ({ ...it, config: { ...it.config, maxErrors: 0, fix: 0 } }));
  const facts = [version(), process.version, process.cwd(), inspect(configs, IN_FULL)];
  const code = filesOfUserCode().map((path) => [path, contentOf(path)]);
  return digestOf(JSON.stringify([facts, code]));
}

function contentOf(path: string): string | null {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return null;
  }
}
