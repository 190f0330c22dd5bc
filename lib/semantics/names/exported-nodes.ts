/**
 * Which of a file's code other files can reach. The statements at the top level are followed in
 * order, so a name counts from its declaration on.
 * @module
 */
import { commentAbove } from '../../source/comment-above.ts';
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
  // An assignment to `module.exports` drops what was there, but that is still written in an export.
  const inCommonJs = [top.module.members.get('exports'), ancestorsOnly ? top.exports : undefined];
  const roots = [...(cjs ? inCommonJs : []), window ? top.window : undefined];
  const reached = new Set(roots.filter((it) => it !== undefined));
  for (const { members } of reached) for (const member of members.values()) reached.add(member);
  const named = esm ? top.named.flatMap(({ node }) => [node, ...methodsOf(node)]) : [];
  const nodes = new Set([...Array.from(reached, ({ node }) => node), ...named]);
  return (node) => !isHidden(node) && (nodes.has(node) || (esm && isInsideExport(node)));
}

function methodsOf(node: Node | undefined): Node[] {
  if (!isClass(node) || (node.type === 'ClassDeclaration' && !node.id)) return [];
  return node.body.body.flatMap((it) => (it.type === 'MethodDefinition' ? it.value : []));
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
  // A function further in is a detail of the export.
  if (/^Function|FunctionExpression$/.test(node.type)) return node === declaration;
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
  readonly #variables = new Map<string, Holding | undefined>([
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
    if (id?.type !== 'Identifier' || !this.#followsNames) return value;
    this.#variables.set(id.name, value);
    if (isGlobal && value) this.window.members.set(id.name, value);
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
      const inner = 'key' in member && member.value ? this.#valueOf(member.value) : undefined;
      if (!inner || !('key' in member)) continue;
      const name = keyName(member.key, member.computed);
      // A key may be computed, and a getter has the name of its setter.
      const isUsable = name !== undefined && !value.members.has(name);
      value.members.set(isUsable ? name : `at ${member.start}`, inner);
    }
    return value;
  }

  #assign(target: Node, source: Node): Holding | undefined {
    const value = this.#valueOf(source);
    if (target.type !== 'MemberExpression') return this.#declare(target, value, false);
    const name = keyName(target.property, target.computed);
    const members = this.#valueOf(target.object)?.members;
    if (name === undefined) return value;
    if (value) members?.set(name, value);
    else members?.delete(name);
    return value;
  }
}
