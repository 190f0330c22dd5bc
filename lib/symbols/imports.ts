import { dottedName } from '../jsdoc/types/values.ts';
import { findExits } from '../semantics/functions/body.ts';
import { resolveName } from '../semantics/names/resolve.ts';
import { isCallOf, layersOf, propertiesOf } from '../semantics/values/expressions.ts';
import { isFunction, type Node } from '../source/nodes.ts';
import type { DefinitionTable } from './definition-table.ts';
import type { Definition } from './definitions.ts';
import { accessorOf } from './kinds.ts';

/** What compilers put around a `require`, to make it look like an `import`. */
const INTEROP = /(?:^|\.)(?:__importDefault|__importStar|_interopRequire(?:Default|Wildcard))$/;

/** An expression without the casts, assignments and compilers' helpers around it. */
export function bare(written: Node): Node {
  const node = layersOf(written).at(-1)!;
  if (node.type !== 'CallExpression' || !node.arguments[0]) return node;
  return INTEROP.test(dottedName(node.callee) ?? '') ? bare(node.arguments[0]) : node;
}

/** How an expression comes from another module, if it does: `require('a').b`, or `b` after an import. */
export function originOf(
  written: Node,
  table: DefinitionTable,
  seen: Definition[] = [],
): 'import' | 'require' | undefined {
  const node = bare(written);
  if (node.type === 'MemberExpression') return originOf(node.object, table, seen);
  if (node.type !== 'Identifier') return isCallOf(node, 'require') ? 'require' : undefined;
  const variable = table.named(node);
  if (!variable) {
    const declared = resolveName(node.name, node)[0]?.id;
    return declared?.parent?.type.includes('Import') ? 'import' : undefined;
  }
  if (variable.node.type !== 'VariableDeclarator' || seen.includes(variable)) return undefined;
  const { init } = variable.node;
  return init && originOf(init, table, [...seen, variable]) === 'require' ? 'require' : undefined;
}

/** What reading it gives: its value, or the `a` in `get b() { return a; }`. */
export function yieldedBy(definition: Definition): Node | undefined {
  const { node, value } = definition;
  const descriptor = node.type === 'CallExpression' ? node.arguments[2] : undefined;
  const getter =
    accessorOf(definition) === 'get' ? value : propertiesOf(descriptor).get('get')?.value;
  const body = isFunction(getter) && 'body' in getter ? getter.body : undefined;
  const returned = body ? findExits(body).returned : [];
  return returned.length === 1 ? returned[0] : value;
}
