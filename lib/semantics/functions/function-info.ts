import type { DocComment, DocTag } from '../../jsdoc.ts';
import { namesAnother } from '../../source/declared-name.ts';
import { holderOf, isModuleExports, nameOf, type Name } from '../../source/holders.ts';
import { memo } from '../../source/memo.ts';
import { linkChildren, type FunctionNode, type Node } from '../../source/nodes.ts';
import { findExits, neverCompletes, ownCodeHas, type Exits } from './body.ts';
import { givesNoValue } from './no-value.ts';
import { overloadsOf, siblingsOf } from './overloads.ts';
import {
  isAnnotated,
  layoutOf,
  pairParamTags,
  paramInPlaceOf,
  type ParamDoc,
} from './param-docs.ts';
import { annotationOf, parametersOf, type Parameter } from './parameters.ts';
import { isPlaceholder } from './placeholders.ts';
import { alwaysReturns, returnsExpression } from './return-paths.ts';
import { describesOverloads } from './stacked-comments.ts';
import { isInOtherSignature, mayTakeMore } from './unnamed-arguments.ts';

/** What rules ask about a function. Each fact is worked out once, when first asked for. */
export class FunctionInfo {
  readonly node: FunctionNode;
  /** The comment that documents it. */
  readonly doc: DocComment | undefined;
  /** The call around it, if the comment stands above that, as above `memo(function Dial() {})`. */
  readonly wrapper: Node | undefined;
  readonly params: readonly Parameter[];
  /** Null for an overload, and for a `declare`, abstract or interface signature. */
  readonly body: Node | null;
  readonly async: boolean;
  readonly generator: boolean;
  #exits: Exits | undefined;
  #ownsComment: boolean | undefined;
  #paramDocs: readonly ParamDoc[] | undefined;

  /** @internal */
  constructor(node: FunctionNode, doc = node.jsdoc ?? undefined, wrapper?: Node) {
    this.node = node;
    this.doc = doc;
    this.wrapper = wrapper;
    linkChildren(node);
    this.params = parametersOf(node);
    this.body = ('body' in node && node.body) || null;
    this.async = 'async' in node && node.async;
    this.generator = 'generator' in node && node.generator;
  }

  /** The name of its variable or member, or else its own. */
  get name(): Name | undefined {
    return nameOf(this.wrapper ?? this.node) ?? nameOf(this.node);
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
    const { doc } = this;
    if (!doc) return false;
    return (this.#ownsComment ??= !namesAnother(doc, this.node) && !describesOverloads(doc));
  }

  /** The other signatures by which it is called: its overloads, and those of its declared type. */
  get overloads(): FunctionInfo[] {
    return overloadsOf(this.node).map(describeFunction);
  }

  /** The functions that are declared beside it under its name, itself included: overloads, or accessors. */
  get siblings(): FunctionInfo[] {
    return siblingsOf(this.node).map(describeFunction);
  }

  /** The `@param` tags of its comment, each paired with what it speaks of. */
  get paramDocs(): readonly ParamDoc[] {
    return (this.#paramDocs ??= pairParamTags(this));
  }

  /** The parameters that a `@param` of their own speaks of. */
  get documentedParams(): ReadonlySet<Parameter | undefined> {
    return layoutOf(this.paramDocs).documented;
  }

  /** The one parameter that is left for a tag which names none, going by the tags around it. */
  paramInPlaceOf(doc: ParamDoc): Parameter | undefined {
    return paramInPlaceOf(doc, this);
  }

  /** Whether TypeScript or Flow gives the type of what one of its `@param` tags speaks of. */
  isAnnotated(tag: DocTag): boolean {
    return isAnnotated(this, tag);
  }

  /** Whether an overload has a parameter of this name, or a function that it returns has. */
  takesElsewhere(name: string): boolean {
    return isInOtherSignature(this, name);
  }

  /** Whether a tag that names no parameter may all the same describe something that it takes. */
  mayTake(doc: ParamDoc): boolean {
    return mayTakeMore(this, doc);
  }

  /** Looks for a node in its own code: in its arrows too, but in no other nested function. */
  contains(test: (node: Node, parent: Node) => boolean): boolean {
    return ownCodeHas(this.node, test);
  }

  /** Whether it only stands for others to come, as a signature or an abstract method does. */
  get isPlaceholder(): boolean {
    return isPlaceholder(this);
  }

  /** Whether a call gives nothing, or a promise of nothing, by its types or its code. */
  get givesNoValue(): boolean {
    return givesNoValue(this);
  }

  /** Whether a `return` has an expression, whatever its value, or a signature has a type to return. */
  get returnsExpression(): boolean {
    return returnsExpression(this);
  }

  /** Whether it returns a value, and no path through it is seen to give none. */
  get alwaysReturns(): boolean {
    return alwaysReturns(this);
  }

  /** Whether it is a generator with a `yield` that has an expression. */
  get yieldsExpression(): boolean {
    return (
      this.generator && this.contains((it) => it.type === 'YieldExpression' && it.argument !== null)
    );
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
