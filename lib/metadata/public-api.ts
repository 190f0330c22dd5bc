import { isClass, isExport, isFunction } from '../source/nodes.ts';
import { publicMembersOf, type Found } from './census.ts';
import type { Definition } from './definitions.ts';
import { hasComment, isIgnored } from './has-comment.ts';
import type { Module } from './module.ts';
import type { ModuleGraph, Value } from './module-graph.ts';

/** One name that can be imported, and what it stands for if that is a definition in the project. */
export interface Exported {
  readonly name: string;
  readonly found?: Found;
  /** Whether a re-export on the way has a comment. */
  readonly commented?: boolean;
}

/** What an entry file exports, with the names inside each module that it exports whole. */
export function exportsFrom(module: Module, graph: ModuleGraph, outer: Module[] = []): Exported[] {
  const exports = [...graph.exportsOf(module)].sort(([a], [b]) => (a < b ? -1 : 1));
  return exports.flatMap(([name, value]): Exported[] => {
    if (!value || value.definition) return [exported(name, value)];
    const path = [...outer, module];
    const inner = path.includes(value.module) ? [] : exportsFrom(value.module, graph, path);
    // What `require` gives is the default export itself, where `import *` gives an object around it.
    const isCommonJs = !value.module.outline.file.getTree().body.some(isExport);
    const whole = isCommonJs ? inner.find((it) => it.name === 'default') : undefined;
    return [
      { ...whole, name, commented: whole?.commented || value.commented },
      ...inner.filter((it) => it !== whole).map((it) => ({ ...it, name: `${name}.${it.name}` })),
    ];
  });
}

function exported(name: string, value: Value | undefined): Exported {
  if (!value?.definition) return { name };
  const { module, definition, commented } = value;
  return { name, found: { module, definition }, commented };
}

/** What is public, and which of it has a comment only under another name. */
export class Surface {
  readonly #graph: ModuleGraph;
  readonly #found = new Map<Definition, Found>();
  readonly #commented = new Set<Definition>();

  constructor(graph: ModuleGraph) {
    this.#graph = graph;
  }

  get all(): Found[] {
    return [...this.#found.values()];
  }

  isDocumented(found: Found): boolean {
    return this.#commented.has(found.definition) || hasComment(found);
  }

  /** Adds an export, with its public members and theirs. */
  add(found: Found, commented = false): void {
    const { module, definition } = found;
    if (commented) this.#commented.add(definition);
    if (this.#found.has(definition) || isIgnored(found)) return;
    this.#found.set(definition, found);
    this.#addMembers(found);

    const value =
      definition.value && this.#graph.unwrap(this.#graph.evaluate(definition.value, module));
    if (!value?.definition) return;
    const original = { module: value.module, definition: value.definition };
    // After `const Alias = Point`, the members of `Point` are public too.
    if (isClass(original.definition.value)) this.#addMembers(original);
    // After `Point.prototype.getX = pointGetX`, the comment on `pointGetX` is the method's.
    const isCallable = isClass(original.definition.value) || isFunction(original.definition.value);
    if (isCallable && definition.node.type !== 'VariableDeclarator' && hasComment(original)) {
      this.#commented.add(definition);
    }
  }

  #addMembers(owner: Found): void {
    const hasMembers = owner.module
      .namesakesOf(owner.definition)
      .some(
        ({ value }) => isClass(value) || isFunction(value) || value?.type === 'TSModuleDeclaration',
      );
    if (hasMembers) for (const member of publicMembersOf(owner, this.#graph)) this.add(member);
  }
}
