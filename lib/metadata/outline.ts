import type { JsFile } from '../source/js-file.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { Bindings } from './bindings.ts';
import { definitionsAt, isMember, type Definition } from './definitions.ts';
import { holdersOf, layersOf } from './expressions.ts';
import { kindInCode, kindInNote } from './kinds.ts';
import { notesIn, type Note } from './note.ts';
import type { Kind } from './symbol.ts';
import { isVirtual, namesAnother } from './tag-naming.ts';

/** All that the code of a file defines, and the ways from a node to its definition. */
export class Outline {
  readonly file: JsFile;
  readonly definitions: Definition[] = [];
  readonly bindings: Bindings;
  /** By the node of each definition, and by its key. */
  readonly #byNode = new Map<Node, Definition>();

  constructor(file: JsFile) {
    this.file = file;
    const nodes = file.getNodes();
    this.bindings = new Bindings(nodes);
    for (const definition of nodes.flatMap(definitionsAt)) {
      this.definitions.push(definition);
      this.#byNode.set(definition.node, definition).set(definition.key, definition);
    }
  }

  at(node: Node): Definition | undefined {
    return this.#byNode.get(node);
  }

  /** The definition that a value goes by. In `var a = b.c = {}`, that is the outermost, `a`. */
  holding(value: Node): Definition | undefined {
    const core = this.at(value)?.value ?? layersOf(value).at(-1);
    for (const holder of holdersOf(value).reverse()) {
      // An annotation hangs on the name of its variable, and a descriptor's value is the call's.
      const definition = this.#describedBy(holder) ?? this.at(holder);
      if (definition && definition.value === core) return definition;
    }
    return undefined;
  }

  /** Of the names that one function, class or object is given at once, the one it goes by. */
  outermost(definition: Definition): Definition {
    const { value } = definition;
    const hasIdentity = isFunction(value) || isClass(value) || value?.type === 'ObjectExpression';
    return (hasIdentity && this.holding(value)) || definition;
  }

  /** What a name refers to; undefined for a parameter, an import or a global. */
  named(id: Node & { name: string }): Definition | undefined {
    const declared = this.bindings.find(id.name, id);
    if (!declared) return undefined;
    const holder = declared.parent!;
    const isOwnName =
      (isFunction(holder) || isClass(holder)) && 'id' in holder && holder.id === declared;
    return this.at(declared) ?? (isOwnName ? this.holding(holder) : undefined);
  }

  /** What a definition merely gives another name: `a` in `const b = a`. */
  aliasedBy({ value }: Definition): Definition | undefined {
    return value?.type === 'Identifier' ? this.named(value) : undefined;
  }

  /** The function that a member is set to by name: `f` in `Point.prototype.getX = f`. */
  functionBehind(definition: Definition): Definition | undefined {
    const isProperty = definition.target ?? isMember(definition);
    const original = isProperty ? this.aliasedBy(definition) : undefined;
    return original && ownKindOf(original) === 'function' ? original : undefined;
  }

  kindOf(definition: Definition): Kind {
    const isSpecifier = definition.node.type === 'ExportSpecifier';
    const original = isSpecifier ? this.aliasedBy(definition) : this.functionBehind(definition);
    return kindInNote(noteOf(definition)) ?? ownKindOf(original ?? definition);
  }

  /** Whether a function is one to call with `new`: its comment says so, or its capital does. */
  constructs(definition: Definition): boolean {
    const kind = ownKindOf(definition);
    return kind === 'class' || kind === 'interface' || /^\p{Lu}/u.test(definition.name);
  }

  /** Whether it is the `get` or the `value` in the descriptor that defines a property. */
  isDescriptorPart({ node }: Definition): boolean {
    return this.#describedBy(node) !== undefined;
  }

  #describedBy(holder: Node): Definition | undefined {
    const call = holder.type === 'Property' ? holder.parent?.parent : undefined;
    return call?.type === 'CallExpression' ? this.at(call) : undefined;
  }
}

/** The comment of a definition, unless it names a symbol of its own. */
export function noteOf({ doc, name }: Definition): Note | undefined {
  const note = doc && notesIn(doc)[0];
  return note && !isVirtual(note) && !namesAnother(note, name) ? note : undefined;
}

function ownKindOf(definition: Definition): Kind {
  return kindInNote(noteOf(definition)) ?? kindInCode(definition);
}
