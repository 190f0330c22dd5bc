import { dottedName, valueOf } from '../../jsdoc/types/values.ts';
import { forEachChild, isFunction, isTypeWrapper, type Node } from '../../source/nodes.ts';
import { describeFunction, type FunctionInfo } from './function-info.ts';

const SCHEDULER = /^(?:\w+\.)?(?:setTimeout|setImmediate|queueMicrotask|nextTick)$/;

/** Whether a call gives nothing, or a promise of nothing, by the function's types or its code. */
export function givesNoValue(fn: FunctionInfo): boolean {
  if (fn.returned.every(isNoValue)) return true;
  const types = [fn, ...fn.overloads].flatMap(({ returnAnnotation }) => returnAnnotation ?? []);
  return types.length > 0 && types.every(isVoidType);
}

function isVoidType(type: Node | undefined): boolean {
  if (type?.type === 'TSUnionType') return type.types.every(isVoidType);
  if (type?.type !== 'TSTypeReference')
    return /^TS(?:Void|Undefined)Keyword$/.test(type?.type ?? '');
  const isPromise = /^Promise(?:Like)?$/.test(dottedName(type.typeName) ?? '');
  return isPromise && isVoidType(type.typeArguments?.params[0]);
}

function isNoValue(node: Node): boolean {
  if (isTypeWrapper(node)) {
    return (
      ('typeAnnotation' in node && isVoidType(node.typeAnnotation)) || isNoValue(node.expression)
    );
  }
  switch (node.type) {
    case 'AwaitExpression':
      return isNoValue(node.argument);
    case 'ConditionalExpression':
      return isNoValue(node.consequent) && isNoValue(node.alternate);
    case 'CallExpression':
      return dottedName(node.callee) === 'Promise.resolve' && node.arguments.every(isNoValue);
    case 'NewExpression':
      if (dottedName(node.callee) !== 'Promise') return false;
      if (node.typeArguments) return isVoidType(node.typeArguments.params[0]);
      return resolvesWithNothing(node.arguments[0]);
    default:
      return valueOf(node)?.kind === 'undefined';
  }
}

/** Whether a promise's executor only calls `resolve` with no value, or leaves that to a timer. */
function resolvesWithNothing(executor: Node | undefined): boolean {
  if (!isFunction(executor)) return false;
  const { params, body } = describeFunction(executor);
  let passesValue = false;
  const visit = (node: Node, parent: Node): void => {
    if (node.type !== 'Identifier' || node.name !== params[0]?.name)
      return forEachChild(node, visit);
    if (parent.type !== 'CallExpression') passesValue = true;
    else if (parent.callee === node) passesValue ||= !parent.arguments.every(isNoValue);
    else
      passesValue ||=
        !SCHEDULER.test(dottedName(parent.callee) ?? '') || parent.arguments.length > 2;
  };
  if (body) visit(body, executor);
  return !passesValue;
}
