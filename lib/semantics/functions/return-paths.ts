/**
 * What the form of a function's `return` statements says, whatever their values are.
 * @module
 */
import { dottedName } from '../../jsdoc/types/values.ts';
import { forEachChild, isFunction, type Node } from '../../source/nodes.ts';
import { holdsStatements } from './body.ts';
import type { FunctionInfo } from './function-info.ts';

/** Whether a `return` has an expression, or a signature with no body has a type to return. */
export function returnsExpression({ body, returned, returnAnnotation }: FunctionInfo): boolean {
  if (body) return !returned.every(isEmptyPromise);
  return (
    returnAnnotation !== undefined &&
    !/^TS(?:Void|Undefined|Never)Keyword$/.test(returnAnnotation.type)
  );
}

/** Whether it is a `new Promise` that is not seen to resolve with a value. */
function isEmptyPromise(node: Node): boolean {
  if (node.type !== 'NewExpression' || dottedName(node.callee) !== 'Promise') return false;
  if (node.typeArguments?.params[0]?.type === 'TSVoidKeyword') return true;
  const [executor] = node.arguments;
  if (executor?.type !== 'ArrowFunctionExpression' && executor?.type !== 'FunctionExpression')
    return true;
  const [resolve] = executor.params;
  return resolve?.type !== 'Identifier' || !passesValue(executor.body!, resolve.name);
}

/**
 * Whether code calls `resolve` with a value, or hands it to a call. It looks into statements and
 * callbacks, but not into a chain of calls or a `new`, which may keep the value to themselves.
 */
function passesValue(node: Node, resolve: string): boolean {
  const isResolve = (it: Node): boolean => it.type === 'Identifier' && it.name === resolve;
  if (node.type === 'NewExpression' || node.type === 'TSNonNullExpression') return false;
  if (isFunction(node) && node.params.some(isResolve)) return false;
  if (node.type === 'CallExpression') {
    if (isResolve(node.callee)) return node.arguments.length > 0;
    return node.arguments.some((it) => isResolve(it) || passesValue(it, resolve));
  }
  let found = false;
  forEachChild(node, (child) => (found ||= passesValue(child, resolve)));
  return found;
}

/** Whether no path is seen to run off the end, or to leave by a bare `return` before any value. */
export function alwaysReturns(fn: FunctionInfo): boolean {
  const { body, returned } = fn;
  if (body?.type !== 'BlockStatement') return body !== null || returnsExpression(fn);
  return returned.length > 0 && !hasBareReturnBefore(returned[0]!, body) && exits(body);
}

function hasBareReturnBefore(limit: Node, node: Node): boolean {
  if (node.start >= limit.start) return false;
  if (node.type === 'ReturnStatement') return node.argument === null;
  let found = false;
  if (holdsStatements(node))
    forEachChild(node, (child) => (found ||= hasBareReturnBefore(limit, child)));
  return found;
}

/** Gives the benefit of the doubt: a `switch` may cover all values, and a loop may always run. */
function exits(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return exits(node.body.at(-1)) || node.body.some(isReturn);
    case 'IfStatement':
      return branchExits(node.consequent) && branchExits(node.alternate);
    case 'SwitchStatement':
      return node.cases.every(
        ({ consequent }) =>
          !consequent.some((it) => it.type === 'BreakStatement' || isBareReturn(it)),
      );
    case 'TryStatement':
      return (
        exits(node.finalizer) ||
        (exits(node.block) && (!node.handler || branchExits(node.handler.body)))
      );
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return (
        !node.test || (node.test.type === 'Literal' && Boolean(node.test.value)) || exits(node.body)
      );
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'LabeledStatement':
    case 'WithStatement':
      return exits(node.body);
    default:
      return false;
  }
}

function branchExits(node: Node | null): boolean {
  const last = node?.type === 'BlockStatement' ? node.body.at(-1) : node;
  return !(last && isBareReturn(last)) && exits(node);
}

function isReturn({ type }: Node): boolean {
  return type === 'ReturnStatement';
}

function isBareReturn(node: Node): boolean {
  return node.type === 'ReturnStatement' && node.argument === null;
}
