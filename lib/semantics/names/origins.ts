/**
 * Traces an expression back to the imports that it may come from.
 * @module
 */
import { isTypeWrapper, keyName, linkChildren, type Node } from '../../source/nodes.ts';
import { isCallOf, propertyOf, stringIn } from '../values/expressions.ts';
import { boundBy } from './declarations.ts';
import { assignmentsTo, resolveName } from './resolve.ts';

/** A module's name, then the members that lead from it: `['react', 'Component']`. */
type Origin = readonly string[];

/** A default export counts as its module, as it does for one written in CommonJS. */
export function originsOf(expression: Node): Origin[] {
  const seen = new Set<Node>();

  function ofValue(node: Node | null): Origin[] {
    if (!node || seen.has(node)) return [];
    seen.add(node);
    linkChildren(node);
    if (isTypeWrapper(node)) return ofValue(node.expression);
    switch (node.type) {
      case 'Identifier': {
        const declared = resolveName(node.name, node).flatMap(({ id, from }) =>
          from ? member([[from.specifier]], from.name ?? 'default') : id ? ofTarget(id) : [],
        );
        const targets = assignmentsTo(node.name, node).flatMap(({ left }) => boundBy(left));
        return [...declared, ...targets.filter(({ name }) => name === node.name).flatMap(ofTarget)];
      }
      case 'MemberExpression':
        return member(ofValue(node.object), propertyOf(node));
      case 'AssignmentExpression':
        return ofValue(node.right);
      case 'LogicalExpression':
        return [node.left, node.right].flatMap(ofValue);
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap(ofValue);
      default: {
        const specifier = isCallOf(node, 'require') ? stringIn(node.arguments[0]) : undefined;
        return specifier === undefined ? [] : [[specifier]];
      }
    }
  }

  function ofTarget({ parent }: Node): Origin[] {
    switch (parent?.type) {
      case 'VariableDeclarator':
        return ofValue(parent.init);
      case 'AssignmentExpression':
        return ofValue(parent.right);
      case 'AssignmentPattern':
        return [...ofTarget(parent), ...ofValue(parent.right)];
      case 'Property':
        return member(ofTarget(parent.parent!), keyName(parent.key, parent.computed));
      default:
        return [];
    }
  }

  return ofValue(expression);
}

function member(origins: Origin[], key: string | undefined): Origin[] {
  if (key === undefined) return [];
  return key === 'default' ? origins : origins.map((origin) => [...origin, key]);
}
