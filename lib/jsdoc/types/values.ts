import type { Node } from '@oxc-project/types';

/** What can be told about an expression's value without running it. */
export type Value =
  | { kind: 'string' | 'number' | 'boolean' | 'bigint'; constant?: unknown }
  | { kind: 'null' | 'undefined' | 'object' | 'array' | 'function' }
  | { kind: 'instance'; of: string };

/** Gives undefined for anything but a literal or a `new` expression. */
export function valueOf(node: Node): Value | undefined {
  switch (node.type) {
    case 'Literal': {
      if ('regex' in node) return { kind: 'instance', of: 'RegExp' };
      if (node.value === null) return { kind: 'null' };
      const kind = typeof node.value as 'string' | 'number' | 'boolean' | 'bigint';
      return { kind, constant: node.value };
    }
    case 'TemplateLiteral':
      return { kind: 'string' };
    case 'UnaryExpression': {
      if (node.operator === 'void') return { kind: 'undefined' };
      const operand = node.argument.type === 'Literal' ? node.argument.value : undefined;
      const negative = node.operator === '-' && typeof operand === 'number';
      return negative ? { kind: 'number', constant: -operand } : undefined;
    }
    case 'Identifier':
      return node.name === 'undefined' ? { kind: 'undefined' } : undefined;
    case 'ObjectExpression':
      return { kind: 'object' };
    case 'ArrayExpression':
      return { kind: 'array' };
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return { kind: 'function' };
    case 'NewExpression': {
      const name = dottedName(node.callee);
      if (name === 'Object') return { kind: 'object' };
      if (name === 'Array') return { kind: 'array' };
      if (name === 'Function') return { kind: 'function' };
      return name === undefined || name === 'Proxy' ? undefined : { kind: 'instance', of: name };
    }
    default:
      return undefined;
  }
}

/** `a.b.c` for an identifier or a plain chain of members. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const owner = dottedName(node.object);
  return owner && `${owner}.${node.property.name}`;
}
