import { initialValueOf, isClass, isFunction, resolveName, type Node } from '../../rule.ts';
import { isCalled, sourceOf, type Identifier } from './example-uses.ts';

const DATA = /^(?:Literal|TemplateLiteral|ArrayExpression|ObjectExpression)$/;

/** The declaration that takes the place of what a name is meant to call. */
export function findHider(node: Identifier): Node | undefined {
  if (!isCalled(node)) return undefined;
  const declarations = resolveName(node.name, node);
  // An example may show several ways to import it.
  const local = declarations.flatMap((it) => (it.id && !sourceOf(it) ? it.id : []));
  // Examples declare a variable anew for each of its uses, so only the first one hides anything.
  const variable = local.find(({ parent }) => parent?.type !== 'FunctionDeclaration');

  if (declarations.some(sourceOf))
    return local.find(({ parent }) => !parent?.type.startsWith('TS'));
  const isData = node.parent?.type === 'CallExpression' && DATA.test(initialValueOf(node).type);
  if (isData && local.length === 1) return variable;
  // As in `const soak = soak()`.
  const pattern = declaratorAround(node)?.id;
  return variable && pattern && variable.start >= pattern.start && variable.end <= pattern.end
    ? variable
    : undefined;
}

/** What is inside a function or a class runs later, when the variable has its value. */
function declaratorAround({
  parent,
}: Node): Extract<Node, { type: 'VariableDeclarator' }> | undefined {
  if (!parent || isFunction(parent) || isClass(parent)) return undefined;
  return parent.type === 'VariableDeclarator' ? parent : declaratorAround(parent);
}
