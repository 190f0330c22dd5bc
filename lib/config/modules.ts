import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as ImportMeta from 'import-meta-resolve';
import { originOf } from '../engine/error-origin.ts';
import { isRecord } from '../engine/schema.ts';
import { causeOf, ConfigError } from './config-error.ts';
import { locateModuleFault } from './module-fault.ts';

const require = createRequire(import.meta.url);

const MODULE_SYNTAX = /^Cannot use import statement outside a module|^Unexpected token 'export'/;

/** The files of users' modules that this thread has run. */
export const loadedModules = new Set<string>();

/** The file of the first of these paths or packages that exists, as seen from a folder. */
export function resolveModule(specifiers: readonly string[], folder: string): string | undefined {
  const from = join(folder, 'noop.js');
  for (const specifier of specifiers) {
    try {
      return createRequire(from).resolve(specifier);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') continue;
      const path = resolveForImport(specifier, from);
      if (path) return path;
    }
  }
  return undefined;
}

/** The file that `import` would load, which a package's `exports` may keep from `require`. */
export function resolveForImport(specifier: string, from: string): string | undefined {
  const { resolve } = require('import-meta-resolve') as typeof ImportMeta;
  try {
    return fileURLToPath(resolve(specifier, pathToFileURL(from).href));
  } catch {
    return undefined;
  }
}

/** Runs a CommonJS or an ES module, and gives its default export, or else all that it exports. */
export function loadModule(path: string): unknown {
  loadedModules.add(path);
  let exported: unknown;
  try {
    exported = require(path);
  } catch (error) {
    throw new Error(explainFailure(error, path), { cause: error });
  }
  return isRecord(exported) && 'default' in exported ? exported.default : exported;
}

function explainFailure(error: unknown, path: string): string {
  if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_REQUIRE_ASYNC_MODULE') {
    return 'it cannot use top-level `await`';
  }
  const runsTypeScript = 'typescript' in process.features && process.features.typescript;
  if (!runsTypeScript && /\.[cm]?ts$/.test(path)) {
    const naming = path.endsWith('.ts') ? ', and in a CommonJS package name it `.mts`' : '';
    return `Node ${process.version} does not run TypeScript; compile it, or use Node 22.18 or later${naming}`;
  }
  const cause = causeOf(error);
  const language = /\.c?([jt]s)$/.exec(path)?.[1];
  const advice =
    language && MODULE_SYNTAX.test(cause)
      ? `; Node reads it as CommonJS, so give it the extension \`.m${language}\``
      : '';
  const origin = originOf(error, path) ?? locateModuleFault(error, path);
  return `${cause}${origin ? ` (at ${origin})` : ''}${advice}`;
}

/**
 * Runs a config. ESLint's patch, which many load first, only changes how ESLint finds plugins, and
 * throws in any other program, so it is left out.
 */
export function loadConfigModule(path: string): unknown {
  const original = Reflect.get(Module.prototype, 'require');
  Module.prototype.require = function (this: Module, id: string): unknown {
    return id.startsWith('@rushstack/eslint-patch') ? {} : original.call(this, id);
  };
  try {
    return loadModule(path);
  } finally {
    Module.prototype.require = original;
  }
}

/** @throws {ConfigError} If the module, which a config names, fails to run. */
export function loadNamedModule(path: string): unknown {
  try {
    return loadModule(path);
  } catch (error) {
    throw new ConfigError(path, causeOf(error));
  }
}
