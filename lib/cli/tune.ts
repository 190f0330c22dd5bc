import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import { postponeRawTransfer } from '../jsdoc/oxc.ts';

/** Up to about this much code, setting up raw transfer costs more time than it saves. */
const SHORT_RUN = { files: 30, characters: 250_000 };
/** With fewer files, the run is over before the settings have paid for loading `node:v8`. */
const LONG_RUN = 200;
/** The newest that is known to have these flags. V8 complains aloud of one that it lacks. */
const NEWEST_V8 = 14;

/** Suits the process to the amount of work. No result depends on it. */
export function tuneFor(fileCount: number): void {
  postponeRawTransfer(fileCount <= SHORT_RUN.files ? SHORT_RUN.characters : 0);
  if (fileCount >= LONG_RUN && parseInt(process.versions.v8) <= NEWEST_V8) tuneV8();
}

/**
 * V8 is set for programs that run for hours. A check runs for seconds, and each tree dies young, so
 * it gains from a young generation that is at its full size at once, from an old one that is swept
 * before it has grown fourfold, and from quicker compiling. Without the last flag, one large file
 * teaches V8 to put our objects in the old generation, from where they keep every later tree alive.
 */
function tuneV8(): void {
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof V8;
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--heap-growing-percent=50');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // DocPart and its subclasses make six shapes, and by default code stays fast for four.
  setFlagsFromString('--max-valid-polymorphic-map-count=6');
  setFlagsFromString('--no-allocation-site-pretenuring');
}
