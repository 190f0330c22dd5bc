import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import type { Configuration } from '../config/configuration.ts';
import type { MergedConfig } from '../config/merged-config.ts';
import { filesOfUserCode } from '../config/user-code.ts';
import { digestOf } from './digest.ts';
import { version } from './version.ts';

/** Unlike JSON, this shows regular expressions, sets and maps, and gets through cycles. */
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, getters: true };

/** A digest of all that a file's problems depend on, but for its name, content and nested config. */
export function fingerprintOf({ main }: Configuration): string {
  const facts = [version(), process.version, process.cwd(), settingsOf(main)];
  return digestOf(JSON.stringify([facts, userCode()]));
}

/**
 * Gives the digest of a file's nested config, or '' if it has none. Each file keeps its own, as a
 * run loads only the configs of its files.
 */
export function nestedFingerprints(configuration: Configuration): (path: string) => string {
  const digests = new Map([[configuration.main, '']]);
  let code: { configs: number; digest: string } | undefined;
  return (path) => {
    const config = configuration.configFor(path);
    if (!digests.has(config)) {
      const configs = configuration.nested.length;
      if (code?.configs !== configs) code = { configs, digest: userCode() };
      digests.set(config, digestOf(settingsOf(config) + code.digest));
    }
    return digests.get(config)!;
  };
}

function settingsOf({ layers }: MergedConfig): string {
  // These two keys bear only on what is done with the problems.
  const configs = layers.map((it) => ({ ...it, config: { ...it.config, maxErrors: 0, fix: 0 } }));
  return inspect(configs, IN_FULL);
}

function userCode(): string {
  return digestOf(JSON.stringify(filesOfUserCode().map((path) => [path, contentOf(path)])));
}

function contentOf(path: string): string | null {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return null;
  }
}
