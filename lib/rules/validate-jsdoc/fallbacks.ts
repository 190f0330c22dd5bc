/**
 * Reads the ways in which code supplies a value for one that was not given.
 * @module
 */
import { fileOf, type Node } from '../../rule.ts';

interface Fallback {
  /** The text of what may be missing, such as `options.size`. */
  readonly subject: string;
  readonly value: Node;
}

/** Reads `a ?? 2`, `a || 2`, `a ??= 2` and `a === undefined ? 2 : a`. */
export function fallbackIn(node: Node): Fallback | undefined {
  if (node.type === 'LogicalExpression' || node.type === 'AssignmentExpression') {
    node.right.parent = node;
    const isFallback = /^(?:\?\?|\|\|)/.test(node.operator);
    return isFallback ? { subject: textOf(node.left, node), value: node.right } : undefined;
  }
  if (node.type !== 'ConditionalExpression') return undefined;
  const test = absenceTest(node.test, node);
  const { consequent, alternate } = node;
  const [given, value] = test.isAbsent ? [alternate, consequent] : [consequent, alternate];
  value.parent = node;
  return textOf(given, node) === test.subject ? { subject: test.subject, value } : undefined;
}

/** Reads the statements `a = a || 2`, `a ??= 2` and `if (a === undefined) a = 2`. */
export function fillingOf(subject: string, statement: Node): Node | undefined {
  const isTest = statement.type === 'IfStatement' && !statement.alternate;
  const inner = isTest ? statement.consequent : statement;
  const [only, more] = isTest && inner.type === 'BlockStatement' ? inner.body : [inner];
  const node = !more && only?.type === 'ExpressionStatement' ? only.expression : undefined;
  if (node?.type !== 'AssignmentExpression' || textOf(node.left, statement) !== subject)
    return undefined;
  if (isTest) {
    const test = absenceTest(statement.test, statement);
    return test.isAbsent && test.subject === subject ? node.right : undefined;
  }
  const fallback = fallbackIn(node) ?? fallbackIn(node.right);
  return fallback?.subject === subject ? fallback.value : undefined;
}

/** Reads `a === undefined`, `a != null`, `typeof a === 'undefined'`, `!a` and `a`. */
function absenceTest(test: Node, at: Node): { subject: string; isAbsent: boolean } {
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return { subject: textOf(test.argument, at), isAbsent: true };
  const text = textOf(test, at);
  const [, subject = text, operator] =
    /^(?:typeof )?(\S+?) ?(==?(?==)|!=?(?==))= ?(?:(['"]?)undefined\3|void 0)$/.exec(text) ??
    /^(\S+?) ?([=!])= ?null$/.exec(text) ??
    [];
  return { subject, isAbsent: operator?.startsWith('=') ?? false };
}

function textOf(node: Node, at: Node): string {
  return fileOf(at).getText(node);
}
