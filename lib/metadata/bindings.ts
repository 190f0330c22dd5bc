import { isFunction, type Node, type NodeOfType } from '../source/nodes.ts';
import { enclosing } from './expressions.ts';

type Identifier = NodeOfType<'Identifier'>;

const BLOCKS =
  /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|For\w*Statement|SwitchStatement)$/;

/** Finds the declaration that a name refers to, by the language's rules of scope. */
export class Bindings {
  readonly #scopes = new Map<Node, Map<string, Identifier>>();

  /** @param nodes All nodes of a file, linked to their parents. */
  constructor(nodes: readonly Node[]) {
    for (const node of nodes) this.#declare(node);
  }

  /** The identifier in the declaration of a name that is used at a node. */
  find(name: string, from: Node): Identifier | undefined {
    for (let scope = from.parent; scope; scope = scope.parent) {
      const found = this.#scopes.get(scope)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  #declare(node: Node): void {
    if (isFunction(node)) {
      for (const param of node.params) this.#add(param, node);
    }
    switch (node.type) {
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.#add(node.id, node);
      case 'CatchClause':
        return this.#add(node.param, node);
      case 'VariableDeclarator': {
        const hoisted = node.parent?.type === 'VariableDeclaration' && node.parent.kind === 'var';
        return this.#add(node.id, enclosing(node, hoisted ? holdsVars : isBlock));
      }
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.#add(node.local, enclosing(node, isBlock));
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSDeclareFunction':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSModuleDeclaration':
      case 'TSTypeAliasDeclaration':
        return this.#add(node.id, enclosing(node, isBlock));
    }
  }

  #add(pattern: Node | null, scope: Node | undefined): void {
    if (!pattern || !scope) return;
    let names = this.#scopes.get(scope);
    if (!names) this.#scopes.set(scope, (names = new Map<string, Identifier>()));
    for (const id of boundBy(pattern)) if (!names.has(id.name)) names.set(id.name, id);
  }
}

function isBlock(node: Node): boolean {
  return BLOCKS.test(node.type);
}

function holdsVars(node: Node): boolean {
  return isFunction(node) || node.type === 'Program' || node.type === 'TSModuleBlock';
}

/** The variables that a pattern declares. */
export function boundBy(pattern: Node | null): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy);
    case 'Property':
      return boundBy(pattern.value);
    case 'AssignmentPattern':
      return boundBy(pattern.left);
    case 'RestElement':
      return boundBy(pattern.argument);
    case 'TSParameterProperty':
      return boundBy(pattern.parameter);
    default:
      return [];
  }
}
