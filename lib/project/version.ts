import { createRequire } from 'node:module';

/** Our own version. The package names itself, so this holds wherever the module ends up. */
export function version(): string {
  return (createRequire(import.meta.url)('tagwright/package.json') as { version: string }).version;
}
