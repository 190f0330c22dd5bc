import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pathFrom } from '../../config/globs.ts';
import { Manifest } from '../../project/manifest.ts';
import { ModuleResolver } from '../../project/module-resolver.ts';
import { resolveOwnName } from '../../project/own-package.ts';
import { compileModule, type CompiledModule } from './compile.ts';
import type { Globals } from './globals.ts';

/** Says which module failed, or could not be found. */
export class LoadError extends Error {}

/** Thrown through `require`, which cannot wait, on meeting a module with a top-level `await`. */
class Suspension extends Error {
  readonly until: Promise<unknown>;

  constructor(until: Promise<unknown>) {
    super('A module with a top-level `await` cannot be required');
    this.until = until;
  }
}

/** A bundler makes something of a style sheet or an image, and a declaration file has only types. */
const WITHOUT_CODE = /\.(?:css|less|s[ac]ss|svg|png|jpe?g|d\.[cm]?ts)$/;

const nativeRequire = createRequire(import.meta.url);
const resolver = new ModuleResolver();
const compiled = new Map<string, CompiledModule>();
const resolved = new Map<string, string | undefined>();
const manifests = new Map<string, Manifest | undefined>();

/**
 * The modules of one run. The project's own are compiled once and evaluated anew for each run, so
 * that no example sees what another did to them. Dependencies are left to Node.
 */
export class Modules {
  /** The names that the documented file was asked to expose, each with a getter. */
  exposed: Record<string, () => unknown> = {};
  readonly #documented: string;
  readonly #names: readonly string[];
  readonly #globals: Globals;
  readonly #instances = new Map<string, { exports: unknown }>();

  /**
   * @param documented The real path of the file that the example is in.
   * @param names Those at its top that the example is to reach.
   * @param globals Keeps what dependencies add to them.
   */
  constructor(documented: string, names: readonly string[], globals: Globals) {
    this.#documented = documented;
    this.#names = names;
    this.#globals = globals;
  }

  /** The exports of a file, once every top-level `await` on the way has settled. */
  async load(path: string): Promise<{ exports: unknown }> {
    for (let waiting: Promise<unknown> | undefined; ;) {
      try {
        await waiting;
        return { exports: this.#evaluate(path) };
      } catch (error) {
        if (!(error instanceof Suspension)) throw error;
        waiting = error.until;
      }
    }
  }

  /** @throws {LoadError} If it cannot be found or loaded. */
  require(specifier: string, importer: string): unknown {
    if (isBuiltin(specifier)) return nativeRequire(specifier);
    const path = locate(specifier, importer);
    if (path) return this.#evaluate(path);
    const error = new LoadError(`cannot find \`${specifier}\``);
    throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
  }

  #evaluate(path: string): unknown {
    const known = this.#instances.get(path);
    if (known) return known.exports;
    const module = { exports: {} as unknown, id: path, filename: path };
    this.#instances.set(path, module);
    const fail = (error: unknown): never => {
      this.#instances.delete(path);
      if (error instanceof LoadError || error instanceof Suspension) throw error;
      const cause = String(error).split('\n')[0];
      throw new LoadError(`${pathFrom('.', path)}: ${cause}`, {
        cause: error,
      });
    };
    let pending: Promise<unknown> | undefined;
    try {
      if (path.endsWith('.json')) module.exports = JSON.parse(fs.readFileSync(path, 'utf8'));
      else if (this.#isDependency(path)) module.exports = this.#requireNatively(path);
      else if (!WITHOUT_CODE.test(path)) pending = this.#run(path, module);
    } catch (error) {
      fail(error);
    }
    if (pending) throw new Suspension(pending.catch(fail));
    return module.exports;
  }

  /** @returns A promise, if it has a top-level `await`. */
  #run(path: string, module: { exports: unknown }): Promise<unknown> | undefined {
    const names = path === this.#documented ? this.#names : [];
    const key = [path, ...names].join('\0');
    if (!compiled.has(key)) compiled.set(key, compileModule(path, names));
    const { evaluate, isAsync } = compiled.get(key)!;
    const require = Object.assign((specifier: string) => this.require(specifier, path), {
      resolve: (specifier: string) => createRequire(path).resolve(specifier),
      // Or else `require.main === module` might hold, and the module would start its command.
      main: {},
    });
    const expose = (getters: Modules['exposed']): unknown => Object.assign(this.exposed, getters);
    const { exports } = module;
    const result = evaluate.call(
      exports,
      exports,
      require,
      module,
      path,
      dirname(path),
      metaOf(path),
      expose,
    );
    return isAsync ? (result as Promise<unknown>) : undefined;
  }

  #isDependency(path: string): boolean {
    const isInstalled =
      path.includes('node_modules') &&
      relative(dirname(this.#documented), path).split(sep).includes('node_modules');
    return path.endsWith('.node') || (isInstalled && /\.[cm]?js$/.test(path));
  }

  #requireNatively(path: string): unknown {
    const load = (): unknown => nativeRequire(path);
    return path in nativeRequire.cache ? load() : this.#globals.keep(load);
  }
}

/** What `import.meta` is in a file. */
export function metaOf(path: string): object {
  return {
    filename: path,
    dirname: dirname(path),
    get url() {
      return pathToFileURL(path).href;
    },
  };
}

/** The file that a specifier means. A package's own name means its source, and not its build. */
export function locate(specifier: string, importer: string): string | undefined {
  const key = `${importer}\0${specifier}`;
  if (!resolved.has(key)) {
    const manifest = specifier.startsWith('.') ? undefined : manifestOf(dirname(importer));
    const own = manifest && resolveOwnName(specifier, manifest.folder, manifest.fields);
    // A dependency's CommonJS build comes first, as it is the one that is sure to load by `require`.
    const path =
      (own && fs.realpathSync.native(own)) ??
      resolver.resolve(specifier, importer, 'require') ??
      resolver.resolve(specifier, importer, 'import');
    resolved.set(key, path);
  }
  return resolved.get(key);
}

function manifestOf(folder: string): Manifest | undefined {
  if (!manifests.has(folder)) {
    const outer = dirname(folder);
    const own = Manifest.read(join(folder, 'package.json'));
    manifests.set(folder, own ?? (outer === folder ? undefined : manifestOf(outer)));
  }
  return manifests.get(folder);
}
