/**
 * Most imports of a script name a file by its path, with or without `.js`. Those are the first files
 * that the resolver tries, so no tsconfig.json or package.json has a say, nor does the importer.
 * @module
 */
import { realpathSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { isInstalled } from '../config/globs.ts';
import { isTypeScript } from '../symbols/host.ts';

/** One that ends in a slash or in dots names a folder. */
const RELATIVE_FILE = /^\.\.?\/.*[^./]$/;

/** The absolute form of a specifier, if a script has found its file right there. */
export function directPathOf(
  specifier: string,
  importer: string,
  found: string,
): string | undefined {
  if (!RELATIVE_FILE.test(specifier) || isTypeScript(importer) || isInstalled(found))
    return undefined;
  const path = resolve(dirname(importer), specifier);
  const isDirect =
    extname(path) === '' ? found === `${path}.js` : found === path && path.endsWith('.js');
  return isDirect ? path : undefined;
}

/** The file that such a path leads to, if it still leads to one directly. */
export function scriptAt(path: string, isFile: (path: string) => boolean): string | undefined {
  const file = path.endsWith('.js') || isFile(path) ? path : `${path}.js`;
  try {
    return isFile(file) ? realpathSync.native(file) : undefined;
  } catch {
    return undefined; // It has gone since the caller saw it.
  }
}
