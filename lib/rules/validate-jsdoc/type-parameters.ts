/**
 * What can have type parameters, in code and in comments.
 * @module
 */
import type { DocComment, Node } from '../../rule.ts';

const DECLARATION = /^(?:(?:Function|Class|TSInterface|TSTypeAlias)Declaration|TSDeclareFunction)$/;

export function typeParametersOf(node: Node): string[] {
  return 'typeParameters' in node
    ? (node.typeParameters?.params.map(({ name }) => name.name) ?? [])
    : [];
}

/** The `<T, U>` of the first of some nodes that has one. */
export function typeParameterListOf(nodes: readonly Node[]): Node | undefined {
  return nodes.flatMap((node) => ('typeParameters' in node && node.typeParameters) || [])[0];
}

/** Whether a node declares a function, a class, an interface or a type alias. */
export function isDeclaration(node: Node): boolean {
  return DECLARATION.test(node.type);
}

/** With several definitions in one comment, there is no telling which a template is for. */
export function definesOneType(doc: DocComment): boolean {
  const { length } = doc.findAll('typedef');
  return length === 1 || (length === 0 && doc.has('callback', 'function'));
}
