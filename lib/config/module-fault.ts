import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { LineIndex } from '../jsdoc/location.ts';
import { textOf } from './disk.ts';

const require = createRequire(import.meta.url);

export const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?(['"`])([^'"`\n]+)\1/g;
const BAD_IMPORT = /^(?:The requested module|Cannot find package|Named export .* module) '(.+?)'/;

/**
 * Finds the line at which an ES module failed before it ran, as Node's error then has none.
 * @param error What loading it threw.
 * @param entry The module. The fault may also be in one that it imports by a relative path.
 * @returns The place as `path:line`, from the working folder.
 */
export function locateModuleFault(error: unknown, entry: string): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const badImport = BAD_IMPORT.exec(error.message)?.[1];
  const paths = new Set([entry]);
  for (const path of paths) {
    const text = textOf(path);
    let line = error instanceof SyntaxError && !badImport ? syntaxErrorLineIn(path) : undefined;
    for (const { 2: specifier = '', index } of text.matchAll(IMPORT)) {
      const target = resolve(dirname(path), specifier);
      const isMissing = error.message.startsWith(`Cannot find module '${target}'`);
      if (specifier === badImport || isMissing) line ??= new LineIndex(text).locate(index).line;
      if (/^\..*\.m?[jt]s$/.test(specifier)) paths.add(target);
    }
    if (line) return `${relative('.', path)}:${line}`;
  }
  return undefined;
}

/** Node prints the line when it is asked only to check a file, and runs none of it. */
function syntaxErrorLineIn(path: string): number | undefined {
  // A syntax error in TypeScript comes with its line.
  if (/\.m?ts$/.test(path)) return undefined;
  const { spawnSync } = require('node:child_process') as typeof ChildProcess;
  // In a package with no `type`, a file would be checked as CommonJS first.
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], {
    input: textOf(path),
    encoding: 'utf8',
  });
  const line = /^\[stdin\]:(\d+)$/m.exec(stderr)?.[1];
  return line === undefined ? undefined : Number(line);
}
