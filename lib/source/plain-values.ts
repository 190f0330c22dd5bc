import { dottedName } from '../jsdoc/types/values.ts';
import { ownCodeHas } from './function-body.ts';
import type { FunctionInfo } from './function-info.ts';
import { isTypeWrapper, keyName, type Node } from './nodes.ts';

const PLAIN_CLASS = /^(?:Array|Date|\w*Error|Map|Object|RegExp|Set|WeakMap|WeakSet)$/;
const PLAIN_CALL =
  /^(?:Array\.(?:from|of)|Boolean|JSON\.\w+|Math\.\w+|Number|Object\.(?:entries|keys|values)|String)$/;
const PLAIN_METHOD = /^(?:slice|split|toString|to(?:Lower|Upper)Case|trim)$/;

/** The expression, or for a constant that the function declares once, its initialiser. */
export function resolveLocal(node: Node, { body }: FunctionInfo): Node {
  if (node.type !== 'Identifier' || !body) return node;
  const values: (Node | null)[] = [];
  ownCodeHas(body, (it, parent) => {
    if (it.type === 'VariableDeclarator' && keyName(it.id) === node.name) {
      values.push('kind' in parent && parent.kind === 'const' ? it.init : null);
    }
    return false;
  });
  return (values.length === 1 && values[0]) || node;
}

/** Whether an expression surely gives neither a promise nor an iterator. */
export function isPlainValue(node: Node): boolean {
  if (isTypeWrapper(node)) return isPlainValue(node.expression);
  switch (node.type) {
    case 'Literal':
    case 'TemplateLiteral':
    case 'ArrayExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'BinaryExpression':
      return true;
    case 'Identifier':
      return node.name === 'undefined';
    case 'ConditionalExpression':
      return isPlainValue(node.consequent) && isPlainValue(node.alternate);
    case 'LogicalExpression':
      return isPlainValue(node.left) && isPlainValue(node.right);
    case 'ObjectExpression':
      return node.properties.every(
        (it) => 'key' in it && !it.computed && !/^(?:then|next)$/.test(keyName(it.key) ?? ''),
      );
    case 'NewExpression':
      return PLAIN_CLASS.test(dottedName(node.callee) ?? '');
    case 'CallExpression': {
      const { callee } = node;
      const method =
        callee.type === 'MemberExpression' && keyName(callee.property, callee.computed);
      return PLAIN_CALL.test(dottedName(callee) ?? '') || PLAIN_METHOD.test(method || '');
    }
    default:
      return false;
  }
}
