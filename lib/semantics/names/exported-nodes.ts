/**
 * Which of a file's code other files can reach. The statements at the top level are followed in
 * order, so a name counts from its declaration on.
 * @module
 */
import { commentAbove } from '../../source/comment-above.ts';
import { holderOf } from '../../source/holders.ts';
import type { JsFile } from '../../source/js-file.ts';
import {
  enclosing,
  isClass,
  isExport,
  isFunction,
  keyName,
  type Node,
} from '../../source/nodes.ts';

const MEMBER = /^(?:PropertyDefinition|TS(?:Property|Method)Signature)$/;

/** The ways out of a file that count. */
export interface ExportKinds {
  /** `export`. On by default. */
  readonly esm?: boolean;
  /** `module.exports` and `exports`. On by default. */
  readonly cjs?: boolean;
  /** Global variables and functions, and properties of `window`. */
  readonly window?: boolean;
  /** Counts only what is written inside its export, and not what is exported by name. */
  readonly ancestorsOnly?: boolean;
}

/** A value, with the members that the file gives it. */
interface Holding {
  readonly node?: Node;
  readonly members: Map<string, Holding>;
}

/** Gives a test of whether a node of the file is exported, or is a public part of what is. */
export function exportTestFor(file: JsFile, kinds: ExportKinds): (node: Node) => boolean {
  const { esm = true, cjs = true, window = false, ancestorsOnly = false } = kinds;
  const top = new TopLevel(file, !ancestorsOnly);
  const reached = new Set<Holding>([
    ...(cjs ? [top.module, top.exports] : []),
    ...(window ? [top.window] : []),
  ]);
  for (const { members } of reached) for (const member of members.values()) reached.add(member);
  const named = esm ? top.named.flatMap((it) => [it, ...methodsOf(it)]) : [];
  const nodes = new Set([...reached, ...named].map(({ node }) => node));
  return (node) => !isHidden(node) && (nodes.has(node) || (esm && isInsideExport(node)));
}

function methodsOf({ node, members }: Holding): Holding[] {
  const methods = isClass(node)
    ? node.body.body.flatMap((it) => ('value' in it ? [it.value] : []))
    : [];
  return [...members.values()].filter((it) => methods.some((method) => method === it.node));
}

function isHidden(node: Node): boolean {
  const member = isFunction(node) && node.parent && 'key' in node.parent ? node.parent : node;
  if ('key' in member && member.key.type === 'PrivateIdentifier') return true;
  return 'accessibility' in member && /private|protected/.test(member.accessibility ?? '');
}

function isInsideExport(node: Node): boolean {
  const statement = isExport(node) ? node : enclosing(node, isExport);
  if (!isExport(statement)) return false;
  const { declaration } = statement;
  if (node.parent?.type === 'MethodDefinition' && isFunction(node))
    return !isClass(declaration) || declaration.id !== null;
  // Any other function is a detail of the export, unless it is the export itself.
  if (/^(?:Arrow)?Function(?:Declaration|Expression)$/.test(node.type)) {
    const holder = holderOf(node);
    return statement === (holder?.type === 'VariableDeclarator' ? holder.parent?.parent : holder);
  }
  // The comment of an export serves all that is in it, but for its own members.
  return (MEMBER.test(node.type) && ownerOf(node) === declaration) || !commentAbove(statement);
}

function ownerOf(member: Node): Node | null | undefined {
  let owner = member.parent?.parent;
  while (owner && /^TSType(?:Reference|ParameterInstantiation)$/.test(owner.type))
    owner = owner.parent;
  return owner;
}

function holding(node?: Node): Holding {
  return { node, members: new Map() };
}

/** What the statements at the top of a file put where. */
class TopLevel {
  readonly exports = holding();
  readonly module: Holding = { members: new Map([['exports', this.exports]]) };
  readonly window = holding();
  /** What `export` gives out. */
  readonly named: Holding[] = [];
  readonly #variables = new Map<string, Holding>([
    ['exports', this.exports],
    ['module', this.module],
    ['window', this.window],
  ]);
  readonly #followsNames: boolean;

  constructor(file: JsFile, followsNames: boolean) {
    this.#followsNames = followsNames;
    for (const statement of file.getTree().body) this.#run(statement);
  }

  #run(node: Node): (Holding | undefined)[] {
    switch (node.type) {
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration': {
        const byName = 'specifiers' in node && !node.source ? node.specifiers : [];
        const parts = node.declaration ? [node.declaration] : byName.map(({ local }) => local);
        for (const value of parts.flatMap((it) => this.#run(it))) if (value) this.named.push(value);
        return [];
      }
      case 'VariableDeclaration':
        return node.declarations.map(({ id, init }) =>
          this.#declare(id, init ? this.#valueOf(init) : undefined, node.kind === 'var'),
        );
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSTypeAliasDeclaration':
        return [this.#declare(node.id, this.#valueOf(node), node.type === 'FunctionDeclaration')];
      default:
        return [this.#valueOf(node.type === 'ExpressionStatement' ? node.expression : node)];
    }
  }

  #declare(id: Node | null, value: Holding | undefined, isGlobal: boolean): Holding | undefined {
    if (id?.type !== 'Identifier' || !value || !this.#followsNames) return value;
    this.#variables.set(id.name, value);
    if (isGlobal) this.window.members.set(id.name, value);
    return value;
  }

  #valueOf(node: Node): Holding | undefined {
    if (node.type === 'Identifier') return this.#variables.get(node.name);
    if (node.type === 'AssignmentExpression') return this.#assign(node.left, node.right);
    if (node.type === 'MemberExpression') {
      const name = keyName(node.property, node.computed);
      return name === undefined ? undefined : this.#valueOf(node.object)?.members.get(name);
    }
    if (node.type === 'TSTypeAliasDeclaration') return holding(node);
    if (!isFunction(node) && !isClass(node) && node.type !== 'ObjectExpression') return undefined;

    const value = holding(node);
    if (isFunction(node)) value.members.set('prototype', holding());
    const members = isClass(node) ? node.body.body : 'properties' in node ? node.properties : [];
    for (const member of members) {
      if (member.type !== 'Property' && member.type !== 'MethodDefinition') continue;
      const name = keyName(member.key, member.computed);
      const inner = this.#valueOf(member.value);
      // A getter and its setter have one name, as may a static method and another.
      if (name !== undefined && inner)
        value.members.set(value.members.has(name) ? `${name} ${member.start}` : name, inner);
    }
    return value;
  }

  #assign(target: Node, source: Node): Holding | undefined {
    const value = this.#valueOf(source);
    if (target.type !== 'MemberExpression') return this.#declare(target, value, false);
    const name = keyName(target.property, target.computed);
    const members = this.#valueOf(target.object)?.members;
    if (name !== undefined) members?.set(name, value ?? holding());
    return value;
  }
}
