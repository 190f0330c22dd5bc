import { resolveName } from '../semantics/names/resolve.ts';
import {
  holdersOf,
  isCallOf,
  isConstructor,
  layersOf,
  propertyOf,
  thisHolderOf,
} from '../semantics/values/expressions.ts';
import { isModuleExports } from '../source/holders.ts';
import { enclosing, isClass, isFunction, type Node } from '../source/nodes.ts';
import { symbolDocOf, type DefinitionTable } from './definition-table.ts';
import { containerOf, exportOf, isMember, type Definition } from './definitions.ts';
import {
  ANONYMOUS,
  parseOwner,
  parsePlace,
  placeIn,
  prefixOf,
  type Owner,
  type Place,
} from './namepath.ts';
import { symbolDocsIn, type SymbolDoc } from './symbol-doc.ts';
import { modulePlace, placeByTags } from './tag-naming.ts';

/** Works out the long names in one file, as JSDoc does. */
export class Naming {
  readonly #table: DefinitionTable;
  readonly #defaultModule: string;
  /** The comments that start a module, in order. */
  readonly #modules: SymbolDoc[];
  readonly #places = new Map<Definition, Place>();
  readonly #following = new Set<Definition>();

  /**
   * @param table The file.
   * @param defaultModule The name for a `@module` that gives none.
   */
  constructor(table: DefinitionTable, defaultModule: string) {
    this.#table = table;
    this.#defaultModule = defaultModule;
    const symbolDocs = table.file.getDocComments().map((doc) => symbolDocsIn(doc)[0]);
    this.#modules = symbolDocs.filter(
      (symbolDoc) => symbolDoc.find('module') ?? symbolDoc.nameIn('exports'),
    );
  }

  placeOf(definition: Definition): Place {
    let place = this.#places.get(definition);
    if (!place) {
      // Stands in while the real one is worked out, in case the code goes round in a circle.
      this.#places.set(definition, placeIn(undefined, definition.name));
      const symbolDoc = symbolDocOf(definition);
      place = this.#placeInCode(definition);
      if (symbolDoc)
        place = placeByTags(symbolDoc, place, this.#moduleAt(symbolDoc.start, 'inner')) ?? place;
      this.#places.set(definition, place);
    }
    return place;
  }

  /** The place of what only a comment defines, if the comment names it. */
  placeOfDoc(symbolDoc: SymbolDoc): Place | undefined {
    if (symbolDoc.find('module'))
      return modulePlace(symbolDoc.nameIn('module') ?? this.#defaultModule);
    return placeByTags(symbolDoc, undefined, this.#moduleAt(symbolDoc.start, 'inner'));
  }

  /** What the members of an object, a class or a type hang on; undefined if it has no name. */
  ownerOf(container: Node): Owner | undefined {
    const lent = this.#lentBy(container);
    if (lent) return parseOwner(lent);
    const call = container.parent;
    if (isCallOf(call, 'Object.assign', 'Object.defineProperties')) {
      const [target] = call.arguments;
      const isFresh = target!.type === 'ObjectExpression';
      return isFresh ? this.ownerOf(call) : this.#refer(target!);
    }
    const holder = this.#table.holding(container);
    if (holder) return this.#sideOf(holder);
    if (!isClass(container)) return undefined;
    const { longname } = placeIn(this.#scopeAround(container), container.id?.name ?? ANONYMOUS);
    return { longname, scope: 'static' };
  }

  #placeInCode(definition: Definition): Place {
    const { node, key, name, target, value } = definition;
    const statement = exportOf(definition);
    const isDefault =
      statement && (statement.type !== 'ExportNamedDeclaration' || name === 'default');
    if (isDefault || isModuleExports(key) || (this.#isExports(key) && key.parent === node)) {
      const module = this.#moduleAt(node.start, 'static');
      if (module) return { name: module.longname, longname: module.longname, owner: undefined };
      const own = isFunction(value) || isClass(value) || value === node;
      const id = own && 'id' in value && value.id?.type === 'Identifier' ? value.id : undefined;
      return parsePlace(id?.name ?? 'module.exports');
    }
    if (target) return placeIn(this.#refer(target), name);
    if (isMember(definition)) return placeIn(this.#ownerOfMember(definition), name);
    if (node.type === 'AssignmentExpression' && key.type === 'Identifier') {
      const variable = this.#table.named(key);
      return variable ? this.placeOf(variable) : placeIn(this.#moduleAt(node.start, 'inner'), name);
    }

    let owner = this.#scopeAround(node);
    if (owner && statement) owner = { ...owner, scope: 'static' };
    // JSDoc sees through a wrapper for a class, though not for a function.
    if (isClass(node) && owner?.longname === ANONYMOUS) owner = this.#moduleAt(node.start, 'inner');
    if (node.type !== 'TSModuleDeclaration') return placeIn(owner, name);
    return key.type === 'Literal' ? modulePlace(name) : parsePlace(prefixOf(owner) + name);
  }

  #ownerOfMember(definition: Definition): Owner | undefined {
    const { node } = definition;
    const container = containerOf(definition);
    const owner = this.ownerOf(container);
    if (!owner) return this.#lentBy(container) ? undefined : this.#moduleAt(node.start, 'inner');
    const hasInstances = isClass(container) || container.type === 'TSInterfaceDeclaration';
    const isStatic = 'static' in node && node.static;
    return hasInstances && !isStatic ? { longname: owner.longname, scope: 'instance' } : owner;
  }

  /** The inside of the function or namespace that a node is in, or else of its module. */
  #scopeAround(node: Node): Owner | undefined {
    const scope = enclosing(node, (it) => isFunction(it) || it.type === 'TSModuleDeclaration');
    if (!scope) return this.#moduleAt(node.start, 'inner');
    const lent = this.#lentBy(scope);
    if (lent) return parseOwner(lent);
    const holder = this.#table.holding(isConstructor(scope) ? enclosing(scope, isClass)! : scope);
    if (scope.type === 'TSModuleDeclaration') {
      // All in `declare namespace` is exported, and all in `declare global` is global.
      const side = enclosing(node, (it) => 'declare' in it && it.declare === true)
        ? 'static'
        : 'inner';
      return holder && { longname: this.placeOf(holder).longname, scope: side };
    }
    return { longname: holder ? this.placeOf(holder).longname : ANONYMOUS, scope: 'inner' };
  }

  /** What `x` hangs on in `expression.x`. */
  #refer(expression: Node): Owner | undefined {
    const node = layersOf(expression).at(-1)!;
    if (this.#isExports(node)) return this.#moduleAt(node.start, 'static');
    if (node.type === 'ThisExpression') return this.thisAt(node);
    if (node.type === 'Identifier') {
      const definition = this.#table.named(node);
      if (definition) return this.#sideOf(definition);
      const declared = resolveName(node.name, node)[0]?.id;
      const owner = declared && this.#scopeAround(declared);
      // A wrapper's parameter, like an import, stands for something outside.
      const isOutside = !owner || owner.isModule || owner.longname === ANONYMOUS;
      return {
        longname: placeIn(isOutside ? undefined : owner, node.name).longname,
        scope: 'static',
      };
    }
    const name = propertyOf(node);
    if (node.type !== 'MemberExpression' || name === undefined) {
      return { longname: ANONYMOUS, scope: 'static' };
    }
    const owner = this.#refer(node.object);
    if (name !== 'prototype') return { longname: placeIn(owner, name).longname, scope: 'static' };
    return { longname: owner?.longname ?? 'module.exports', scope: 'instance' };
  }

  /** What the members of a definition hang on. After `var self = this`, that is the instance. */
  #sideOf(definition: Definition): Owner | undefined {
    const same = this.#following.has(definition) ? undefined : this.#standsFor(definition);
    if (!same) return { longname: this.placeOf(definition).longname, scope: 'static' };
    this.#following.add(definition);
    const owner = this.#refer(same);
    this.#following.delete(definition);
    return owner;
  }

  /** The `this`, prototype or exports object that a definition is another name for. */
  #standsFor({ node, key, value }: Definition): Node | undefined {
    const isVariable = node.type === 'VariableDeclarator';
    const start = isVariable ? node.id === key && node.init : node;
    // Outside a module, `module.exports` is the only name that its object has.
    const mayBeExports =
      !isFunction(value) && !isClass(value) && (isVariable || this.#moduleAt(node.start, 'static'));
    return (start ? layersOf(start) : [])
      .map((layer) => (layer.type === 'AssignmentExpression' ? layer.left : layer))
      .find(
        (it) =>
          it.type === 'ThisExpression' ||
          propertyOf(it) === 'prototype' ||
          (mayBeExports && this.#isExports(it)),
      );
  }

  /** What `x` hangs on in `this.x`. */
  thisAt(node: Node): Owner | undefined {
    const holder = thisHolderOf(node);
    if (!holder) return this.#moduleAt(node.start, 'static');
    const [tag] = holder.jsdoc?.getTags('this') ?? [];
    const declared = (tag?.type?.value ?? tag?.value)?.replace(/^[!?]/, '');
    if (declared) return parseOwner(declared, 'instance');

    const member = isFunction(holder) ? holder.parent! : holder;
    if (member.parent?.type === 'ClassBody') {
      const { longname = ANONYMOUS } = this.ownerOf(member.parent.parent!) ?? {};
      const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
      return { longname, scope: isStatic ? 'static' : 'instance' };
    }
    const definition = this.#table.holding(holder);
    if (!definition) return this.#moduleAt(node.start, 'static');
    const { longname, owner } = this.placeOf(definition);
    const isOwned = definition.target !== undefined || isMember(definition);
    const isMethod =
      owner && (owner.scope === 'instance' || isOwned) && !this.#table.constructs(definition);
    return isMethod ? owner : { longname, scope: 'instance' };
  }

  /** The namepath in a `@lends` on a value, or on the statement that keeps it. */
  #lentBy(value: Node): string | undefined {
    const holders = holdersOf(value);
    const docs = [...holders.slice(0, -1), this.#table.holding(value)?.node].map((it) => it?.jsdoc);
    return (
      docs.map((doc) => doc && symbolDocsIn(doc)[0].nameIn('lends')).find(Boolean) ?? undefined
    );
  }

  #isExports(node: Node): boolean {
    if (node.type !== 'Identifier') return isModuleExports(node);
    return node.name === 'exports' && !this.#table.named(node);
  }

  #moduleAt(offset: number, scope: Owner['scope']): Owner | undefined {
    const symbolDoc = this.#modules.findLast(({ start }) => start <= offset);
    if (!symbolDoc) return undefined;
    const { longname } = modulePlace(symbolDoc.nameIn('module', 'exports') ?? this.#defaultModule);
    return { longname, scope, isModule: true };
  }
}
