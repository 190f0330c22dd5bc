import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';

const require = createRequire(import.meta.url);

/** Undefined until first use, and null where the native binding does not load. */
let oxc: typeof Oxc | null | undefined;
let rawTransfer = false;

/** Loads oxc-parser, which reads both source files and TypeScript-style types in comments. */
export function loadOxc(): typeof Oxc | null {
  if (oxc === undefined) {
    try {
      oxc = require('oxc-parser') as typeof Oxc;
      rawTransfer = oxc.rawTransferSupported();
    } catch {
      oxc = null;
    }
  }
  return oxc;
}

/** Unlike `loadOxc`, it costs a run that parses nothing no time. */
export function oxcFailedToLoad(): boolean {
  return oxc === null;
}

/** Parses by raw transfer, which is five times as fast, wherever its buffer can be had. */
export function parseWithOxc(text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  const { parseSync } = loadOxc()!;
  const settings = { ...options, preserveParens: false, rawTransfer };
  try {
    return parseSync('input', text, settings);
  } catch (error) {
    // The buffer reserves gigabytes of address space, which `ulimit -v` refuses.
    if (!rawTransfer || !/allocate/i.test(String(error))) throw error;
    rawTransfer = false;
    return parseWithOxc(text, options);
  }
}
