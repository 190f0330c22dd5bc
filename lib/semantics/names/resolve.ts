/**
 * Finds what a name refers to, by the language's rules of scope. Code, types, templates and imports
 * all go through here. Only the scopes that are asked about are read.
 * @module
 */
import { DocComment } from '../../jsdoc.ts';
import { countBelow } from '../../jsdoc/location.ts';
import { initialOf, isNearMiss } from '../../jsdoc/nearest.ts';
import { dottedName } from '../../jsdoc/types/values.ts';
import { addTo, groupBy } from '../../source/group-by.ts';
import { attachmentOf, fileOf, fileOfComment, type JsFile } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import { linkedChildrenOf, type Node, type NodeOfType } from '../../source/nodes.ts';
import { constructorOf } from '../values/expressions.ts';
import { declaredInComments, templatesOf } from './comment-declarations.ts';
import { boundBy, declaredBy, isScope, type Declaration, type NameTable } from './declarations.ts';

/**
 * The declarations that a name refers to at a node or in a doc comment, the first first. There are
 * several for overloads and for declarations that merge, and none for a global.
 */
export function resolveName(name: string, from: Node | DocComment): readonly Declaration[] {
  if (!(from instanceof DocComment)) return resolveInCode(name, from.parent);
  const file = fileOfComment(from);
  const mayBeTemplate = templateNamesIn(file).has(name);
  const own = mayBeTemplate ? templatesOf(from).filter((it) => it.name === name) : NONE;
  if (own.length > 0) return own;
  const inCode = resolveInCode(name, nodeAround(from), mayBeTemplate);
  return inCode.length > 0 ? inCode : (declaredInComments(file).get(name) ?? NONE);
}

/** Whether `resolveName` finds anything. Most names are the whole file's, which spares reading the inner scopes. */
export function isDeclared(name: string, from: DocComment): boolean {
  const file = fileOfComment(from);
  if (declaredBy(file.getTree()).has(name) || declaredInComments(file).has(name)) return true;
  return resolveName(name, from).length > 0;
}

const NONE: readonly Declaration[] = [];

const templateNamesIn = memo((file: JsFile): ReadonlySet<string> => {
  const docs = file.getSource().includes('@template') ? file.getDocComments() : [];
  return new Set(docs.flatMap(templatesOf).map(({ name }) => name));
});

function resolveInCode(
  name: string,
  start: Node | null | undefined,
  withTemplates = false,
): readonly Declaration[] {
  for (let scope = start; scope; scope = scope.parent) {
    const found = isScope(scope) ? declaredBy(scope).get(name) : undefined;
    if (found) return found;
    const templates = withTemplates ? templatesAt(scope).filter((it) => it.name === name) : NONE;
    if (templates.length > 0) return templates;
  }
  return NONE;
}

/** Those of a node's comment, and for `Box.prototype.get = …` those of the constructor `Box` too. */
function templatesAt(node: Node): readonly Declaration[] {
  const own = node.jsdoc ? templatesOf(node.jsdoc) : [];
  const statement = node.type === 'ExpressionStatement' ? node.expression : undefined;
  const target = statement?.type === 'AssignmentExpression' ? statement.left : statement;
  const owner = target && /^(.+)\.prototype\b/.exec(dottedName(target) ?? '')?.[1];
  const value = node.type === 'ClassBody' ? node.parent : owner && valueOfPath(owner, node);
  if (!value) return own;
  // A class may have its templates on its constructor's comment.
  const docs = [value.jsdoc, constructorOf(value)?.jsdoc];
  return [...own, ...docs.flatMap((doc) => (doc ? templatesOf(doc) : []))];
}

/** The names in a comment's scope that a name may be a typo of. */
export function namesLike(name: string, doc: DocComment): string[] {
  const candidatesIn = (table: NameTable): string[] => byInitial(table).get(initialOf(name)) ?? [];
  const groups = [
    candidatesIn(declaredInComments(fileOfComment(doc))),
    templatesOf(doc).map((it) => it.name),
  ];
  for (let scope: Node | null | undefined = nodeAround(doc); scope; scope = scope.parent) {
    if (isScope(scope)) groups.push(candidatesIn(declaredBy(scope)));
  }
  return groups.flatMap((names) => names.filter((it) => isNearMiss(name, it)));
}

const byInitial = memo((table: NameTable) => groupBy(table.keys(), initialOf));

/** The local name of what the file imports under another name than this one. */
export function renamedImport(name: string, from: DocComment): string | undefined {
  return aliasesIn(fileOfComment(from)).get(name);
}

const aliasesIn = memo((file: JsFile) => {
  const tables = [declaredInComments(file), declaredBy(file.getTree())];
  const declarations = tables.flatMap((table) => [...table.values()].flat());
  return new Map(declarations.map(({ name, from }) => [from?.name, name]));
});

/** What a comment documents, or else the innermost node that it is in. */
export const nodeAround = memo((doc: DocComment): Node => {
  const file = fileOfComment(doc);
  const { nodes, host } = attachmentOf(doc);
  const near = nodes.at(-1) ?? host?.parent;
  if (near) return near;
  for (let node: Node = file.getTree(); ;) {
    const children = childrenOf(node);
    const inner = children.nodes[countBelow(children.starts, doc.start) - 1];
    if (!inner || inner.end < doc.end) return node;
    node = inner;
  }
});

const childrenOf = memo((node: Node) => {
  const nodes = linkedChildrenOf(node).sort((a, b) => a.start - b.start);
  return { nodes, starts: nodes.map(({ start }) => start) };
});

/** The function, class or initial value of `Point` or `geo.Point`, if the file gives it just one. */
export function valueOfPath(path: string, from: Node): Node | undefined {
  const declared = resolveInCode(path, from).flatMap(({ value }) => value ?? []);
  const values =
    declared.length > 0 ? declared : assignmentsTo(path, from).map(({ right }) => right);
  return values.length === 1 ? values[0] : undefined;
}

/** The assignments to a variable or a dotted path, as it is known at a node. This walks the file. */
export function assignmentsTo(path: string, from: Node): NodeOfType<'AssignmentExpression'>[] {
  const root = path.split('.', 1)[0]!;
  const [meant] = resolveInCode(root, from);
  const all = assignmentsIn(fileOf(from)).get(path) ?? [];
  return all.filter((assignment) => resolveName(root, assignment)[0] === meant);
}

const assignmentsIn = memo((file: JsFile) => {
  const byTarget = new Map<string | undefined, NodeOfType<'AssignmentExpression'>[]>();
  for (const node of file.getNodesByType('AssignmentExpression')) {
    const variables = boundBy(node.left).map(({ name }) => name);
    for (const path of variables.length > 0 ? variables : [dottedName(node.left)])
      addTo(byTarget, path, node);
  }
  return byTarget;
});

/** The initial value of the constant that an expression names, or else the expression itself. */
export function initialValueOf(node: Node): Node {
  if (node.type !== 'Identifier') return node;
  const [{ id, value } = {}] = resolveName(node.name, node);
  const statement = id?.parent?.parent;
  return (statement?.type === 'VariableDeclaration' && statement.kind === 'const' && value) || node;
}

/** The names that a file uses without declaring them, or lists in a `global` comment. */
export const freeNamesIn = memo((file: JsFile): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const node of file.getNodesByType('Identifier')) {
    if (!names.has(node.name) && isReference(node) && resolveName(node.name, node).length === 0)
      names.add(node.name);
  }
  for (const { value } of file.getComments()) {
    if (/^\s*globals?\s/.test(value)) for (const name of value.match(/[\w$]+/g)!) names.add(name);
  }
  return names;
});

function isReference(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'ImportSpecifier') return false;
  if ('computed' in parent && parent.computed) return true;
  return (
    !('key' in parent && parent.key === node) && !('property' in parent && parent.property === node)
  );
}
