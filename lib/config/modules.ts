import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isRecord } from '../engine/schema.ts';

/** The file of the first of these paths or packages that exists, as seen from a folder. */
export function resolveModule(specifiers: readonly string[], folder: string): string | undefined {
  const require = createRequire(join(folder, 'noop.js'));
  for (const specifier of specifiers) {
    try {
      return require.resolve(specifier);
    } catch {
      // Try the next.
    }
  }
  return undefined;
}

/** Runs a CommonJS or an ES module, and gives its default export, or else all that it exports. */
export function loadModule(path: string): unknown {
  const exported: unknown = createRequire(import.meta.url)(path);
  return isRecord(exported) && 'default' in exported ? exported.default : exported;
}
