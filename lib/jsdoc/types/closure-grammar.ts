import { createRequire } from 'node:module';
import { isNamepath, literal, named, record, shape, type TypeNode } from './model.ts';

/** doctrine's tree, which its published types describe without ranges or literals. */
type DoctrineNode = { range: [number, number] } & (
  | { type: 'AllLiteral' | 'NullableLiteral' }
  | { type: 'NullLiteral' | 'UndefinedLiteral' | 'VoidLiteral' }
  | { type: 'StringLiteralType' | 'NumericLiteralType' | 'BooleanLiteralType'; value: string }
  | { type: 'NameExpression'; name: string }
  | { type: 'TypeApplication'; expression: DoctrineNode; applications: DoctrineNode[] }
  | { type: 'UnionType' | 'ArrayType'; elements: DoctrineNode[] }
  | { type: 'RecordType'; fields: { key: string; value: DoctrineNode | null }[] }
  | { type: 'FunctionType'; this?: DoctrineNode; params: DoctrineNode[]; result?: DoctrineNode }
  | { type: 'NullableType' | 'NonNullableType'; expression: DoctrineNode }
  | { type: 'OptionalType' | 'RestType' | 'ParameterType'; expression: DoctrineNode }
);

interface Doctrine {
  parseParamType(text: string, options: { range: true; startIndex: 0 }): DoctrineNode;
}

const require = createRequire(import.meta.url);
let doctrine: Doctrine | undefined;

function parse(text: string): DoctrineNode {
  doctrine ??= require('doctrine') as Doctrine;
  return doctrine.parseParamType(text.replace(/\s/g, ' '), { range: true, startIndex: 0 });
}

/** Reads a Closure or JSDoc type, or gives undefined. */
export function readClosureType(text: string): TypeNode | undefined {
  try {
    return convert(parse(text), text);
  } catch {
    return undefined;
  }
}

/** Throws on what doctrine lets pass but the compilers do not. */
function convert(node: DoctrineNode, text: string): TypeNode {
  const all = (nodes: (DoctrineNode | null | undefined)[]): TypeNode[] =>
    nodes.flatMap((part) => (part ? [convert(part, text)] : []));
  const name = (value: string, parts?: TypeNode[]): TypeNode => {
    // doctrine closes up `module: a`, and so gives a name that is not in the text.
    const start = text.indexOf(value, node.range[0]);
    const isWritten = start !== -1 && start < node.range[1];
    if (!isWritten || !isNamepath(value)) throw new SyntaxError(`not a name: ${value}`);
    return named(value, start, parts);
  };

  switch (node.type) {
    case 'AllLiteral':
    case 'NullableLiteral':
      return shape('any');
    case 'NullLiteral':
      return name('null');
    case 'UndefinedLiteral':
      return name('undefined');
    case 'VoidLiteral':
      return name('void');
    case 'StringLiteralType':
    case 'NumericLiteralType':
    case 'BooleanLiteralType':
      return literal(node.value);
    case 'NameExpression':
      return name(node.name);
    case 'TypeApplication':
      // doctrine spells `T[]` as `Array<T>`, with a name that is not in the text.
      return node.expression.type === 'NameExpression' && text[node.range[1] - 1] !== ']'
        ? name(node.expression.name, all(node.applications))
        : shape('array', all(node.applications));
    case 'UnionType':
      if (node.elements.length === 0) throw new SyntaxError('empty parentheses');
      return shape('union', all(node.elements));
    case 'ArrayType':
      return shape('array', all(node.elements));
    case 'RecordType':
      return record(
        node.fields.map((field) => field.key),
        all(node.fields.map((field) => field.value)),
      );
    case 'FunctionType':
      return shape('function', all([node.this, ...node.params, node.result]));
    case 'NullableType':
      return shape('nullable', all([node.expression]));
    case 'NonNullableType':
      return shape('non-null', all([node.expression]));
    case 'OptionalType':
    case 'RestType':
      return convert(node.expression, text);
    case 'ParameterType':
      throw new SyntaxError('a named parameter');
  }
}
