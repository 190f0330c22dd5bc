/**
 * Traces an expression back to the imports that it may come from.
 * @module
 */
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import { isFunction, isTypeWrapper, keyName, type Node } from './nodes.ts';

/** A module's name, then the members that lead from it: `['react', 'Component']`. */
type Origin = readonly string[];

/** The identifiers that are declared or assigned to, by name. */
const targetsIn = memo((file: JsFile) => {
  const byName = new Map<string, Node[]>();
  for (const node of file.getNodesByType('Identifier')) {
    if (binderOf(node) && !byName.get(node.name)?.push(node)) byName.set(node.name, [node]);
  }
  return byName;
});

/** A default export counts as its module, as it does for one written in CommonJS. */
export function originsOf(expression: Node, file: JsFile): Origin[] {
  const seen = new Set<Node>();

  function ofValue(node: Node | null): Origin[] {
    if (isTypeWrapper(node)) return ofValue(node.expression);
    switch (node?.type) {
      case 'Identifier':
        return targetsFor(node, file).flatMap((it) =>
          seen.has(it) ? [] : (seen.add(it), ofTarget(it)),
        );
      case 'MemberExpression':
        return member(ofValue(node.object), keyName(node.property, node.computed));
      case 'AssignmentExpression':
        return ofValue(node.right);
      case 'LogicalExpression':
        return [node.left, node.right].flatMap(ofValue);
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap(ofValue);
      case 'CallExpression':
        return keyName(node.callee) === 'require' ? moduleNamed(node.arguments[0]) : [];
      case 'TSExternalModuleReference':
        return moduleNamed(node.expression);
      default:
        return [];
    }
  }

  function ofTarget(target: Node): Origin[] {
    const parent = target.parent!;
    switch (parent.type) {
      case 'VariableDeclarator':
        return ofValue(parent.init);
      case 'AssignmentExpression':
        return ofValue(parent.right);
      case 'TSImportEqualsDeclaration':
        return ofValue(parent.moduleReference);
      case 'AssignmentPattern':
        return [...ofTarget(parent), ...ofValue(parent.right)];
      case 'Property':
        return member(ofTarget(parent.parent!), keyName(parent.key, parent.computed));
      case 'ImportSpecifier':
        return member(ofTarget(parent), keyName(parent.imported));
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return ofTarget(parent);
      case 'ImportDeclaration':
        return moduleNamed(parent.source);
      default:
        return [];
    }
  }

  return ofValue(expression);
}

function moduleNamed(source: Node | undefined): Origin[] {
  return source?.type === 'Literal' ? [[String(source.value)]] : [];
}

function member(origins: Origin[], key: string | undefined): Origin[] {
  if (key === undefined) return [];
  return key === 'default' ? origins : origins.map((origin) => [...origin, key]);
}

/** The places where the variable that an identifier reads is given a value. */
function targetsFor(use: Node & { name: string }, file: JsFile): Node[] {
  const targets = targetsIn(file).get(use.name) ?? [];
  const declaring = new Set(targets.map(scopeDeclaredIn));
  const scopeOf = (node: Node): Node | undefined => enclosing(node, (it) => declaring.has(it));
  const scope = scopeOf(use);
  return targets.filter((target) => (scopeDeclaredIn(target) ?? scopeOf(target)) === scope);
}

/** The declaration, assignment or function that gives an identifier its value, if there is one. */
function binderOf(node: Node): Node | undefined {
  const parent = node.parent!;
  const is = (field: string): boolean => Reflect.get(parent, field) === node;
  switch (parent.type) {
    case 'Property':
      return is('value') && parent.parent?.type === 'ObjectPattern'
        ? binderOf(parent.parent)
        : undefined;
    case 'AssignmentPattern':
      return is('left') ? binderOf(parent) : undefined;
    case 'ArrayPattern':
    case 'RestElement':
      return binderOf(parent);
    case 'AssignmentExpression':
      return is('left') ? parent : undefined;
    case 'ExportSpecifier':
      return undefined;
    default: {
      const isParameter = isFunction(parent) && (parent.params as Node[]).includes(node);
      return isParameter || is('id') || is('local') || is('param') ? parent : undefined;
    }
  }
}

function scopeDeclaredIn(target: Node): Node | undefined {
  const binder = binderOf(target)!;
  if (binder.type === 'AssignmentExpression') return undefined;
  const isOwnName = 'id' in binder && binder.id === target && !binder.type.endsWith('Expression');
  if (!isOwnName && (isFunction(binder) || /Clause|Expression/.test(binder.type))) return binder;
  const hoists = binder.parent?.type === 'VariableDeclaration' && binder.parent.kind === 'var';
  return enclosing(binder, (it) => !it.parent || (hoists ? isFunction(it) : /Block/.test(it.type)));
}

function enclosing(node: Node, test: (outer: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer ?? undefined;
}
