import { resolve } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import { loadModule, resolveModule } from '../config/modules.ts';
import { suggest } from '../jsdoc/nearest.ts';
import { REPORTERS } from '../reporters/index.ts';
import type { Reporter } from '../reporters/reporter.ts';
import { EXIT, Failure } from './exit.ts';

/** A user's reporter may print for itself, as jscs's do, or return its report. */
type AnyReporter = (...args: Parameters<Reporter>) => unknown;

/** ESLint's formatters, and the reporters that are most like them. */
const IN_PLACE_OF = new Map([
  ['stylish', 'pretty'],
  ['codeframe', 'pretty'],
  ['compact', 'inline'],
  ['visualstudio', 'unix'],
  ['json-with-metadata', 'json'],
  ['jslint-xml', 'checkstyle'],
]);

/** Whether it is the name of a built-in reporter, or of one of ESLint's formatters. */
export function isReporterName(name: string): boolean {
  return Object.hasOwn(REPORTERS, name) || IN_PLACE_OF.has(name);
}

export function loadReporter(name: string): AnyReporter {
  if (Object.hasOwn(REPORTERS, name)) return REPORTERS[name]!;
  const fail = (cause: string): Failure =>
    new Failure(`the reporter \`${name}\` ${cause}`, EXIT.reporterNotFound);

  const path = resolveModule([resolve(name), name], process.cwd());
  const names = Object.keys(REPORTERS);
  if (!path && IN_PLACE_OF.has(name)) {
    throw fail(`is an ESLint formatter; the closest reporter is \`${IN_PLACE_OF.get(name)}\``);
  }
  if (!path) throw fail(`is not a module or one of ${names.join(', ')}${suggest(name, names)}`);
  let reporter: unknown;
  try {
    reporter = loadModule(path);
  } catch (error) {
    throw fail(`cannot be loaded: ${causeOf(error)}`);
  }
  if (typeof reporter !== 'function') throw fail('does not export a function');
  return reporter as AnyReporter;
}
