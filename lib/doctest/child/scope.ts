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
  constructor(script: Script, modules: Modules, exports: unknown, setup: unknown) {
    const require = (specifier: string): unknown => modules.require(specifier, script.path);
    const declared = valuesOf(modules.exposed);
    const main = namespaceOf(exports).default;
    const asMain = (names: string[]): Bindings =>
      typeof main === 'function' ? Object.fromEntries(names.map((name) => [name, main])) : {};
    const assigned: Bindings = {};
    const near = [
      assigned,
      declared,
      exports,
      asMain([(Object(main) as { name: string }).name]),
      setup,
      { require },
    ];
    // These are guesses, so they hide no global.
    const far = [
      memberOf(declared, script.documented.member),
      asMain(aliasesOf(script)),
      { assert },
    ];
    const providerOf = (name: PropertyKey): Bindings | undefined => {
      const isGlobal = name in globalThis;
      // An example that calls both `_.isNaN` and `isNaN` compares the first with the global.
      if (isGlobal && script.code.includes(`.${String(name)}(`)) return undefined;
      return (isGlobal ? near : [...near, ...far]).find((it) => provides(it, name)) as
        Bindings | undefined;
    };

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

/** The names that a default export with no name of its own may go by: its comment's, and its file's. */
function aliasesOf({ path, documented }: Script): string[] {
  const stem = basename(path).replace(/\..*/, '');
  const filename = stem === 'index' ? basename(dirname(path)) : stem;
  const camelCased = filename.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return documented.names.length === 0 && documented.member
    ? [camelCased, documented.member]
    : [camelCased];
}

/** A static method, or one of an object, may be called by its name alone. */
function memberOf(owners: Bindings, name: string | undefined): Bindings {
  if (name === undefined) return {};
  const [owner] = Object.values(owners);
  const method: unknown = Object.getOwnPropertyDescriptor(Object(owner), name)?.value;
  return typeof method === 'function' ? { [name]: method.bind(owner) as unknown } : {};
}
