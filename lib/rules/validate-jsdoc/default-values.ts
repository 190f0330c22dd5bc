/**
 * Compares a documented default with the code's, by value.
 * @module
 */
import {
  constantOf,
  dottedName,
  initialValueOf,
  keyName,
  parseExpression,
  resolveName,
  valueIn,
  type DocComment,
  type Node,
} from '../../rule.ts';
import { isOtherAmount, isQuantity } from './quantities.ts';

/** What the code gives when nothing is asked for, as far as the syntax tells. */
export interface CodeDefault {
  readonly value: Node;
  /** The names of the other options, on which a documented formula may depend. */
  readonly siblings?: readonly string[];
}

const MAX_DEPTH = 8;
const COLOR = /^#(?:[\da-f]{3}){1,2}$/i;
const BUILT_IN = new Map([
  ['Infinity', Infinity],
  ['Number.POSITIVE_INFINITY', Infinity],
  ['Number.NEGATIVE_INFINITY', -Infinity],
  ['Number.MAX_SAFE_INTEGER', Number.MAX_SAFE_INTEGER],
  ['Math.PI', Math.PI],
]);
const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
};

/** Whether a constant is of those that often stand for "not given". */
export function isBlank(constant: string | undefined): boolean {
  return ['null', '""', '0', '-1', 'false', '[]', '{}'].includes(constant ?? '');
}

/** Like `constantOf`, but it also does arithmetic, and follows the constants of the file. */
export function evaluate(
  node: Node,
  from: Node | DocComment = node,
  depth = 0,
): string | undefined {
  const literal = constantOf(node);
  if (literal !== undefined || depth > MAX_DEPTH) return literal;
  const inner = (it: Node): string | undefined => evaluate(it, from, depth + 1);
  const number = (it: number | undefined): string | undefined =>
    it === undefined || Number.isNaN(it) ? undefined : String(it);
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
    return inner(node.expression);
  if (node.type === 'UnaryExpression' && node.operator === '-')
    return number(-Number(inner(node.argument)));
  if (node.type === 'BinaryExpression') {
    const [a, b] = [Number(inner(node.left)), Number(inner(node.right))];
    return Number.isNaN(a) || Number.isNaN(b)
      ? undefined
      : number(ARITHMETIC[node.operator]?.(a, b));
  }
  const name = dottedName(node);
  const value = name && constantNamed(name, from);
  return value ? evaluate(value, value, depth + 1) : number(BUILT_IN.get(name ?? ''));
}

/** The value of `LIMIT`, of `DEFAULTS.limit` or of `Mode.Fast`. */
export function constantNamed(name: string, from: Node | DocComment): Node | undefined {
  const [root, ...keys] = name.split('.');
  const [{ id, value } = {}] = resolveName(root!, from);
  if (value?.type === 'TSEnumDeclaration') {
    const member = value.body.members.find((it) => keyName(it.id) === keys.join('.'));
    return constantOf(member?.initializer) === undefined ? undefined : member!.initializer!;
  }
  if (!id || !value || initialValueOf(id) === id) return undefined;
  const found = keys.reduce(propertyOf, valueIn(id.parent!));
  // An empty list or object is there to be filled.
  return /^[[{]/.test(constantOf(found) ?? '') && isBlank(constantOf(found)) ? undefined : found;
}

/** The value of a key in an object literal, unless a spread may replace it. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  const last = object.properties.findLast(
    (it) => it.type !== 'Property' || keyName(it.key, it.computed) === key,
  );
  if (last) last.parent = object;
  return last && valueIn(last);
}

/** Any value may be set in backticks. */
export function withoutBackticks(written: string): string {
  return written.replace(/^`(.*)`$/, '$1');
}

/** Whether the text is surely another value than the literal, which is in the form of `constantOf`. */
export function contradictsLiteral(written: string, actual: string, doc: DocComment): boolean {
  const bare = withoutBackticks(written);
  // A string's quotes are often left out.
  if (JSON.stringify(bare) === actual) return false;
  const documented = constantOf(parseExpression(bare));
  // A parameter that takes one or several does the same with `a` as with `[a]`.
  if (documented !== undefined) return documented !== actual && documented !== `[${actual}]`;
  // Anything else may name or compute the same value, unless it reads as such a bare string.
  return (
    actual.startsWith('"') &&
    /^[a-z][a-z\d-]*$/.test(bare) &&
    !/^(?:none|empty|undefined)$/.test(bare) &&
    resolveName(bare, doc).length === 0
  );
}

/** Whether the text is surely another value than the code's. */
export function contradictsCode(
  written: string,
  { value, siblings }: CodeDefault,
  doc: DocComment,
): boolean {
  // The commas of `1,000` are no operators.
  const bare = withoutBackticks(written).replace(/^\d{1,3}(?:,\d{3})+$/, (it) =>
    it.replaceAll(',', ''),
  );
  const expression = parseExpression(bare);
  const actual = evaluate(value);
  if (actual === JSON.stringify(bare)) return false;
  if (isQuantity(bare)) return actual !== undefined && isOtherAmount(bare, actual);
  if (COLOR.test(bare) && actual?.startsWith('"#')) return differ(`"${bare}"`, actual);
  if (expression?.type === 'ObjectExpression' && hasOtherKey(expression, value)) return true;
  const documented = expression && evaluate(expression, doc);
  if (actual === undefined) return expression !== undefined && isOtherMember(expression, value);
  if (documented !== undefined) return differ(documented, actual);
  if (
    expression?.type === 'BinaryExpression' &&
    !isBlank(actual) &&
    Number.isFinite(Number(actual))
  )
    return [expression.left, expression.right].some((it) =>
      siblings?.includes(dottedName(it) ?? ''),
    );
  return (
    !isBlank(actual) &&
    !siblings?.includes(bare) &&
    /^"[a-z][a-z\d-]*"$/.test(actual) &&
    contradictsLiteral(bare, actual, doc)
  );
}

function differ(documented: string, actual: string): boolean {
  const plain = (it: string): string => it.replace(/^\[(.+)\]$/, '$1').replace(/^"(.+)"$/, '$1');
  const [a, b] = [plain(documented), plain(actual)];
  if (a === b || (a.startsWith('#') && longColor(a) === longColor(b))) return false;
  // An empty object takes the default of each key, and the comment may give one of those.
  if (actual === '{}') return false;
  if (documented.startsWith('"') !== actual.startsWith('"')) {
    // The comment may quote an expression, or give a size or a colour in the form that users write.
    const [string, other] = documented.startsWith('"') ? [a, b] : [b, a];
    if (/^[1-9]\d{0,3}$/.test(string) && /^\d+$/.test(other)) return true;
    return (
      /^(?:true|false)$/.test(other) || (/^[a-z]+$/.test(string) && /^[1-9]\d{0,3}$/.test(other))
    );
  }
  // A fraction that the code computes is rounded in the comment.
  const decimals = /^-?\d+\.(\d+)$/.exec(a)?.[1]?.length;
  return !(decimals && b.length > 12 && Math.abs(Number(a) - Number(b)) < 10 ** -decimals);
}

function longColor(color: string): string {
  return color.toLowerCase().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

/** The comment may list only some keys, so just those that both have are compared. */
function hasOtherKey(documented: Node & { type: 'ObjectExpression' }, value: Node): boolean {
  return documented.properties.some((it) => {
    if (it.type !== 'Property') return false;
    const [a, b] = [it.value, propertyOf(value, keyName(it.key, it.computed) ?? '')].map(
      constantOf,
    );
    return a !== undefined && b !== undefined && b !== 'null' && differ(a, b);
  });
}

/** `Mode.Fast` against `Mode.Slow`, where the values are out of sight. */
function isOtherMember(documented: Node, value: Node): boolean {
  const [a, b] = [documented, value].map((it) =>
    /^([A-Z].*)\.([A-Z]\w*)$/.exec(dottedName(it) ?? ''),
  );
  if (!a || !b || a[1] !== b[1]) return false;
  return a[2] !== b[2] && !/default/i.test(`${a[2]} ${b[2]}`);
}
