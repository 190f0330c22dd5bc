import { valueOf } from '../../jsdoc/types/values.ts';
import type { Node } from '../../source/nodes.ts';
import { parseCode } from '../../source/parse.ts';

const MAX_LENGTH = 200;

/** Reads the text of a documented default. Undefined if it is no expression. */
export function parseExpression(text: string): Node | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const tree = parseCode(`(${text}\n)`);
  const [statement, more] = tree instanceof Error ? [] : tree.body;
  return !more && statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/**
 * One spelling for each literal value, so that `0x10` and `16.0` compare equal.
 * @returns Undefined for an expression that is not a literal, or a list of literals.
 */
export function constantOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map(constantOf);
    return items.includes(undefined) ? undefined : `[${items.join()}]`;
  }
  if (node?.type === 'ObjectExpression') return node.properties.length === 0 ? '{}' : undefined;
  if (node?.type === 'TemplateLiteral') {
    return node.expressions.length === 0 ? JSON.stringify(node.quasis[0]!.value.cooked) : undefined;
  }
  const value = node && valueOf(node);
  if (value?.kind === 'null') return 'null';
  if (!value || !('constant' in value)) return undefined;
  return value.kind === 'string' ? JSON.stringify(value.constant) : String(value.constant);
}
