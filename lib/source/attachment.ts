import type { DocComment } from '../jsdoc.ts';
import { countBelow, LINE_BREAK } from '../jsdoc/location.ts';
import { skipSpaceBack } from '../jsdoc/margin.ts';
import { castsCode, documentedNodes } from './documented-nodes.ts';
import {
  forEachChild,
  isBundlerHint,
  isClass,
  isExport,
  isFunction,
  type Comment,
  type Node,
  type Parsed,
} from './nodes.ts';

/** How a doc comment stands to the code after it. */
export interface Attachment {
  readonly doc: DocComment;
  /** The outermost node that follows the comment, whether the comment is about it or not. */
  readonly host: Node | null;
  /**
   * What it documents, outermost first: an export, its declaration, the variable, the function.
   * Each has the comment as its `jsdoc`.
   */
  readonly nodes: readonly Node[];
  /** False when a blank line or another comment lies between it and the code. */
  readonly adjacent: boolean;
}

const SPACE = /\s*/y;
const NOT_OPENING = /[^\s(]|$/g;
const UP_TO_ONE_BREAK = /[^\S\n\r\u2028\u2029]*(?:\r\n|\s)?[^\S\n\r\u2028\u2029]*/y;

/**
 * Attaches each doc comment to what it documents. Only the branches of the tree that hold a doc
 * comment are visited, and their nodes get a `parent`.
 */
export function attach({ tree, comments }: Parsed, text: string): Attachment[] {
  const docs: DocComment[] = [];
  const targets: number[] = [];
  const adjacent: boolean[] = [];
  for (let index = 0; index < comments.length; index++) {
    const doc = comments[index]!.jsdoc;
    if (!doc) continue;
    const target = targetOf(comments, index, text);
    docs.push(doc);
    targets.push(target);
    adjacent.push(isAdjacent(text, endOfHints(comments, index, text), target));
  }

  const hosts = findHosts(tree, targets);
  lookInsideParentheses(tree, text, docs, targets, hosts);
  const attachments: Attachment[] = [];
  // Backwards, so that in `/** a */ const f = /** b */ () => {}` the nearer comment wins.
  for (let i = docs.length - 1; i >= 0; i--) {
    const doc = docs[i]!;
    const host = hosts[i] ?? null;
    const stands = { doc, host, adjacent: adjacent[i]! };
    const nodes = host && !isTrailing(doc, text) ? documentedNodes(stands, text[targets[i]!]) : [];
    for (const node of nodes) node.jsdoc = doc;
    const attachment = { doc, host, nodes, adjacent: stands.adjacent };
    doc.attachment = attachment;
    attachments.push(attachment);
  }
  return attachments.reverse();
}

/** The offset of the code after a comment, or of the next doc comment if that comes first. */
function targetOf(comments: Comment[], index: number, text: string): number {
  for (let i = index; ; i++) {
    SPACE.lastIndex = comments[i]!.end;
    SPACE.test(text);
    const target = SPACE.lastIndex;
    const next = comments[i + 1];
    if (next?.start !== target || next.jsdoc) return target;
  }
}

/** Where a comment ends, along with the hints to a bundler that come right after it. */
function endOfHints(comments: Comment[], index: number, text: string): number {
  const { end } = comments[index]!;
  const next = comments[index + 1];
  if (!next || !isBundlerHint(next)) return end;
  return isAdjacent(text, end, next.start) ? endOfHints(comments, index + 1, text) : end;
}

/** Whether there is only white space between two offsets, with one line break at most. */
function isAdjacent(text: string, from: number, to: number): boolean {
  UP_TO_ONE_BREAK.lastIndex = from;
  UP_TO_ONE_BREAK.test(text);
  return UP_TO_ONE_BREAK.lastIndex >= to;
}

/** A comment that ends a line of code speaks of that line, not of the next. */
function isTrailing(doc: DocComment, text: string): boolean {
  const before = text[skipSpaceBack(text, doc.start) - 1];
  if (before !== ',' && before !== ';') return false;
  return !LINE_BREAK.test(doc.source) && /^[ \t]*[\r\n]/.test(text.slice(doc.end, doc.end + 80));
}

/** Parentheses are no node, so a comment before `(function () {})` has found no host yet. */
function lookInsideParentheses(
  tree: Node,
  text: string,
  docs: DocComment[],
  targets: number[],
  hosts: (Node | undefined)[],
): void {
  const indexes: number[] = [];
  const insides: number[] = [];
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index]!;
    if (hosts[index] || text[target] !== '(' || castsCode(docs[index]!)) continue;
    NOT_OPENING.lastIndex = target;
    indexes.push(index);
    insides.push(NOT_OPENING.exec(text)!.index);
  }
  findHosts(tree, insides).forEach((node, at) => {
    if (isFunction(node) || isClass(node)) hosts[indexes[at]!] = node;
  });
}

/** For each of the sorted offsets, the outermost node that starts there. */
function findHosts(tree: Node, targets: number[]): (Node | undefined)[] {
  const hosts = new Array<Node | undefined>(targets.length);

  function visit(node: Node, parent: Node): void {
    const decorators = decoratorsOf(node);
    const start = Math.min(node.start, decorators?.[0]?.start ?? node.start);
    const first = countBelow(targets, start);
    if ((targets[first] ?? Infinity) >= node.end) return;

    node.parent = parent;
    if (targets[first] === start) hosts[first] ??= node;
    if (decorators?.length) {
      // The comment may also stand after the decorators, or between two of them.
      const nameStart = nameOf(node).start;
      for (let i = first; targets[i]! <= nameStart; i++) {
        const target = targets[i]!;
        if (!decorators.some((it) => it.start < target && target < it.end)) hosts[i] ??= node;
      }
    }
    if (targets[countBelow(targets, node.end) - 1]! > start) forEachChild(node, visit);
  }

  if (targets.length > 0) forEachChild(tree, visit);
  return hosts;
}

/** Decorators may lie before the start of their node, and before the `export` around it. */
function decoratorsOf(node: Node): readonly Node[] | undefined {
  const decorated = isExport(node) ? node.declaration : node;
  return decorated && 'decorators' in decorated ? decorated.decorators : undefined;
}

function nameOf(node: Node): Node {
  if (isExport(node)) return nameOf(node.declaration!);
  if ('key' in node) return node.key;
  return isClass(node) ? (node.id ?? node.body) : node;
}
