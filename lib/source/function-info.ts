import { findExits, neverCompletes, ownCodeHas, type Exits } from './function-body.ts';
import { holderOf, isModuleExports, nameOf, type Name } from './function-name.ts';
import { fileOf } from './js-file.ts';
import { memo } from './memo.ts';
import type { FunctionNode, Node } from './nodes.ts';
import { overloadsOf } from './overloads.ts';
import { annotationOf, parametersOf, type Parameter } from './parameters.ts';
import { describesOverloads, namesAnother } from './signatures.ts';

/** What rules ask about a function. Each fact is worked out once, when first asked for. */
export class FunctionInfo {
  readonly node: FunctionNode;
  readonly params: readonly Parameter[];
  /** Null for an overload, and for a `declare`, abstract or interface signature. */
  readonly body: Node | null;
  readonly async: boolean;
  readonly generator: boolean;
  #exits: Exits | undefined;
  #ownsComment: boolean | undefined;

  /** @internal */
  constructor(node: FunctionNode) {
    this.node = node;
    this.params = parametersOf(node);
    this.body = ('body' in node && node.body) || null;
    this.async = 'async' in node && node.async;
    this.generator = 'generator' in node && node.generator;
  }

  /** The name of its variable or member, or else its own. */
  get name(): Name | undefined {
    return nameOf(this.node);
  }

  /** Its name in backticks, for a message. */
  get label(): string {
    return this.name ? `\`${this.name.value}\`` : 'this function';
  }

  get kind(): 'function' | 'method' | 'constructor' | 'get' | 'set' {
    const member = this.node.type === 'TSMethodSignature' ? this.node : this.node.parent;
    switch (member?.type) {
      case 'TSMethodSignature':
      case 'MethodDefinition':
      case 'TSAbstractMethodDefinition':
        return member.kind;
      case 'Property':
        return member.kind !== 'init' ? member.kind : member.method ? 'method' : 'function';
      default:
        return 'function';
    }
  }

  /** Whether it belongs to a class, a prototype or an object, and so may be overridden. */
  get isMember(): boolean {
    const holder = holderOf(this.node);
    if (holder?.type === 'AssignmentExpression') {
      return holder.left.type === 'MemberExpression' && !isModuleExports(holder.left);
    }
    return this.node.type === 'TSMethodSignature' || (holder !== undefined && 'key' in holder);
  }

  /**
   * Whether its comment can be held to this code. It cannot if it names another symbol, or gives
   * one of several signatures, as `@overload` and stacked comments do.
   */
  get ownsComment(): boolean {
    const doc = this.node.jsdoc;
    if (!doc) return false;
    return (this.#ownsComment ??=
      !namesAnother(doc, this.node) && !describesOverloads(doc, fileOf(this.node)));
  }

  /** The other signatures by which it is called: its overloads, and those of its declared type. */
  get overloads(): FunctionInfo[] {
    return overloadsOf(this.node).map(describeFunction);
  }

  /** The expressions that it returns, a concise arrow's body included. */
  get returned(): readonly Node[] {
    return this.body ? (this.#exits ??= findExits(this.body)).returned : [];
  }

  /** Its `throw` statements that it does not catch itself. */
  get thrown(): readonly Node[] {
    return this.body ? (this.#exits ??= findExits(this.body)).thrown : [];
  }

  /** Whether all that it can do is throw, as a method left for subclasses does. */
  get onlyThrows(): boolean {
    return this.returned.length === 0 && neverCompletes(this.body);
  }

  get isEmpty(): boolean {
    return this.body?.type === 'BlockStatement' && this.body.body.length === 0;
  }

  get readsArguments(): boolean {
    if (this.node.type === 'ArrowFunctionExpression') return false;
    return ownCodeHas(this.node, (node, parent) => {
      if (node.type !== 'Identifier' || node.name !== 'arguments') return false;
      if ('computed' in parent && parent.computed) return true;
      const isKey = 'key' in parent && parent.key === node;
      return !isKey && !(parent.type === 'MemberExpression' && parent.object !== node);
    });
  }

  /** The return type that TypeScript or Flow gives it. */
  get returnAnnotation(): Node | undefined {
    return this.node.returnType?.typeAnnotation;
  }

  /** Whether its variable or member is annotated, which types its parameters and result too. */
  get typedByHolder(): boolean {
    const holder = holderOf(this.node);
    if (holder !== this.node.parent) return true;
    const annotated = holder?.type === 'VariableDeclarator' ? holder.id : holder;
    return annotated !== undefined && annotationOf(annotated) !== undefined;
  }
}

/** The facts about a function, shared by all rules. */
export const describeFunction = memo((node: FunctionNode) => new FunctionInfo(node));
