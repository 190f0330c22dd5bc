import { realpathSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { keyName, type Node } from '../source/nodes.ts';
import type { Definition } from './definitions.ts';
import { exportTableOf, surelyLacks } from './export-table.ts';
import { isCallOf, propertiesOf, propertyOf, stringIn } from './expressions.ts';
import { FileError } from './file-error.ts';
import { bare, originOf, yieldedBy } from './imports.ts';
import type { Module } from './module.ts';
import type { OnError, Project } from './project.ts';
import { Resolver } from './resolver.ts';

/** What a name comes to in the end: a definition, or else a whole module. */
export interface Value {
  readonly module: Module;
  readonly definition?: Definition;
  /** Whether a comment stands on the way to it, as on `exports.a = a`. */
  readonly commented?: boolean;
}

const IS_CODE = /\.[cm]?[jt]sx?$/i;
const NOT_CODE = /\.(?:json|wasm|s?css|less|html|svg|png|vue|svelte)$/i;

/** Follows imports and exports from file to file, reading each when it is first needed. */
export class ModuleGraph {
  readonly #project: Project;
  readonly #onError: OnError;
  readonly #resolver = new Resolver();
  readonly #modules = new Map<string, Module | undefined>();
  /** By the string literal that names them. */
  readonly #imports = new Map<Node, Module | undefined>();
  readonly #exporters = new Map<Module, Map<string, Module[]>>();
  readonly #missing = new Set<Node>();
  /** The steps being taken, so that a circle of them ends. */
  readonly #following = new Set<Node | Definition>();

  constructor(project: Project, onError: OnError) {
    this.#project = project;
    this.#onError = onError;
  }

  load(path: string): Module | undefined {
    const real = realpathSync(path);
    if (!this.#modules.has(real)) this.#modules.set(real, this.#project.read(real, this.#onError));
    return this.#modules.get(real);
  }

  /** Each name that a module exports. The value is undefined if it lies outside the project. */
  exportsOf(module: Module): Map<string, Value | undefined> {
    const exports = new Map<string, Value | undefined>();
    for (const [name, exporters] of this.#exportersOf(module)) {
      const [value, ...others] = exporters.map((exporter) => this.#ownExport(exporter, name));
      // The language drops a name that two `export *` give to different things.
      const clashes = others.some(
        (it) => it?.module !== value?.module || it?.definition !== value?.definition,
      );
      if (!clashes) exports.set(name, value);
    }
    return exports;
  }

  /** What an expression refers to, if that can be told without running it. */
  evaluate(written: Node, module: Module): Value | undefined {
    const node = bare(written);
    if (isCallOf(node, 'require')) return this.#import(node.arguments[0], module);
    if (node.type === 'MemberExpression') {
      return this.#member(this.evaluate(node.object, module), propertyOf(node));
    }
    if (node.type !== 'Identifier') return undefined;
    const definition = module.outline.named(node);
    if (definition) return this.follow(definition, module);
    const declared = module.outline.bindings.find(node.name, node)?.parent;
    return declared ? this.#specified(declared, module) : undefined;
  }

  /** Goes on from a definition to what it is only an export or an import of. */
  follow(definition: Definition, module: Module): Value | undefined {
    return this.#once(definition, () => {
      const { node, key, doc } = definition;
      const own = { module, definition: module.outline.outermost(definition) };
      const value = yieldedBy(definition);
      let next: Value | undefined;
      if (node.type === 'VariableDeclarator') {
        // `const b = a` is a constant of its own, but `const b = require('./a')` is not.
        if (!node.init || originOf(node.init, module.outline) !== 'require') return own;
        next = this.evaluate(node.init, module);
        if (key !== node.id) next = this.#destructured(key, next);
      } else {
        next = value && this.evaluate(value, module);
        if (!next && !(value && originOf(value, module.outline))) return own;
      }
      return next && doc ? { ...next, commented: true } : next;
    });
  }

  /** The class or function itself, where a value is the CommonJS module that is one. */
  unwrap(value: Value | undefined): Value | undefined {
    return value && !value.definition ? this.#export(value.module, 'default') : value;
  }

  /** For each name, the modules that have it in their own table. The nearest hide the others. */
  #exportersOf(module: Module, path: Module[] = []): Map<string, Module[]> {
    const known = this.#exporters.get(module);
    if (known) return known;
    const { names, spreads } = exportTableOf(module.outline);
    const exporters = new Map([...names.keys()].map((name) => [name, [module]]));
    const visited = path.length === 0 ? [module] : path;
    for (const spread of spreads) {
      const isStar = spread.type === 'ExportAllDeclaration';
      const source = isStar
        ? this.#import(spread.source, module)
        : this.#once(spread, () => this.evaluate(spread, module));
      if (!source || source.definition || visited.includes(source.module)) continue;
      visited.push(source.module);
      const isWhole = spread.parent!.type.includes('Assignment');
      for (const [name, found] of this.#exportersOf(source.module, visited)) {
        if (names.has(name) || (name === 'default' && !isWhole)) continue;
        exporters.set(name, isStar ? [...(exporters.get(name) ?? []), ...found] : found);
      }
    }
    // Part of the way round a circle, some names are still to come.
    if (path.length === 0) this.#exporters.set(module, exporters);
    return exporters;
  }

  #export(module: Module, name: string): Value | undefined {
    const isOwn = exportTableOf(module.outline).names.has(name);
    const exporter = isOwn ? module : this.#exportersOf(module).get(name)?.[0];
    return exporter && this.#ownExport(exporter, name);
  }

  #ownExport(module: Module, name: string): Value | undefined {
    const entry = exportTableOf(module.outline).names.get(name)!;
    if (!('type' in entry)) return this.follow(entry, module);
    const value = this.#specified(entry, module);
    const commented = module.outline.at(entry) ?? entry.jsdoc?.valid;
    return value && commented ? { ...value, commented: true } : value;
  }

  /** What a specifier in an `import` or an `export` stands for. */
  #specified(node: Node, module: Module): Value | undefined {
    const from = node.parent && 'source' in node.parent ? node.parent.source : undefined;
    return this.#once(node, () => {
      switch (node.type) {
        case 'ExportAllDeclaration':
          return this.#import(node.source, module);
        case 'ExportSpecifier':
          if (!from) return this.evaluate(node.local, module);
          return this.#reexport(node.local, this.#import(from, module), module);
        case 'ImportSpecifier':
          return this.#member(this.#import(from, module), keyName(node.imported));
        case 'ImportDefaultSpecifier':
          return this.#member(this.#import(from, module), 'default');
        case 'ImportNamespaceSpecifier':
          return this.#import(from, module);
        case 'TSImportEqualsDeclaration':
          if (node.moduleReference.type !== 'TSExternalModuleReference') return undefined;
          return this.#import(node.moduleReference.expression, module);
        default:
          return undefined;
      }
    });
  }

  /** A name that is not there is an error only where the source spells out all that it exports. */
  #reexport(key: Node, source: Value | undefined, module: Module): Value | undefined {
    const name = keyName(key)!;
    if (source && !this.#missing.has(key) && surelyLacks(source.module.outline, name)) {
      this.#missing.add(key);
      const { line } = module.outline.file.lines.locate(key.start);
      this.#onError(
        new FileError(module.name, `${source.module.name} has no export \`${name}\``, line),
      );
    }
    return this.#member(source, name);
  }

  #member(owner: Value | undefined, name: string | undefined): Value | undefined {
    if (!owner || name === undefined) return undefined;
    const { module, definition } = owner;
    if (!definition) {
      const exported = this.#export(module, name);
      // To an `import`, the default export of CommonJS is the whole of it.
      if (exported || name === 'default') return exported ?? owner;
      const whole = this.unwrap(owner);
      return whole?.definition && this.#member(whole, name);
    }
    const property = propertiesOf(definition.value).get(name);
    const member = property
      ? module.outline.at(property)
      : module
          .membersOf(definition)
          .find((it) => it.name === name && module.naming.placeOf(it).owner?.scope === 'static');
    return member && this.follow(member, module);
  }

  /** Takes the steps of a pattern, from its outside to one of its variables. */
  #destructured(node: Node, whole: Value | undefined): Value | undefined {
    const { parent } = node;
    if (!parent || parent.type === 'VariableDeclarator') return whole;
    const outer = this.#destructured(parent, whole);
    return parent.type === 'Property'
      ? this.#member(outer, keyName(parent.key, parent.computed))
      : outer;
  }

  #import(source: Node | null | undefined, module: Module): Value | undefined {
    const specifier = stringIn(source);
    if (!source || specifier === undefined || NOT_CODE.test(specifier)) return undefined;
    if (!this.#imports.has(source)) {
      const condition = /^(?:Import|Export)/.test(source.parent!.type) ? 'import' : 'require';
      const path = this.#resolver.resolve(specifier, module.path, condition);
      const isPath = specifier.startsWith('.') || isAbsolute(specifier);
      if (!path && (isPath || specifier.startsWith('#'))) {
        const { line } = module.outline.file.lines.locate(source.start);
        this.#onError(new FileError(module.name, `cannot find \`${specifier}\``, line));
      }
      const isOwn = path && IS_CODE.test(path) && packageOf(path) === packageOf(module.path);
      this.#imports.set(source, isOwn ? this.load(path) : undefined);
    }
    const imported = this.#imports.get(source);
    return imported && { module: imported };
  }

  #once(step: Node | Definition, take: () => Value | undefined): Value | undefined {
    if (this.#following.has(step)) return undefined;
    this.#following.add(step);
    const value = take();
    this.#following.delete(step);
    return value;
  }
}

/** The installed package that a file is in; empty for a file of the project. */
function packageOf(path: string): string {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll(sep, '/'))?.[0] ?? '';
}
