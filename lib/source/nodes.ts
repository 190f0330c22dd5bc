import type * as ESTree from '@oxc-project/types';
import type { DocComment, Position } from '../jsdoc.ts';

export interface SourceLocation {
  start: Position;
  end: Position;
}

declare module '@oxc-project/types' {
  interface Span {
    loc?: SourceLocation;
    /** The doc comment that documents this node. */
    jsdoc?: DocComment | null;
  }
}

/** An ESTree node, with TypeScript's and JSX's additions. */
export type Node = ESTree.Node;

/** As users' rules get it. The built-in rules work from offsets, and must not count on `loc`. */
export type Located<N> = N & { readonly loc: SourceLocation };

export type NodeOfType<Type extends string, N = Node> = N extends { type: infer Types }
  ? Type extends Types
    ? N & { type: Type }
    : never
  : never;

export interface Comment extends ESTree.Span {
  type: 'Block' | 'Line';
  value: string;
}

/** Whether it is a hint to a bundler, such as the one that marks a call as pure, which documents nothing. */
export function isBundlerHint({ value }: Comment): boolean {
  return /^[\s*]*(?:[@#]__[A-Z][A-Z_]*__[\s*]*)+$/.test(value);
}

/** What a parser makes of a file. */
export interface Parsed {
  tree: ESTree.Program;
  comments: Comment[];
}

export const FUNCTION_TYPES = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSMethodSignature',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSFunctionType',
] as const;

export type FunctionNode = NodeOfType<(typeof FUNCTION_TYPES)[number]>;

const FUNCTIONS = new Set<string>(FUNCTION_TYPES);

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return FUNCTIONS.has(node?.type ?? '');
}

export function isClass(node: Node | null | undefined): node is ESTree.Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isExport(
  node: Node | null | undefined,
): node is ESTree.ExportNamedDeclaration | ESTree.ExportDefaultDeclaration {
  return node?.type === 'ExportNamedDeclaration' || node?.type === 'ExportDefaultDeclaration';
}

/** Whether the node only tells the type checker something about the expression inside it. */
export function isTypeWrapper(
  node: Node | null | undefined,
): node is NodeOfType<
  'TSAsExpression' | 'TSSatisfiesExpression' | 'TSTypeAssertion' | 'TSNonNullExpression'
> {
  const type = node?.type;
  return (
    type === 'TSAsExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSTypeAssertion' ||
    type === 'TSNonNullExpression'
  );
}

/** The name that a key spells out, if it is not computed at run time. */
export function keyName(key: Node, computed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** Whether a field of a node may hold its children, in the tree of any parser. */
export function mayHoldChildren(key: string): boolean {
  return (
    key !== 'parent' &&
    key !== 'jsdoc' &&
    key !== 'loc' &&
    key !== 'range' &&
    key !== 'tokens' &&
    key !== 'comments'
  );
}

export function forEachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  if (isLeaf(node)) return;
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  for (const key in fields) {
    const field = fields[key];
    if (typeof field !== 'object' || field === null || !mayHoldChildren(key)) continue;
    if (Array.isArray(field)) {
      for (const child of field) if (child?.type) visit(child, node);
    } else if (field.type) {
      visit(field, node);
    }
  }
}

/** Half of all nodes are these, so it pays not to go through their fields. */
function isLeaf(node: Node): boolean {
  if (node.type === 'Identifier') return !node.typeAnnotation && !node.decorators?.length;
  return node.type === 'Literal' || node.type === 'ThisExpression';
}

/** The nearest node above this one that passes a test. */
export function enclosing(node: Node, test: (outer: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer ?? undefined;
}

/** Gives all below a node their `parent`. */
export function linkAll(node: Node): void {
  linkedChildrenOf(node).forEach(linkAll);
}

/** Gives a node's children their `parent`. */
export function linkChildren(node: Node): void {
  forEachChild(node, link);
}

function link(child: Node, parent: Node): void {
  child.parent = parent;
}

/** A node's children. Each is given its `parent`, so no walk of the whole file is needed first. */
export function linkedChildrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => {
    child.parent = node;
    children.push(child);
  });
  return children;
}
