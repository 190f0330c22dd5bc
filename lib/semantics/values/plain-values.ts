import { dottedName } from '../../jsdoc/types/values.ts';
import { isTypeWrapper, keyName, type Node } from '../../source/nodes.ts';

const PLAIN_CLASS = /^(?:Array|Date|\w*Error|Map|Object|RegExp|Set|WeakMap|WeakSet)$/;
const PLAIN_CALL =
  /^(?:Array\.(?:from|of)|Boolean|JSON\.\w+|Math\.\w+|Number|Object\.(?:entries|keys|values)|String)$/;
const PLAIN_METHOD = /^(?:slice|split|toString|to(?:Lower|Upper)Case|trim)$/;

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
