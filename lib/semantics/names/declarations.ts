/**
 * What each scope of a file declares, in code and in comments.
 * @module
 */
import type { DocTag } from '../../jsdoc.ts';
import { groupBy } from '../../source/group-by.ts';
import { memo } from '../../source/memo.ts';
import {
  isClass,
  isFunction,
  keyName,
  linkChildren,
  linkedChildrenOf,
  type Node,
  type NodeOfType,
} from '../../source/nodes.ts';

export type Identifier = NodeOfType<'Identifier'>;

/** One declaration of a name. */
export interface Declaration {
  readonly name: string;
  /** `type` is an alias, an interface or a typedef, and `template` a type parameter. */
  readonly kind: 'variable' | 'parameter' | 'import' | 'type' | 'template';
  /** What spells the name, if it is declared in code. Its `parent` is the declaring node. */
  readonly id?: Identifier;
  /** What declares it, if a comment does. */
  readonly tag?: DocTag;
  /** The function, class or type that it declares, or a variable's initial value. */
  readonly value?: Node;
  /** For an import: the module, and the name there, which a namespace import lacks. */
  readonly from?: { readonly specifier: string; readonly name?: string };
}

export type NameTable = ReadonlyMap<string, readonly Declaration[]>;

const BLOCKS = new Set(
  `Program BlockStatement StaticBlock TSModuleBlock ForStatement ForInStatement ForOfStatement
  SwitchStatement`.split(/\s+/),
);
const HOLDS_STATEMENTS = /Statement$|^(?:SwitchCase|CatchClause|Export\w*Declaration)$/;

/** The names that a node declares for the code inside it. */
export const declaredBy = memo((scope: Node): NameTable => {
  const found: Declaration[] = [];
  const add = (kind: Declaration['kind'], pattern: Node | null): void => {
    for (const id of boundBy(pattern)) found.push({ name: id.name, kind, id });
  };
  linkChildren(scope);
  if (isFunction(scope)) for (const param of scope.params) add('parameter', param);
  if (scope.type === 'CatchClause') add('variable', scope.param);
  if ((scope.type === 'FunctionExpression' || scope.type === 'ClassExpression') && scope.id) {
    found.push({ name: scope.id.name, kind: 'variable', id: scope.id, value: scope });
  }
  if ('typeParameters' in scope) {
    for (const { name } of scope.typeParameters?.params ?? []) {
      // Flow's parser gives a bare string.
      found.push({ name: typeof name === 'string' ? name : name.name, kind: 'template' });
    }
  }
  if (BLOCKS.has(scope.type)) {
    const hoists =
      scope.type === 'Program' || scope.type === 'TSModuleBlock' || isFunction(scope.parent);
    for (const statement of statementsIn(scope, hoists)) {
      for (const declaration of declarationsAt(statement)) found.push(declaration);
    }
  }
  return groupBy(found, ({ name }) => name);
});

export function isScope(node: Node): boolean {
  return (
    BLOCKS.has(node.type) ||
    'params' in node ||
    'typeParameters' in node ||
    isClass(node) ||
    node.type === 'CatchClause'
  );
}

/** The declarations whose names belong to a block: its own, and if it hoists, each `var` below it. */
function statementsIn(block: Node, hoists: boolean): Node[] {
  const statements: Node[] = [];
  const visit = (node: Node, isOwn: boolean): void => {
    for (const child of linkedChildrenOf(node)) {
      const isVar = child.type === 'VariableDeclaration' && child.kind === 'var';
      if (isVar ? hoists : isOwn) statements.push(child);
      if (child.type === 'ExpressionStatement' || !HOLDS_STATEMENTS.test(child.type)) continue;
      const staysOwn = isOwn && !BLOCKS.has(child.type);
      if (staysOwn || hoists) visit(child, staysOwn);
    }
  };
  visit(block, true);
  return statements;
}

function declarationsAt(node: Node): Declaration[] {
  const named = (kind: Declaration['kind'], id: Node | null, more: object): Declaration[] => {
    linkChildren(node);
    return id?.type === 'Identifier' ? [{ name: id.name, kind, id, ...more }] : [];
  };
  switch (node.type) {
    case 'VariableDeclaration':
    case 'ImportDeclaration':
      return linkedChildrenOf(node).flatMap(declarationsAt);
    case 'VariableDeclarator':
      linkChildren(node);
      return boundBy(node.id).map((id) => {
        const value = (id === node.id && node.init) || undefined;
        return { name: id.name, kind: 'variable', id, value };
      });
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const { source } = node.parent as NodeOfType<'ImportDeclaration'>;
      const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
      const name = node.type === 'ImportSpecifier' ? keyName(node.imported) : whole;
      return named('import', node.local, { from: { specifier: source.value, name } });
    }
    case 'TSImportEqualsDeclaration': {
      const target = node.moduleReference;
      const isExternal = target.type === 'TSExternalModuleReference';
      return named(
        'import',
        node.id,
        isExternal ? { from: { specifier: target.expression.value } } : {},
      );
    }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return named('variable', node.id, { value: node });
    case 'TSInterfaceDeclaration':
      return named('type', node.id, { value: node });
    case 'TSTypeAliasDeclaration':
      return named('type', node.id, { value: node.typeAnnotation });
    default:
      return [];
  }
}

/** The variables that a pattern declares. */
export function boundBy(pattern: Node | null): Identifier[] {
  if (pattern?.type === 'Identifier') return [pattern];
  if (pattern) linkChildren(pattern);
  switch (pattern?.type) {
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy);
    case 'Property':
      return boundBy(pattern.value);
    case 'AssignmentPattern':
      return boundBy(pattern.left);
    case 'RestElement':
      return boundBy(pattern.argument);
    case 'TSParameterProperty':
      return boundBy(pattern.parameter);
    default:
      return [];
  }
}
