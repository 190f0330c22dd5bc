import { defineRule, type Node } from '../rule.ts';

const strings = { type: 'array', items: { type: 'string' } } as const;

/** As in ESLint, any identifier directly below one of these counts, such as a superclass. */
const NAMING = new Set([
  'ArrayPattern',
  'ArrowFunctionExpression',
  'CatchClause',
  'ClassDeclaration',
  'FunctionDeclaration',
  'FunctionExpression',
  'ImportDefaultSpecifier',
  'MethodDefinition',
  'PropertyDefinition',
  'RestElement',
]);

export default defineRule({
  summary: 'Enforces minimum and maximum name lengths, like ESLint 8.',
  scopes: ['Identifier', 'PrivateIdentifier'],
  options: {
    idLength: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          min: { type: 'integer' },
          max: { type: 'integer' },
          properties: { enum: ['always', 'never'] },
          exceptions: strings,
          exceptionPatterns: strings,
        },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const {
      min = 2,
      max = Infinity,
      properties,
      exceptions = [],
      exceptionPatterns = [],
    } = option === true ? {} : option;
    const patterns = exceptionPatterns.map((source) => new RegExp(source, 'u'));
    const isExempt = (name: string): boolean =>
      exceptions.includes(name) || patterns.some((it) => it.test(name));
    return { min, max, properties: properties !== 'never', isExempt };
  },

  check(node, err, { value: { min, max, properties, isExempt } }) {
    const length = lengthOf(node.name);
    if ((length >= min && length <= max) || isExempt(node.name) || !givesName(node, properties))
      return;
    const name = node.type === 'PrivateIdentifier' ? `#${node.name}` : node.name;
    const limit = length < min ? `shorter than ${min}` : `longer than ${max}`;
    err(`The name \`${name}\` is ${limit} characters`);
  },
});

/** Counts characters as a reader sees them. */
function lengthOf(name: string): number {
  return /^[\w$]*$/.test(name) ? name.length : [...new Intl.Segmenter().segment(name)].length;
}

/** Whether the code chooses the name here, rather than using one that was chosen elsewhere. */
function givesName(node: Node & { name: string }, properties: boolean): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id === node;
    case 'AssignmentPattern':
      return parent.left === node;
    case 'MemberExpression':
      return properties && !parent.computed && isAssigned(parent);
    case 'Property': {
      const [key, value] = [parent.key, parent.value].map((it) => 'name' in it && it.name);
      const inPattern = parent.parent?.type === 'ObjectPattern';
      if (inPattern && key !== value) return parent.value === node;
      if (inPattern || parent.shorthand) return properties && parent.key === node;
      return properties && !parent.computed && key === node.name;
    }
    default:
      return NAMING.has(parent.type);
  }
}

/** `a.b = …`, and `({ key: a.b } = …)`. */
function isAssigned(member: Node): boolean {
  const parent = member.parent!;
  if (parent.type === 'AssignmentExpression') return parent.left === member;
  if (parent.type !== 'Property' || parent.value !== member) return false;
  const pattern = parent.parent!;
  const outer = pattern.parent!;
  return pattern.type === 'ObjectPattern' && 'left' in outer && outer.left === pattern;
}
