import { resolveName } from '../semantics/names/resolve.ts';
import { holdersOf, layersOf } from '../semantics/values/expressions.ts';
import type { JsFile } from '../source/js-file.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { definitionsAt, isMember, type Definition } from './definitions.ts';
import { kindInCode, kindInDoc, type Kind } from './kinds.ts';
import { symbolDocsIn, type SymbolDoc } from './symbol-doc.ts';
import { isForAnother, isVirtual } from './tag-naming.ts';

/** All that the code of a file defines, and the ways from a node to its definition. */
export class DefinitionTable {
  readonly file: JsFile;
  readonly definitions: Definition[] = [];
  /** By the node of each definition, and by its key. */
  readonly #byNode = new Map<Node, Definition>();

  constructor(file: JsFile) {
    this.file = file;
    for (const node of file.getNodes()) {
      for (const definition of definitionsAt(node)) {
        this.definitions.push(definition);
        this.#byNode.set(definition.node, definition).set(definition.key, definition);
      }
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
    const declared = resolveName(id.name, id)[0]?.id;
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
    return kindInDoc(symbolDocOf(definition)) ?? ownKindOf(original ?? definition);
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
export function symbolDocOf({ doc, name }: Definition): SymbolDoc | undefined {
  const symbolDoc = doc && symbolDocsIn(doc)[0];
  return symbolDoc && !isVirtual(symbolDoc) && !isForAnother(symbolDoc, name)
    ? symbolDoc
    : undefined;
}

function ownKindOf(definition: Definition): Kind {
  return kindInDoc(symbolDocOf(definition)) ?? kindInCode(definition);
}
