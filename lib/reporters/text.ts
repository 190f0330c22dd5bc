import { consoleReporter } from './console.ts';
import type { Reporter } from './reporter.ts';

export const text: Reporter = (results, options) =>
  consoleReporter(results, { ...options, colors: false });
