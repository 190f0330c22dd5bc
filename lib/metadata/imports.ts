import { dottedName } from '../jsdoc/types/values.ts';
import { findExits } from '../source/function-body.ts';
import { isFunction, type Node } from '../source/nodes.ts';
import type { Definition } from './definitions.ts';
import { isCallOf, layersOf, propertiesOf } from './expressions.ts';
import { accessorOf } from './kinds.ts';
import type { Outline } from './outline.ts';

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
  outline: Outline,
  seen: Definition[] = [],
): 'import' | 'require' | undefined {
  const node = bare(written);
  if (node.type === 'MemberExpression') return originOf(node.object, outline, seen);
  if (node.type !== 'Identifier') return isCallOf(node, 'require') ? 'require' : undefined;
  const variable = outline.named(node);
  if (!variable) {
    const declared = outline.bindings.find(node.name, node);
    return declared?.parent?.type.includes('Import') ? 'import' : undefined;
  }
  if (variable.node.type !== 'VariableDeclarator' || seen.includes(variable)) return undefined;
  const { init } = variable.node;
  return init && originOf(init, outline, [...seen, variable]) === 'require' ? 'require' : undefined;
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
