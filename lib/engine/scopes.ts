import { FUNCTION_TYPES, type Node, type NodeOfType } from '../source/nodes.ts';

/** The scopes that stand for several node types. Any single node type is a scope too. */
export const SCOPES = {
  function: FUNCTION_TYPES,
  class: ['ClassDeclaration', 'ClassExpression'],
  variable: ['VariableDeclarator'],
  property: [
    'Property',
    'PropertyDefinition',
    'AccessorProperty',
    'TSAbstractPropertyDefinition',
    'TSPropertySignature',
  ],
} as const;

export type Scope = 'file' | 'comment' | keyof typeof SCOPES | Node['type'];

/** The nodes that a rule with this scope is called with. */
export type NodeInScope<S extends string> = S extends keyof typeof SCOPES
  ? NodeOfType<(typeof SCOPES)[S][number]>
  : NodeOfType<S>;

export function nodeTypesOf(scope: string): readonly string[] {
  return Object.hasOwn(SCOPES, scope) ? SCOPES[scope as keyof typeof SCOPES] : [scope];
}

const SCOPE_OF_TYPE = new Map<string, string>(
  Object.entries(SCOPES).flatMap(([scope, types]) => types.map((type) => [type, scope] as const)),
);

function belongsTo(scope: string, node: Node): boolean {
  const { type } = node;
  if (scope === type) return true;
  if (scope !== SCOPE_OF_TYPE.get(type)) return false;
  // A function type is a function only where it is the whole of something documented.
  if (type === 'TSFunctionType') return Boolean(node.jsdoc);
  return scope !== 'property' || node.parent?.type !== 'ObjectPattern';
}

export function isInScope(scopes: readonly string[] | undefined, node: Node): boolean {
  for (const scope of scopes ?? []) if (belongsTo(scope, node)) return true;
  return false;
}
