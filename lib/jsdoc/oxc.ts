import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';

const require = createRequire(import.meta.url);

interface OxcResult extends Pick<Oxc.ParseResult, 'program' | 'comments' | 'errors'> {
  /** False if the tree came as JSON. */
  readonly rawTransfer: boolean;
}

/** Undefined until first use, and null where the native binding does not load. */
let oxc: typeof Oxc | null | undefined;
let canTransferRaw = false;
/** How many more characters are parsed before raw transfer is used. */
let untilRawTransfer = 0;

/** Loads oxc-parser, which reads both source files and TypeScript-style types in comments. */
export function loadOxc(): typeof Oxc | null {
  if (oxc === undefined) {
    try {
      oxc = require('oxc-parser') as typeof Oxc;
      canTransferRaw = oxc.rawTransferSupported();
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

/** Raw transfer is slow to set up, so a short run is quicker if it never gets that far. */
export function postponeRawTransfer(characters: number): void {
  untilRawTransfer = characters;
}

/** Parses by raw transfer, which is five times as fast, wherever its buffer can be had. */
export function parseWithOxc(
  text: string,
  options: Pick<Oxc.ParserOptions, 'lang' | 'sourceType'>,
): OxcResult {
  const { parseSync } = loadOxc()!;
  untilRawTransfer -= text.length;
  const rawTransfer = canTransferRaw && untilRawTransfer <= 0;
  const { lang, sourceType } = options;
  const settings = { lang, sourceType, preserveParens: false, rawTransfer };
  try {
    const { program, comments, errors } = parseSync('input', text, settings);
    return { program, comments, errors, rawTransfer };
  } catch (error) {
    // The buffer reserves gigabytes of address space, which `ulimit -v` refuses.
    if (!rawTransfer || !/allocate/i.test(String(error))) throw error;
    canTransferRaw = false;
    return parseWithOxc(text, options);
  }
}
