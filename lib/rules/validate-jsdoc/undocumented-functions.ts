/**
 * Which functions need a doc comment of their own, when no selector says.
 * @module
 */
import {
  describeFunction,
  holderOf,
  isFunction,
  isInScope,
  type FunctionInfo,
  type FunctionNode,
  type JsFile,
  type Node,
} from '../../rule.ts';
import { isHeld } from './exceptions.ts';

/** The functions that have an empty comment, or none and no other that serves them. */
export function undocumentedFunctionsIn(file: JsFile): FunctionInfo[] {
  return file
    .getNodes()
    .filter((node) => isInScope(['function'], node) && !node.jsdoc?.valid)
    .map((node) => describeFunction(node as FunctionNode))
    .filter((fn) => !isAnonymousCallback(fn) && (fn.node.jsdoc || !sharesComment(fn, file)));
}

/** It has nothing to be looked up by. As in jscs, an arrow is not let off. */
function isAnonymousCallback({ name, node }: FunctionInfo): boolean {
  return name?.node.parent !== node && !isHeld(node) && node.type !== 'ArrowFunctionExpression';
}

function sharesComment(fn: FunctionInfo, file: JsFile): boolean {
  // One comment serves all overloads of a function, and a getter with its setter.
  const { node, siblings } = fn;
  const overloaded = siblings.some((other) => !other.body);
  if (overloaded || fn.kind === 'get' || fn.kind === 'set') {
    if (siblings.some((other) => other.node.jsdoc) || (overloaded && siblings[0] !== fn))
      return true;
  }
  if (isHeld(node)) return false;
  return (
    continuesDocumentedLine(node, file) || isDocumentedChoice(node) || isDocumentedWrapper(node)
  );
}

/** In `const save = debounce(() => …)`, the comment above the line is the only place for one. */
function continuesDocumentedLine(node: Node, file: JsFile): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (/[\n\r]/.test(file.getSource().slice(outer.start, node.start))) return false;
    if (outer.type === 'BlockStatement') return false;
    if (outer.jsdoc) return true;
  }
  return false;
}

/** The comment on `const save = traced(function save() {})` is the wrapped function's. */
function isDocumentedWrapper(node: Node): boolean {
  const call = holderOf(node);
  if (call?.type === 'MemberExpression') return call.object === node && isDocumentedWrapper(call);
  if (call?.type !== 'CallExpression' && call?.type !== 'NewExpression') return false;
  // Of several functions among the arguments, the first is the one that is wrapped.
  if (isFunction(node) && (call.arguments.find(isFunction) ?? node) !== node) return false;
  const holder = holderOf(call);
  return isHeld(call) ? Boolean(holder?.jsdoc) : isDocumentedWrapper(call);
}

/** The comment on `const each = native ? a : b` serves both of the functions. */
function isDocumentedChoice(node: Node): boolean {
  let holder = holderOf(node);
  if (holder?.type !== 'ConditionalExpression') return false;
  while (holder?.type === 'ConditionalExpression') holder = holderOf(holder);
  return Boolean(holder?.jsdoc);
}
