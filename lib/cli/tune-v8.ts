import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';

/** With fewer files, the run is over before the settings have paid for loading `node:v8`. */
const LONG_RUN = 200;

/**
 * V8 is set for programs that run for hours. A check runs for seconds, and each tree dies young, so
 * it gains from quicker compiling and from a young generation that is at its full size at once.
 */
export function tuneV8(fileCount: number): void {
  if (fileCount < LONG_RUN) return;
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof V8;
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
