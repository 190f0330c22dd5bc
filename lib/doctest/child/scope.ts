import assert from 'node:assert';
import { basename, dirname } from 'node:path';
import type { Script } from '../protocol.ts';
import type { Modules } from './modules.ts';

type Bindings = Record<PropertyKey, unknown>;

/** The variables around an example. */
export class Scope {
  /** The names that the example has read and that nothing provides. It may have caught the error. */
  readonly missing: string[] = [];
  /** For a `with` statement. */
  readonly object: object;

  /**
   * @param script The example.
   * @param modules In which its file has been loaded.
   * @param exports Those of its file.
   * @param setup The exports of the setup module.
   */
  constructor({ path, documented }: Script, modules: Modules, exports: unknown, setup: unknown) {
    const require = (specifier: string): unknown => modules.require(specifier, path);
    const declared = valuesOf(modules.exposed);
    const assigned: Bindings = {};
    const near = [assigned, declared, exports, defaultExportOf(exports, path), setup, { require }];
    // These are guesses, so they hide no global.
    const far = [
      memberOf(declared, documented.member),
      { assert },
      anonymousExport(exports, documented.member),
    ];
    const providerOf = (name: PropertyKey): Bindings | undefined =>
      [...near, ...(name in globalThis ? [] : far)].find((it) => provides(it, name)) as
        Bindings | undefined;

    this.object = new Proxy(assigned, {
      has: (_, name) => providerOf(name) !== undefined || !(name in globalThis),
      get: (_, name) => {
        const provider = providerOf(name);
        if (provider || typeof name === 'symbol') return provider?.[name];
        this.missing.push(name);
        throw new ReferenceError(`${name} is not defined`);
      },
    });
  }
}

/** What an `import` sees of a module's exports. */
export function namespaceOf(exports: unknown): Bindings {
  const object = Object(exports) as Bindings;
  if (object.__esModule || object[Symbol.toStringTag] === 'Module') return object;
  return Object.create(object, { default: { value: exports } }) as Bindings;
}

function provides(bindings: unknown, name: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(Object(bindings), name);
}

function valuesOf(getters: Modules['exposed']): Bindings {
  const entries = Object.entries(getters).flatMap(([name, get]) => {
    try {
      return [[name, get()] as const];
    } catch {
      return []; // It is a type.
    }
  });
  return Object.fromEntries(entries);
}

/** A default export goes by its own name, or else by its file's. */
function defaultExportOf(exports: unknown, path: string): Bindings {
  const value = namespaceOf(exports).default;
  if (value === undefined) return {};
  const stem = basename(path).replace(/\..*/, '');
  const filename = stem === 'index' ? basename(dirname(path)) : stem;
  const name = filename.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (typeof value !== 'function') return {};
  const isAnonymous = /^(?:|exports|(?:\w+_)?default)$/.test(value.name);
  return { [isAnonymous ? name : value.name]: value };
}

/** An export that has no name in the code may have one in its comment. */
function anonymousExport(exports: unknown, name: string | undefined): Bindings {
  const value = namespaceOf(exports).default;
  const isAnonymous =
    typeof value === 'function' && /^(?:|exports|(?:\w+_)?default)$/.test(value.name);
  return name !== undefined && isAnonymous ? { [name]: value } : {};
}

/** A static method, or one of an object, may be called by its name alone. */
function memberOf(owners: Bindings, name: string | undefined): Bindings {
  if (name === undefined) return {};
  const [owner] = Object.values(owners);
  const method: unknown = Object.getOwnPropertyDescriptor(Object(owner), name)?.value;
  return typeof method === 'function' ? { [name]: method.bind(owner) as unknown } : {};
}
