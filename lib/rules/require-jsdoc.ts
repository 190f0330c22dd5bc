import { defineRule, nameOf, type Node } from '../rule.ts';
import { adjacentDocOf } from './adjacent-doc.ts';
import { byNodeType, compileIgnores, IGNORE_OPTIONS, nodeTypeOf } from './ignore-options.ts';

export default defineRule({
  summary: 'Requires doc comments on functions, methods and classes, like ESLint 8.',
  scopes: [
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
    'ClassDeclaration',
  ],
  options: {
    requireJsdoc: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { require: byNodeType({ type: 'boolean' }), ...IGNORE_OPTIONS },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const options = option === true ? {} : option;
    const required: Record<string, boolean> = { FunctionDeclaration: true, ...options.require };
    return { required, isIgnored: compileIgnores(options) };
  },

  check(node, err, { value: { required, isIgnored }, file }) {
    if (!required[nodeTypeOf(node)] || !hasPlaceForComment(node)) return;
    if (adjacentDocOf(node, file) || isIgnored(node, file)) return;

    const name = nameOf(node)?.value;
    const subject =
      name === undefined
        ? `this ${node.type === 'ClassDeclaration' ? 'class' : 'function'}`
        : `\`${name}\``;
    const message = node.jsdoc
      ? `The doc comment of ${subject} must come directly before it, with no blank line or other comment in between`
      : `Missing doc comment for ${subject}`;
    err(message, { start: node.start, end: node.body?.start ?? node.end });
  },
});

/** A callback needs none, and neither does a function that is assigned, as in `a.b = function`. */
function hasPlaceForComment(node: Node): boolean {
  const parent = node.parent!;
  if (node.type.endsWith('Declaration') || parent.type === 'VariableDeclarator') return true;
  const isMember =
    parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.value === node);
  return isMember && node.type === 'FunctionExpression';
}
