import { dottedName } from '../../jsdoc/types/values.ts';
import { holderOf } from '../../source/holders.ts';
import { fileOf, type JsFile } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import type { FunctionNode } from '../../source/nodes.ts';
import { valueOfPath } from '../names/resolve.ts';
import type { FunctionInfo } from './function-info.ts';

/** Whether the function only stands for others to come, so that its body says nothing of them. */
export function isPlaceholder({ node, body, onlyThrows, isEmpty }: FunctionInfo): boolean {
  if (!body || onlyThrows || node.jsdoc?.abstract) return true;
  return isEmpty && (declaresOnly(fileOf(node)) || isInterfaceMember(node));
}

const declaresOnly = memo((file: JsFile) =>
  file.getDocComments().some((doc) => doc.has('externs')),
);

/** Whether the function is a member of what a comment calls an `@interface` or a `@record`. */
function isInterfaceMember(node: FunctionNode): boolean {
  const holder = holderOf(node);
  let owner = holder?.parent?.type === 'ClassBody' ? holder.parent.parent : holder?.parent?.parent;
  if (holder?.type === 'AssignmentExpression') {
    const path = dottedName(holder.left)?.replace(/(?:\.prototype)?\.[^.]+$/, '');
    owner = path === undefined ? undefined : valueOfPath(path, holder);
  }
  return owner?.jsdoc?.find('interface') !== undefined;
}
