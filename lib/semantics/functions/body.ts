import { dottedName } from '../../jsdoc/types/values.ts';
import {
  forEachChild,
  isFunction,
  keyName,
  linkedChildrenOf,
  type Node,
} from '../../source/nodes.ts';

/** What the statements of one function do, leaving out the functions nested in it. */
export interface Exits {
  /** The expressions that it returns. */
  readonly returned: Node[];
  /** The `throw` statements that nothing inside it catches. */
  readonly thrown: Node[];
}

export function findExits(body: Node): Exits {
  if (body.type !== 'BlockStatement') return { returned: [body], thrown: [] };
  const exits: Exits = { returned: [], thrown: [] };
  // No expression can hold a statement of this function, so none is entered.
  const visit = (node: Node, parent?: Node): void => {
    if (parent) node.parent = parent;
    if (node.type === 'ReturnStatement') {
      exits.returned.push(...linkedChildrenOf(node));
    } else if (node.type === 'ThrowStatement') {
      exits.thrown.push(node);
    } else if (node.type === 'TryStatement' && node.handler) {
      const uncaught = exits.thrown.length;
      visit(node.block, node);
      exits.thrown.length = uncaught;
      visit(node.handler, node);
      if (node.finalizer) visit(node.finalizer, node);
    } else if (holdsStatements(node)) {
      forEachChild(node, visit);
    }
  };
  visit(body);
  return exits;
}

export function holdsStatements({ type }: Node): boolean {
  if (type === 'ExpressionStatement') return false;
  return type.endsWith('Statement') || type === 'SwitchCase' || type === 'CatchClause';
}

/** The names of functions that are there to throw. `throwIfAborted` is not one of them. */
const THROWER =
  /^_*(?:throw(?!\w*(?:If|Unless|When|On[A-Z]))(?:[A-Z_]\w*)?|abstract(?:Method)?|(?:not_?|un)[Ii]mplemented\w*|unreachable|assertNever)$/;

/** Whether a statement cannot be run to its end, because every way through it throws, returns or loops. */
export function neverCompletes(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ThrowStatement':
      return true;
    case 'ReturnStatement':
      return node.argument !== null;
    case 'ExpressionStatement': {
      if (node.expression.type !== 'CallExpression') return false;
      const { callee } = node.expression;
      if (/^(?:assert\.fail|process\.(?:abort|exit))$/.test(dottedName(callee) ?? '')) return true;
      return THROWER.test(
        keyName(callee.type === 'MemberExpression' ? callee.property : callee) ?? '',
      );
    }
    case 'BlockStatement':
      return node.body.some(neverCompletes);
    case 'IfStatement':
      return neverCompletes(node.consequent) && neverCompletes(node.alternate);
    case 'SwitchStatement':
      return (
        node.cases.some(({ test }) => !test) &&
        node.cases.at(-1)!.consequent.some(neverCompletes) &&
        !mayBeLeft(node)
      );
    case 'TryStatement':
      return (
        neverCompletes(node.finalizer) ||
        (neverCompletes(node.block) && (!node.handler || neverCompletes(node.handler.body)))
      );
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return (
        (!node.test || (node.test.type === 'Literal' && Boolean(node.test.value))) &&
        !mayBeLeft(node)
      );
    default:
      return false;
  }
}

function mayBeLeft(statement: Node): boolean {
  return ownCodeHas(
    statement,
    ({ type }) => type === 'BreakStatement' || type === 'ReturnStatement',
  );
}

/** Looks for a node in a function's own code: in its arrows too, but in no other nested function. */
export function ownCodeHas(root: Node, test: (node: Node, parent: Node) => boolean): boolean {
  let found = false;
  const visit = (node: Node, parent: Node): void => {
    if (found || (isFunction(node) && node.type !== 'ArrowFunctionExpression')) return;
    node.parent = parent;
    if (test(node, parent)) found = true;
    else forEachChild(node, visit);
  };
  forEachChild(root, visit);
  return found;
}
