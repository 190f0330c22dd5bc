/**
 * The sorts of value that operators and well-known functions give.
 * @module
 */
import { dottedName } from '../../jsdoc/types/values.ts';
import { isFunction, linkChildren, type Node } from '../../source/nodes.ts';
import { ANY_SORT, type Sort } from './sorts.ts';

const CALLS = new Map<string, Sort['kind']>([
  ['Array.from', 'array'],
  ['Boolean', 'boolean'],
  ['Date.now', 'number'],
  ['JSON.stringify', 'string'],
  ['Number', 'number'],
  ['Object.entries', 'array'],
  ['Object.keys', 'array'],
  ['Object.values', 'array'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
]);
const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

/**
 * @param node An expression that is no literal.
 * @param sortsIn Gives the sorts of one of its parts.
 */
export function sortsOfOperation(node: Node, sortsIn: (part: Node) => Sort[]): Sort[] {
  linkChildren(node);
  switch (node.type) {
    case 'Identifier':
      return [/^(?:Infinity|NaN)$/.test(node.name) ? { kind: 'number' } : ANY_SORT];
    case 'UnaryExpression':
      if (node.operator === 'typeof') return [{ kind: 'string' }];
      return [node.operator === '!' ? { kind: 'boolean' } : ANY_SORT];
    case 'ConditionalExpression':
      return [...sortsIn(node.consequent), ...sortsIn(node.alternate)];
    case 'BinaryExpression': {
      if (COMPARISON.test(node.operator)) return [{ kind: 'boolean' }];
      const sides = [sortsIn(node.left), sortsIn(node.right)];
      const is = (kind: string) => (side: Sort[]) => side.every((it) => it.kind === kind);
      if (node.operator === '+' && sides.some(is('string'))) return [{ kind: 'string' }];
      // The other operand of `+` may be a string, and those of any operator may be bigints.
      return [
        sides.every(is('number')) || (/^[-*/]$/.test(node.operator) && sides.some(is('number')))
          ? { kind: 'number' }
          : ANY_SORT,
      ];
    }
    case 'CallExpression': {
      const name = dottedName(node.callee) ?? '';
      if (name === 'Object.freeze' && node.arguments[0]) return sortsIn(node.arguments[0]);
      const kind = CALLS.get(name);
      if (kind) return [{ kind }];
      // Collections of many classes have these, but none gives a primitive.
      const isList = /\.(?:map|filter)$/.test(name) && isFunction(node.arguments[0]);
      return [isList ? { kind: 'object' } : ANY_SORT];
    }
    default:
      return [ANY_SORT];
  }
}
